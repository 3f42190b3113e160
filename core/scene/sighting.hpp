// What a compiled program shows of one sprite in one frame.
#pragma once

#include <bitset>

#include "core/scene/rendition.hpp"

namespace spritescope::scene {

/// A set of the stage's lines.
using Lines = std::bitset<stage_height>;

/// Those of `height` lines from `top` that are on the stage.
Lines line_range(int top, int height);

struct Sighting {
    int sprite = 0;
    const Rendition* rendition = nullptr;
    Point on_stage{};     ///< the art's corner, where the scene has it
    Point on_screen{};    ///< the rendition's corner, in the machine's pixels
    int front = 0;        ///< the rank of its foremost hardware sprite; lower ranks cover higher ones
    int back = 0;         ///< the rank of its hindmost
    Lines lost{};         ///< lines of which some or all is missing
    bool unseen = false;  ///< nothing at all is left of it
};

/// How one sprite hides pixels of another that the scene shows.
struct WrongCover {
    bool by_order = false;  ///< they meet there on the stage too, but the other way up
    bool by_place = false;  ///< they do not meet there on the stage
};

WrongCover find_wrong_cover(const Scene& scene, const StageMap& map, const Sighting& cover, const Sighting& covered);

}  // namespace spritescope::scene
