// From a pattern to the line buffer.
#pragma once

#include "machines/next/lanes.hpp"
#include "machines/next/sprites/attributes.hpp"
#include "machines/next/timing.hpp"

namespace spritescope::next {

inline constexpr u32 pattern_memory_size = 0x4000;
using PatternMemory = std::array<u8, pattern_memory_size>;

/// An entry of the line buffer: the palette index, and above it the sprite's number, which only the debugger uses.
using SpriteDot = u16;
inline constexpr SpriteDot no_dot = 0x8000;

constexpr bool is_opaque(SpriteDot dot) {
    return dot < no_dot;
}
constexpr u8 palette_index(SpriteDot dot) {
    return static_cast<u8>(dot);
}
constexpr ObjectId owner(SpriteDot dot) {
    return static_cast<ObjectId>(dot >> 8);
}

/// Which of the pattern's 256 pixels a sprite shows at a point of its box. Rotation comes first, then the mirrors.
constexpr int pattern_pixel(const Sprite& sprite, Point within) {
    constexpr int last = pattern_side - 1;
    const int across = (within.x >> sprite.scale_x) ^ (sprite.mirror_x != sprite.rotate ? last : 0);
    const int down = (within.y >> sprite.scale_y) ^ (sprite.mirror_y ? last : 0);
    return sprite.rotate ? across * pattern_side + down : down * pattern_side + across;
}

constexpr u32 pattern_address(const Sprite& sprite, int pixel) {
    return sprite.four_bit ? sprite.pattern * 128 + pixel / 2 : sprite.pattern / 2 * 256 + pixel;
}

/// One line of a sprite, as wide as its scale makes it. This and the buffer have spare entries for a last set of lanes.
using DotRow = std::array<SpriteDot, (pattern_side << 3) + lane_count>;

/// `transparency` is register $4B.
void fetch_row(const Sprite& sprite, int number, int line_within, const PatternMemory& patterns, u8 transparency,
               DotRow& row);

struct LineBuffer {
    std::array<SpriteDot, picture.width + lane_count> dots;
    bool used = false;  ///< if not, `dots` are left over from another line

    /// Draws `row[from]` up to `row[to]` for a sprite whose box starts at `left`. Returns whether any of them collide.
    bool draw(const DotRow& row, int from, int to, int left, bool zero_on_top);
};

}  // namespace spritescope::next
