// .sc1 to .sc8: VRAM as BASIC lays it out. The file has no registers, so they are set as BASIC's SCREEN would.
#include <fmt/core.h>

#include "machines/msx2/board.hpp"
#include "machines/msx2/loaders/loaders.hpp"

namespace spritescope::msx2 {
namespace {

struct BasicScreen {
    std::array<u8, 7> registers;  ///< R#0 to R#6
    u16 sprite_attributes;
    u16 palette;
};

/// From SCREEN 1.
constexpr std::array<BasicScreen, 8> basic_screens{{
    {{0x00, 0x40, 0x06, 0x80, 0x00, 0x36, 0x07}, 0x1B00, 0x2020},
    {{0x02, 0x40, 0x06, 0xFF, 0x03, 0x36, 0x07}, 0x1B00, 0x1B80},
    {{0x00, 0x48, 0x02, 0x00, 0x00, 0x36, 0x07}, 0x1B00, 0x2020},
    {{0x04, 0x40, 0x06, 0xFF, 0x03, 0x3F, 0x07}, 0x1E00, 0x1B80},
    {{0x06, 0x40, 0x1F, 0x00, 0x00, 0xEF, 0x0F}, 0x7600, 0x7680},
    {{0x08, 0x40, 0x1F, 0x00, 0x00, 0xEF, 0x0F}, 0x7600, 0x7680},
    {{0x0A, 0x40, 0x1F, 0x00, 0x00, 0xF7, 0x1E}, 0xFA00, 0xFA80},
    {{0x0E, 0x40, 0x1F, 0x00, 0x00, 0xF7, 0x1E}, 0xFA00, 0xFA80},
}};

class ScreenDump {
public:
    ScreenDump(const Program& program, const BsaveFile& file)
        : file_(file),
          screen_(named_screen(program).value_or(file.end() <= 0x4000   ? 2
                                                 : file.end() <= 0x8000 ? 5
                                                                        : 8)) {}

    int screen() const { return screen_; }
    const BasicScreen& layout() const { return basic_screens[screen_ - 1]; }
    u8 end_marker() const { return screen_ < 4 ? 208 : 216; }

    /// As much of the range as the file has, or nothing if it lacks the start.
    ByteView part(u32 address, u32 length) const {
        if (address < file_.first || address >= file_.end()) return {};
        return file_.bytes.subspan(address - file_.first, std::min(length, file_.end() - address));
    }

    ByteView attributes() const { return part(layout().sprite_attributes, sprite_count * attribute_bytes); }
    bool has_sprites() const { return attributes().size() >= attribute_bytes && attributes()[0] != end_marker(); }

    /// 16x16 sprites use every fourth pattern number.
    bool large_sprites() const {
        const ByteView bytes = attributes();
        for (std::size_t at = 0; at + attribute_bytes <= bytes.size() && bytes[at] != end_marker();
             at += attribute_bytes) {
            if (bytes[at] != end_marker() + 1 && bytes[at + static_cast<int>(Attribute::pattern)] % 4 != 0)
                return false;
        }
        return true;
    }

    /// Empty where the file has none: an MSX1 leaves zeros or other data in its place.
    ByteView palette() const {
        const ByteView bytes = part(layout().palette, palette_bytes);
        if (bytes.size() < palette_bytes) return {};
        unsigned all = 0;
        for (std::size_t i = 0; i < bytes.size(); i += 2) all |= word_at(bytes, i);
        constexpr unsigned colour_bits = 0x0777;
        return all != 0 && (all & ~colour_bits) == 0 ? bytes : ByteView{};
    }

private:
    BsaveFile file_;
    int screen_;
};

}  // namespace

std::optional<int> named_screen(const Program& program) {
    const std::string extension = extension_of(program);
    const bool named =
        extension.size() == 3 && extension.starts_with("sc") && extension[2] >= '1' && extension[2] <= '8';
    return named ? std::optional(extension[2] - '0') : std::nullopt;
}

bool is_screen_dump(const Program& program, const BsaveFile& file) {
    return named_screen(program) || file.first == 0;
}

Loaded describe_screen_dump(const Program& program, const BsaveFile& file) {
    const ScreenDump dump(program, file);
    Loaded loaded{idle_cartridge(), fmt::format("SCREEN {} picture", dump.screen())};
    if (!named_screen(program)) {
        loaded.warnings.push_back(fmt::format(
            "SCREEN {} is a guess from the dump's length; an extension from .sc1 to .sc8 overrides it", dump.screen()));
    }
    if (dump.has_sprites()) {
        loaded.warnings.push_back(
            fmt::format("a dump does not hold the sprite size; {0}x{0} is a guess from the pattern numbers, and SI in "
                        "R#1 can be edited in the window",
                        dump.large_sprites() ? 16 : 8));
    }
    return loaded;
}

void show_screen_dump(const Program& program, const BsaveFile& file, Board& board) {
    const ScreenDump dump(program, file);
    V9938& vdp = board.vdp();
    const auto store = [&](MemoryId memory, u32 address, ByteView bytes) {
        for (const u8 byte : bytes) vdp.poke({memory, address++}, byte, Tag::make(Agent::loader, board.now(), {}));
    };
    const auto set = [&](MemoryId memory, u32 address, unsigned value) {
        store(memory, address, std::array{static_cast<u8>(value)});
    };

    constexpr unsigned si = 0x02;
    constexpr unsigned vr = 0x08;
    constexpr unsigned ln = 0x80;
    store(memory::registers, reg::mode0, dump.layout().registers);
    set(memory::registers, reg::mode1, dump.layout().registers[reg::mode1] | (dump.large_sprites() ? si : 0));
    set(memory::registers, reg::mode2, vr);
    set(memory::registers, reg::mode3, dump.screen() >= 5 ? ln : 0);
    set(memory::registers, reg::sprite_attribute_table_high, dump.layout().sprite_attributes >> 15);
    vdp.latch_setup();

    for (u32 sprite = 0; sprite < sprite_count; ++sprite) {
        set(memory::vram, dump.layout().sprite_attributes + sprite * attribute_bytes, dump.end_marker());
    }
    store(memory::vram, file.first, file.bytes);
    store(memory::palette, 0, dump.palette());

    board.slots().select_primary(0b00'00'01'00);
    board.cpu().pc = idle_loop;
}

}  // namespace spritescope::msx2
