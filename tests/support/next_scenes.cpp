#include "tests/support/next_scenes.hpp"

#include <array>
#include <random>

#include "tests/support/nex_builder.hpp"

namespace spritescope::test {
namespace {

class NextSceneMaker {
public:
    explicit NextSceneMaker(unsigned seed) : random_(seed) {}

    Program make() {
        add_palettes();
        add_layers();
        add_patterns();
        add_sprites();
        if (one_in(3)) add_copper();
        nex_.nextreg(0x07, below(4));
        const u16 loop = nex_.here();
        nex_.wait_for_line(250).in(0x303B).keep_a().jump(loop);
        return nex_.program();
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }
    bool one_in(int count) { return below(count) == 0; }
    u8 byte() { return static_cast<u8>(random_()); }

    /// Runs of one value, a third of them `clear`.
    Bytes patchy(std::size_t size, u8 clear) {
        Bytes bytes;
        while (bytes.size() < size) {
            const u8 value = one_in(3) ? clear : byte();
            bytes.insert(bytes.end(), 1 + below(12), value);
        }
        bytes.resize(size);
        return bytes;
    }

    void add_palettes() {
        for (int palette = 0; palette < 8; ++palette) {
            if (one_in(2)) nex_.nextreg(0x43, palette << 4).nextreg(0x40, 0).send_to_nextreg(0x44, patchy(512, 0xE3));
        }
        nex_.nextreg(0x43, below(16)).nextreg(0x42, (2 << below(8)) - 1).nextreg(0x4A, byte());
    }

    void add_clip(int number) {
        if (!one_in(3)) return;
        for (int axis = 0; axis < 2; ++axis) {
            nex_.nextreg(number, below(64));
            nex_.nextreg(number, 96 + below(160));
        }
    }

    void add_layers() {
        nex_.set_bank(5, patchy(0x4000, 0xFF));
        if (one_in(2)) {
            for (int bank = 9; bank < 14; ++bank) nex_.set_bank(bank, patchy(0x4000, 0xE3));
            nex_.nextreg(0x69, 0x80).nextreg(0x70, below(0x30));
        }
        if (one_in(4)) nex_.out(0xFF, below(0x40));
        if (one_in(3)) nex_.nextreg(0x6B, 0x80 | byte());
        if (one_in(2)) nex_.nextreg(0x68, byte());
        nex_.out(0xFE, below(8));
        for (const int number : {0x16, 0x17, 0x26, 0x27, 0x30, 0x31, 0x32, 0x33, 0x6A, 0x6C})
            nex_.nextreg(number, byte());
        for (const int number : {0x18, 0x19, 0x1A, 0x1B}) add_clip(number);
        const int lores = one_in(5) ? 0x80 : 0;
        const int sprites_on = one_in(10) ? 0 : 1;
        layers_ = lores | (byte() & 0x7E) | sprites_on;
        nex_.nextreg(0x15, layers_);
    }

    /// The relatives' pattern sums reach slots that stay all zeros, and so opaque.
    void add_patterns() {
        const u8 clear = one_in(4) ? byte() : 0x33;
        nex_.nextreg(0x4B, clear).out(0x303B, 0).send(0x5B, patchy(15 * 256, clear)).send(0x5B, Bytes(256, clear));
    }

    Bytes anchor(int x, int y, int fifth) {
        const int look = (byte() & 0xFE) | (x >> 8 & 1);
        const int visible = one_in(8) ? 0 : 0x80;
        Bytes bytes{static_cast<u8>(x), static_cast<u8>(y), static_cast<u8>(look),
                    static_cast<u8>(visible | below(16))};
        if ((fifth & 0xC0) == 0x40) fifth ^= 0x80;
        fifth = (fifth & 0xFE) | (y >> 8 & 1);
        if (fifth == 0) return bytes;
        bytes.back() |= 0x40;
        bytes.push_back(static_cast<u8>(fifth));
        return bytes;
    }

    Bytes relative() {
        return {static_cast<u8>(below(49) - 24), static_cast<u8>(below(49) - 24), byte(),
                static_cast<u8>(0xC0 | below(16)), static_cast<u8>(0x40 | (byte() & 0x2B))};
    }

    void add_sprites() {
        enum Layout { apart, scattered, crowded };
        const auto layout = static_cast<Layout>(below(3));
        const int count = layout == crowded ? 70 + below(59) : 1 + below(40);
        const int band = below(300) - 20;
        Bytes attributes;
        for (int number = 0; number < count; ++number) {
            const int fifth = one_in(3) ? 0 : byte() & (layout == scattered && one_in(4) ? 0xFF : 0xEB);
            const int x = layout == apart ? number % 8 * 42 - 8 : below(400) - 40;
            const int y = layout == apart     ? number / 8 * 56 - 8
                          : layout == crowded ? band + below(12)
                                              : below(360) - 40;
            const Bytes sprite = layout != apart && one_in(4) ? relative() : anchor(x, y, fifth);
            attributes.insert(attributes.end(), sprite.begin(), sprite.end());
        }
        nex_.out(0x303B, 0).send(0x57, attributes);
    }

    /// Changes in mid-line, which repeat in every frame.
    void add_copper() {
        Bytes list;
        for (int line = below(40); line < 220; line += 1 + below(40)) {
            const int number = std::array{0x15, 0x16, 0x19, 0x26, 0x35, 0x36, 0x41, 0x4B}[below(8)];
            list.insert(list.end(), {static_cast<u8>(0x80 | below(44) << 1), static_cast<u8>(line), 0x1C, 0x02, 0x40,
                                     byte(), static_cast<u8>(number),
                                     number == 0x15 ? static_cast<u8>(layers_ ^ (1 << below(7))) : byte()});
        }
        list.insert(list.end(), {0xFF, 0xFF});
        nex_.nextreg(0x34, below(8)).send_to_nextreg(0x60, list).nextreg(0x62, 0xC0);
    }

    std::mt19937 random_;
    NexBuilder nex_;
    int layers_ = 0;
};

}  // namespace

Program random_next_scene(unsigned seed) {
    return NextSceneMaker(seed).make();
}

bool next_scene_saw_collision(const Machine& machine) {
    return bit(machine.peek({cpu_memory, NexBuilder::results}), 0);
}

}  // namespace spritescope::test
