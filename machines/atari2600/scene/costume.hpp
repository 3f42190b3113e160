// Art as the graphics and colours of one player, or of both.
#pragma once

#include "core/scene/rendition.hpp"

namespace spritescope::atari2600 {

inline constexpr int player_bits = 8;
inline constexpr int widest_costume = 64;

/// One player's part.
struct Strip {
    int offset = 0;  ///< of its first bit, from the art's left edge
    int scale = 1;
    Bytes graphics{};  ///< for each row of the art
    Bytes colours{};
};

struct Costume {
    scene::Rendition rendition;
    std::vector<Strip> strips{};  ///< the first is in front
    int first_row = 0;            ///< these two leave out the blank rows above and below
    int rows = 0;
    int bar_width = 0;  ///< if not 0, a missile or the ball of this width can draw it as well
};

struct Wardrobe {
    Costume best;
    Costume thrifty;  ///< on one player
};

Wardrobe make_wardrobe(const Image& art, const scene::Gamut& gamut, Rgb background);

}  // namespace spritescope::atari2600
