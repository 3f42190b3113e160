#include "machines/msx2/debug/sources.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "machines/msx2/debug/names.hpp"
#include "machines/msx2/v9938/screens.hpp"

namespace spritescope::msx2 {
namespace {

class SourceList {
public:
    SourceList(const V9938& vdp, std::vector<Write>& writes) : vdp_(vdp), writes_(writes) {}

    u8 vram(std::string what, u32 address) { return add(std::move(what), {memory::vram, address}); }
    u8 control(std::string_view what, u32 number) {
        return add(fmt::format("R#{} ({})", number, what), {memory::registers, number});
    }

    void palette(u32 entry) {
        add(fmt::format("palette entry {} red and blue", entry), {memory::palette, entry * 2});
        add(fmt::format("palette entry {} green", entry), {memory::palette, entry * 2 + 1});
    }

    /// SCREEN 6 shows the high half of a 4-bit code in a dot's first column, and SCREEN 8 has no palette.
    void palette_for_code(unsigned code) {
        const Mode mode = vdp_.setup().mode;
        if (mode != Mode::graphic7) palette(mode == Mode::graphic5 ? bits(code, 3, 2) : code);
    }

    void attributes(int sprite) {
        const SpriteTable table = vdp_.sprite_table();
        vram(fmt::format("sprite {} Y", sprite), table.attribute_address(sprite, Attribute::y));
        vram(fmt::format("sprite {} X", sprite), table.attribute_address(sprite, Attribute::x));
        vram(fmt::format("sprite {} pattern number", sprite), table.attribute_address(sprite, Attribute::pattern));
    }

    void colour_row(int sprite, int row) {
        const SpriteTable table = vdp_.sprite_table();
        vram(table.mode_2() ? fmt::format("sprite {} colour row {}", sprite, row)
                            : fmt::format("sprite {} colour", sprite),
             table.colour_address(sprite, row));
    }

    void pattern_row(int sprite, int row, int half) {
        const SpriteTable table = vdp_.sprite_table();
        const char* side = table.pattern_size() == 8 ? "" : half == 0 ? " left" : " right";
        vram(fmt::format("sprite {} pattern row {}{}", sprite, row, side), table.pattern_address(sprite, row, half));
    }

    void modes() {
        control("mode", reg::mode0);
        control("mode, BL, SI, MAG", reg::mode1);
        control("TP, SPD", reg::mode2);
        control("vertical scroll", reg::vertical_scroll);
    }

    void sprite_registers() {
        control("sprite attribute table", reg::sprite_attribute_table);
        control("sprite attribute table, high", reg::sprite_attribute_table_high);
        control("sprite pattern table", reg::sprite_pattern_table);
        modes();
    }

private:
    u8 add(std::string what, Location location) {
        const u8 value = vdp_.peek(location);
        if (std::ranges::find(writes_, location, &Write::location) == writes_.end()) {
            writes_.push_back({std::move(what), location, value, vdp_.tag_of(location)});
        }
        return value;
    }

    const V9938& vdp_;
    std::vector<Write>& writes_;
};

// Each of these returns the colour code of the dot's first column.

unsigned add_bitmap_sources(SourceList& sources, const Setup& setup, int x, int y) {
    const bool two_dots_a_byte = !is_interleaved(setup.mode);
    const u8 byte = sources.vram("bitmap byte", bitmap_line_address(setup, y) + (two_dots_a_byte ? x / 2 : x));
    sources.control("display page", reg::name_table);
    return two_dots_a_byte && x % 2 == 1 ? byte % 16 : byte / 16;
}

unsigned add_character_sources(SourceList& sources, const V9938& vdp, int x, int y) {
    const Setup& setup = vdp.setup();
    const int width = character_width(setup.mode);
    const int column = x * columns_per_dot / width;
    const int pixel = x * columns_per_dot % width / (setup.mode == Mode::text2 ? 1 : columns_per_dot);
    const CharacterBytes bytes = character_bytes(setup, vdp.vram(), y, column);
    const u8 name = sources.vram("name table entry", bytes.name);
    const u8 pattern = sources.vram(fmt::format("pattern {} row {}", name, bytes.pattern % 8), bytes.pattern);

    u8 colours = pattern;
    if (setup.mode == Mode::text2 && setup.blink &&
        bit(sources.vram("blink table entry", bytes.colour), 7 - column % 8)) {
        colours = sources.control("blink colours", reg::blink_colours);
        if (colours / 16 == 0) colours *= 0x11;
    } else if (is_text(setup.mode)) {
        colours = sources.control("text colours", reg::colours);
    } else if (setup.mode != Mode::multicolour) {
        colours = sources.vram("colour table entry", bytes.colour);
        sources.control("colour table", reg::colour_table);
        sources.control("colour table, high", reg::colour_table_high);
    }
    sources.control("name table", reg::name_table);
    sources.control("pattern table", reg::pattern_table);
    const bool foreground = setup.mode == Mode::multicolour ? pixel < 4 : bit(pattern, 7 - pixel);
    return foreground ? colours / 16 : colours % 16;
}

}  // namespace

std::vector<Write> sprite_sources(const V9938& vdp, int sprite, int marker) {
    std::vector<Write> writes;
    SourceList sources(vdp, writes);
    const SpriteTable table = vdp.sprite_table();
    sources.attributes(sprite);
    if (marker < sprite) {
        sources.vram(fmt::format("sprite {} Y (the end marker)", marker),
                     table.attribute_address(marker, Attribute::y));
    }
    for (int row = 0; row < table.pattern_size(); ++row) sources.colour_row(sprite, row);
    for (int half = 0; half < table.pattern_size() / 8; ++half) {
        for (int row = 0; row < table.pattern_size(); ++row) sources.pattern_row(sprite, row, half);
    }
    for (int row = 0; row < table.pattern_size(); ++row) sources.palette_for_code(table.colour(sprite, row).code());
    sources.sprite_registers();
    return writes;
}

std::vector<Write> dot_sources(const V9938& vdp, const Slice& slice, int x) {
    std::vector<Write> writes;
    SourceList sources(vdp, writes);
    const SpriteTable table = vdp.sprite_table();
    const int row = table.row_of(slice.line);
    sources.attributes(slice.sprite);
    sources.pattern_row(slice.sprite, row, std::clamp(table.row_of(x - slice.x) / 8, 0, table.pattern_size() / 8 - 1));
    sources.colour_row(slice.sprite, row);
    return writes;
}

void add_shared_sprite_sources(const V9938& vdp, unsigned code, std::vector<Write>& writes) {
    SourceList sources(vdp, writes);
    sources.palette_for_code(code);
    sources.sprite_registers();
}

Contribution background_sources(const V9938& vdp, int x, int y) {
    Contribution part{.object = background_layer};
    SourceList sources(vdp, part.writes);
    const Setup& setup = vdp.setup();
    unsigned code = 15;
    if (is_bitmap(setup.mode)) {
        code = add_bitmap_sources(sources, setup, x, y);
    } else if (is_defined(setup.mode)) {
        code = add_character_sources(sources, vdp, x, y);
    }
    sources.palette_for_code(code);
    sources.modes();
    part.notes.push_back(fmt::format("The background is drawn in {}.", mode_name(setup.mode)));
    return part;
}

Contribution backdrop_sources(const V9938& vdp) {
    Contribution part{.object = backdrop_layer};
    SourceList sources(vdp, part.writes);
    sources.palette_for_code(sources.control("backdrop colour", reg::colours) % 16);
    if (!vdp.setup().display_enabled) {
        sources.control("BL", reg::mode1);
        part.notes.emplace_back("The display is off, as BL (R#1 bit 6) is 0.");
    }
    return part;
}

}  // namespace spritescope::msx2
