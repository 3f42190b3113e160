#include "tests/support/msx2_scenes.hpp"

#include <array>
#include <random>

#include "tests/support/msx2_script.hpp"

namespace spritescope::test {
namespace {

class Msx2SceneMaker {
public:
    explicit Msx2SceneMaker(unsigned seed) : random_(seed), screen_(seed % 3 == 0 ? 5 : 1 + below(8)) {}

    Program make() {
        set_mode();
        script_.out(0x9A, noise(32));
        screen_ >= 5 ? draw_bitmap() : draw_tiles();
        Bytes patterns = noise(512);
        std::fill_n(patterns.begin(), 32, 0);
        script_.write_vram(patterns_at, patterns);
        write_sprites();

        const unsigned size = below(4);
        script_.set_register(1, (one_in(30) ? 0 : 0x40) | (screen_ == 3 ? 0x08 : 0) | size);
        const u16 loop = script_.here();
        script_.wait_for_display_end();
        script_.keep_status(0);
        script_.jump(loop);
        return script_.program();
    }

private:
    static constexpr u32 colours_at = 0x1F400;
    static constexpr u32 attributes_at = 0x1F600;
    static constexpr u32 patterns_at = 0x1F800;

    int below(int limit) { return static_cast<int>(random_() % limit); }
    bool one_in(int count) { return below(count) == 0; }
    Bytes noise(std::size_t size) {
        Bytes bytes(size);
        for (u8& byte : bytes) byte = below(256);
        return bytes;
    }

    void set_mode() {
        constexpr std::array<unsigned, 9> modes{0, 0, 2, 0, 4, 6, 8, 10, 14};
        script_.set_register(1, screen_ == 3 ? 0x08 : 0);
        script_.set_register(0, modes[screen_]);
        script_.set_register(2, screen_ >= 5 ? 0x1F : 6);
        script_.set_register(3, screen_ == 1 ? 0x20 : 0x1F);
        script_.set_register(4, 0);
        script_.set_register(5, screen_ < 4 ? 0xEC : one_in(8) ? 0xE8 + below(8) : 0xEF);
        script_.set_register(6, patterns_at >> 11);
        script_.set_register(7, below(256));
        const unsigned opaque_colour_0 = one_in(4) ? 0x20 : 0;
        script_.set_register(8, 0x08 | opaque_colour_0 | (one_in(30) ? 0x02 : 0));
        script_.set_register(9, below(256) & 0x82);
        script_.set_register(11, attributes_at >> 15);
        script_.set_register(16, 0);
        script_.set_register(18, one_in(4) ? below(256) : 0);
        script_.set_register(23, one_in(3) ? below(256) : 0);
        script_.delay(40);
    }

    void draw_tiles() {
        script_.write_vram(0, noise(0x1000));
        script_.write_vram(0x1800, noise(0x400));
    }

    void draw_bitmap() {
        constexpr int hmmv = 0xC0;
        for (int box = 0; box < 6; ++box) {
            script_.start_command({.dx = below(256),
                                   .dy = below(200),
                                   .nx = 8 + below(120),
                                   .ny = 1 + below(56),
                                   .colour = below(256),
                                   .code = hmmv});
            script_.wait_for_command();
        }
        const u32 address = below(0x5000);
        script_.write_vram(address, noise(0x1000));
    }

    void write_sprites() {
        const int count = one_in(3) ? 1 + below(4) : 5 + below(28);
        const int band = one_in(2) ? 48 : 256;
        const int top = below(256);
        const bool all_ignore_collisions = one_in(6);
        Bytes attributes;
        Bytes colours;
        for (int sprite = 0; sprite < 32; ++sprite) {
            const int y = sprite == count ? (screen_ < 4 ? 208 : 216) : top + below(band);
            for (const int byte : {y, below(256), below(64), random_colour()})
                attributes.push_back(static_cast<u8>(byte));
            const bool by_row = one_in(3);
            for (int row = 0; row < 16; ++row) {
                colours.push_back((by_row ? random_colour() : attributes.back()) | (all_ignore_collisions ? 0x20 : 0));
            }
        }
        script_.write_vram(colours_at, colours);
        script_.write_vram(attributes_at, attributes);
    }

    int random_colour() {
        int colour = below(16);
        if (one_in(6)) colour |= 0x80;  // EC
        if (one_in(3)) colour |= 0x40;  // CC
        if (one_in(6)) colour |= 0x20;  // IC
        return colour;
    }

    std::mt19937 random_;
    int screen_;
    Msx2Script script_;
};

}  // namespace

Program random_msx2_scene(unsigned seed) {
    return Msx2SceneMaker(seed).make();
}

bool msx2_scene_saw_collision(const Machine& machine) {
    return bit(machine.peek({cpu_memory, Msx2Script::results}), 5);
}

}  // namespace spritescope::test
