// Shares the Next's sprites, patterns and palette among a scene's sprites.
#pragma once

#include <deque>

#include "core/scene/troupe.hpp"
#include "machines/next/scene/palette_plan.hpp"
#include "machines/next/scene/pattern_plan.hpp"

namespace spritescope::next {

struct Casting {
    PalettePlan palette;
    PatternPlan patterns{};
    std::deque<scene::Figure> figures{};
    std::vector<scene::Actor> actors{};  ///< these point into `figures`
};

/// Sprites for which there is no room are refused in `audit`.
Casting cast_scene(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit);

}  // namespace spritescope::next
