// The time that the sprite engine has for a line. Looking at a sprite takes one clock, and drawing one clock a pixel.
#pragma once

#include <algorithm>

#include "machines/next/sprites/attributes.hpp"
#include "machines/next/timing.hpp"

namespace spritescope::next {

constexpr int drawing_clocks(const Sprite& sprite) {
    if (sprite.x < picture.width) return std::min(sprite.width(), picture.width - sprite.x);
    // Off the right edge the engine gives up after a pixel, unless the next one is near enough to wrap round.
    return sprite.x + 1 >= coordinate_range - sprite.width() ? sprite.width() : 1;
}

/// The last clock of the line is spent on swapping the buffers.
constexpr int usable_clocks(const Timing& timing) {
    return timing.clocks_per_line - 1;
}

/// A sprite that would be drawn, and whose turn comes inside this window, ends the line although time is left. This is
/// what leaves 75 plain sprites on a line. It follows core 3.02's design, and has not been checked on a board.
struct CutOffWindow {
    int first;
    int last;

    static constexpr CutOffWindow of(const Sprite& sprite) {
        constexpr int right_edge = picture.width * clocks_per_pixel;
        return {right_edge + 1 - sprite.width(), right_edge};
    }
    constexpr bool contains(int clock) const { return clock >= first && clock <= last; }
};

}  // namespace spritescope::next
