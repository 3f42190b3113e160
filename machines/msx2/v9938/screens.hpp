// The background of each mode: where its bytes lie, and how a line is drawn.
#pragma once

#include "machines/msx2/v9938/inks.hpp"
#include "machines/msx2/v9938/sprite_line.hpp"

namespace spritescope::msx2 {

/// The addresses that one line of one character is drawn from.
struct CharacterBytes {
    u32 name;
    u32 pattern;
    u32 colour;  ///< the blink table in TEXT 2; unused in TEXT 1 and MULTICOLOUR
};

/// In columns of the frame.
constexpr int character_width(Mode mode) {
    if (is_text(mode)) return mode == Mode::text1 ? 12 : 6;
    return 16;
}

/// In a text or tile mode: character `column` of screen line `y`.
CharacterBytes character_bytes(const Setup& setup, const Vram& vram, int y, int column);
/// In a bitmap mode: the address of the first byte of screen line `y`.
u32 bitmap_line_address(const Setup& setup, int y);

// These start at the line's first dot, and may touch up to 16 dots past its last.
void draw_background(const Setup& setup, const Vram& vram, const Inks& inks, int y, Colour* dots);
void draw_sprites(const SpriteLine& line, bool opaque_colour_0, const Inks& inks, Colour* dots);

}  // namespace spritescope::msx2
