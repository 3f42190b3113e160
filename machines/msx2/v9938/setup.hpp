// The control registers, R#0 to R#23, by the names of the data book, and the tables that they point to.
#pragma once

#include <array>

#include "machines/msx2/v9938/timing.hpp"
#include "machines/msx2/v9938/vram.hpp"

namespace spritescope::msx2 {

/// Bits M5 to M1. The chip accepts the other 22 combinations too, and shows nothing useful.
enum class Mode : u8 {
    graphic1 = 0b00000,
    text1 = 0b00001,
    multicolour = 0b00010,
    graphic2 = 0b00100,
    graphic3 = 0b01000,
    text2 = 0b01001,
    graphic4 = 0b01100,
    graphic5 = 0b10000,
    graphic6 = 0b10100,
    graphic7 = 0b11100,
};

constexpr bool is_text(Mode mode) {
    return mode == Mode::text1 || mode == Mode::text2;
}

/// Each third of the screen has its own patterns, and each of their rows its own colours.
constexpr bool has_pattern_banks(Mode mode) {
    return mode == Mode::graphic2 || mode == Mode::graphic3;
}

constexpr bool is_interleaved(Mode mode) {
    return mode == Mode::graphic6 || mode == Mode::graphic7;
}

constexpr bool is_bitmap(Mode mode) {
    return mode == Mode::graphic4 || mode == Mode::graphic5 || is_interleaved(mode);
}

/// 1 or 2, or 0 in a mode without sprites.
constexpr int sprite_mode_of(Mode mode) {
    if (mode == Mode::graphic3 || is_bitmap(mode)) return 2;
    return mode == Mode::graphic1 || mode == Mode::graphic2 || mode == Mode::multicolour ? 1 : 0;
}

constexpr bool is_defined(Mode mode) {
    return is_text(mode) || sprite_mode_of(mode) != 0;
}

namespace reg {
enum : u8 {
    mode0,
    mode1,
    name_table,
    colour_table,
    pattern_table,
    sprite_attribute_table,
    sprite_pattern_table,
    colours,
    mode2,
    mode3,
    colour_table_high,
    sprite_attribute_table_high,
    blink_colours,
    blink_period,
    vram_bank,
    status_pointer,
    palette_pointer,
    register_pointer,
    adjust,
    interrupt_line,
    vertical_scroll = 23,
    control_count,
    first_command = 32,
    command_colour = 44,
    command_argument,
    command,
    count,
};
}  // namespace reg

/// The chip ANDs a table's register with the index, so a zero where the two overlap makes part of the table repeat.
struct Table {
    u32 mask;         ///< the register's bits, with ones below them
    u32 above_index;  ///< ones above the index

    static constexpr Table make(unsigned base, int base_shift, int index_bits) {
        return {((base + 1) << base_shift) - 1, ~0U << index_bits};
    }
    constexpr u32 address(u32 index) const { return mask & (above_index | index); }
};

/// All that decides what a line looks like, but for VRAM and the palette.
struct Setup {
    std::array<u8, reg::control_count> r{};

    // These follow the registers at the next `latch_tick`.
    Mode mode = Mode::graphic1;
    bool display_enabled = false;
    bool sprites_enabled = true;
    i8 horizontal_adjust = 0;

    bool blink = false;
    bool odd_field = false;
    u8 blink_frames_left = 0;

    Mode requested_mode() const {
        return static_cast<Mode>(bits(r[reg::mode0], 3, 1) << 2 | bits(r[reg::mode1], 3, 3) << 1 |
                                 bits(r[reg::mode1], 4, 4));
    }
    bool line_interrupt_enabled() const { return bit(r[reg::mode0], 4); }    ///< IE1
    bool display_requested() const { return bit(r[reg::mode1], 6); }         ///< BL
    bool frame_interrupt_enabled() const { return bit(r[reg::mode1], 5); }   ///< IE0
    bool large_sprites() const { return bit(r[reg::mode1], 1); }             ///< SI
    bool magnified_sprites() const { return bit(r[reg::mode1], 0); }         ///< MAG
    bool opaque_colour_0() const { return bit(r[reg::mode2], 5); }           ///< TP
    bool large_ram_chips() const { return bit(r[reg::mode2], 3); }           ///< VR
    bool sprites_requested() const { return !bit(r[reg::mode2], 1); }        ///< SPD, inverted
    bool monochrome() const { return bit(r[reg::mode2], 0); }                ///< BW
    int display_lines() const { return bit(r[reg::mode3], 7) ? 212 : 192; }  ///< LN
    bool interlaced() const { return bit(r[reg::mode3], 3); }                ///< IL
    bool alternate_pages() const { return bit(r[reg::mode3], 2); }           ///< EO
    bool pal_requested() const { return bit(r[reg::mode3], 1); }             ///< NT
    /// DG, IE2, MS, LP, S1, S0 or DC: a digitiser, light pen, mouse or second video source.
    bool external_device() const {
        return bits(r[reg::mode0], 6, 5) != 0 || bits(r[reg::mode2], 7, 6) != 0 || bits(r[reg::mode3], 5, 4) != 0 ||
               bit(r[reg::mode3], 0);
    }
    int scroll() const { return r[reg::vertical_scroll]; }
    /// R#18's halves count left and up, in two's complement; these give dots right and lines down.
    int requested_horizontal_adjust() const { return static_cast<int>(bits(r[reg::adjust], 3, 0) ^ 7) - 7; }
    int vertical_adjust() const { return static_cast<int>(bits(r[reg::adjust], 7, 4) ^ 7) - 7; }

    /// Dots by which the picture starts right of its usual place.
    int indent() const { return horizontal_adjust + (is_text(mode) ? text_indent : 0); }
    int width() const { return is_text(mode) ? text_dots_per_line : dots_per_line; }
    int right_border_tick() const { return first_dot_tick + (indent() + width()) * ticks_per_dot; }
    bool shows_sprites() const { return display_enabled && sprites_enabled && sprite_mode_of(mode) != 0; }
    u32 cell_of(u32 address) const { return Vram::cell_of(address, is_interleaved(mode)); }

    Table names() const { return Table::make(r[reg::name_table], 10, is_bitmap(mode) ? 16 : is_text(mode) ? 12 : 10); }
    Table patterns() const { return Table::make(r[reg::pattern_table], 11, has_pattern_banks(mode) ? 13 : 11); }
    Table colours() const {
        const int index_bits = has_pattern_banks(mode) ? 13 : mode == Mode::text2 ? 9 : 6;
        return Table::make(r[reg::colour_table_high] << 8 | r[reg::colour_table], 6, index_bits);
    }
    /// In sprite mode 2 it is one table with the colours, which come first.
    Table sprite_attributes() const {
        const int index_bits = sprite_mode_of(mode) == 2 ? 10 : 7;
        return Table::make(r[reg::sprite_attribute_table_high] << 8 | r[reg::sprite_attribute_table], 7, index_bits);
    }
    Table sprite_patterns() const { return Table::make(r[reg::sprite_pattern_table], 11, 11); }
};

}  // namespace spritescope::msx2
