// Where the 32 sprites lie in VRAM, and what one line of one of them looks like.
#pragma once

#include "machines/msx2/v9938/setup.hpp"

namespace spritescope::msx2 {

inline constexpr int sprite_count = 32;
inline constexpr int early_clock_shift = 32;

enum class Attribute : u8 { y, x, pattern, colour };
inline constexpr int attribute_bytes = 4;

/// A byte of the colour table. Sprite mode 1 has one in the attributes instead, without CC and IC.
struct SpriteColour {
    u8 byte = 0;

    bool early_clock() const { return bit(byte, 7); }       ///< EC
    bool colour_or() const { return bit(byte, 6); }         ///< CC
    bool ignore_collision() const { return bit(byte, 5); }  ///< IC
    unsigned code() const { return bits(byte, 3, 0); }
    bool visible(bool opaque_colour_0) const { return code() != 0 || opaque_colour_0; }
    bool collides(bool opaque_colour_0) const {
        return !colour_or() && !ignore_collision() && visible(opaque_colour_0);
    }
};

/// One screen line of one sprite.
struct Slice {
    u32 dots = 0;  ///< the leftmost is bit 31
    int x = 0;     ///< after EC
    SpriteColour colour;
    u8 sprite = 0;
    u8 line = 0;  ///< within the sprite as shown

    /// The dots, placed so that bit 31 is at `left`.
    u32 dots_from(int left) const {
        const int distance = x - left;
        if (distance <= -32 || distance >= 32) return 0;
        return distance < 0 ? dots << -distance : dots >> distance;
    }
    /// Nothing wraps sideways, and nothing shows or collides in the border.
    u32 dots_on_screen() const {
        if (x < 0) return dots & static_cast<u32>(u64{0xFFFFFFFF} >> -x);
        return x > dots_per_line - 32 ? dots & ~0U << (x - (dots_per_line - 32)) : dots;
    }
    bool has_dot_at(int screen_x) const { return bit(dots_from(screen_x), 31); }
};

/// A view of the chip as it stands. In a mode without sprites it reads the tables as sprite mode 1 would.
class SpriteTable {
public:
    static constexpr int colour_rows = 16;
    static constexpr int colour_table_size = sprite_count * colour_rows;

    SpriteTable(const Setup& setup, const Vram& vram)
        : vram_(vram),
          mode_2_(sprite_mode_of(setup.mode) == 2),
          interleaved_(is_interleaved(setup.mode)),
          large_(setup.large_sprites()),
          magnified_(setup.magnified_sprites()),
          scroll_(setup.scroll()),
          table_(setup.sprite_attributes()),
          attributes_(table_.address(mode_2_ ? colour_table_size : 0)),
          patterns_(setup.sprite_patterns().address(0)) {}

    bool mode_2() const { return mode_2_; }
    int limit() const { return mode_2_ ? 8 : 4; }
    int end_marker() const { return mode_2_ ? 216 : 208; }
    int pattern_size() const { return large_ ? 16 : 8; }
    int size() const { return magnified_ ? 2 * pattern_size() : pattern_size(); }
    /// The row of the pattern and of the colour table that a line of a sprite shows.
    int row_of(int line) const { return magnified_ ? line / 2 : line; }

    u32 attribute_address(int sprite, Attribute byte) const {
        return attributes_ + sprite * attribute_bytes + static_cast<int>(byte);
    }
    u32 colour_address(int sprite, int row) const {
        return mode_2_ ? table_.address(sprite * colour_rows + row) : attribute_address(sprite, Attribute::colour);
    }
    /// `half` is 1 for the right half of a 16x16 sprite.
    u32 pattern_address(int sprite, int row, int half) const {
        const int number = attribute(sprite, Attribute::pattern);
        return patterns_ + (large_ ? number & ~3 : number) * 8 + half * 16 + row;
    }

    const u8& at(u32 address) const { return vram_.bytes[Vram::cell_of(address, interleaved_)]; }
    u8 attribute(int sprite, Attribute byte) const { return at(attribute_address(sprite, byte)); }
    SpriteColour colour(int sprite, int row) const {
        constexpr u8 mode_1_bits = 0b1000'1111;
        return {static_cast<u8>(at(colour_address(sprite, row)) & (mode_2_ ? 0xFF : mode_1_bits))};
    }

    /// The sprite with the end marker, or 32.
    int list_length() const {
        int sprite = 0;
        while (sprite < sprite_count && attribute(sprite, Attribute::y) != end_marker()) ++sprite;
        return sprite;
    }

    /// The Y attribute of a sprite whose first line is screen line `y`.
    u8 y_attribute_at(int y) const { return static_cast<u8>(y - 1 + scroll_); }
    /// Which line of the sprite falls on screen line `y`; `size()` or more if none does.
    int line_at(int sprite, int y) const {
        return static_cast<u8>(y_attribute_at(y) - attribute(sprite, Attribute::y));
    }

    Slice slice(int sprite, int line) const {
        const int row = row_of(line);
        const u32 left = pattern_address(sprite, row, 0);
        const u32 dots = at(left) << 8 | (large_ ? at(left + 16) : 0);
        const SpriteColour row_colour = colour(sprite, row);
        const int x = attribute(sprite, Attribute::x) - (row_colour.early_clock() ? early_clock_shift : 0);
        return {magnified_ ? doubled(dots) : dots << 16, x, row_colour, static_cast<u8>(sprite), static_cast<u8>(line)};
    }

private:
    static u32 doubled(u32 sixteen_dots) {
        static constexpr auto wide = [] {
            std::array<u16, 256> table{};
            for (unsigned byte = 1; byte < table.size(); ++byte) table[byte] = table[byte / 2] << 2 | byte % 2 * 3;
            return table;
        }();
        return u32{wide[sixteen_dots >> 8]} << 16 | wide[sixteen_dots & 0xFF];
    }

    const Vram& vram_;
    bool mode_2_;
    bool interleaved_;
    bool large_;
    bool magnified_;
    int scroll_;
    Table table_;
    u32 attributes_;
    u32 patterns_;
};

}  // namespace spritescope::msx2
