// Shares the V9938's sprites, patterns and palette among a scene's sprites.
#pragma once

#include <deque>

#include "core/scene/troupe.hpp"
#include "machines/msx2/scene/or_palette.hpp"

namespace spritescope::msx2 {

inline constexpr int scene_slots = 32;
inline constexpr int scene_slots_per_line = 8;
inline constexpr int scene_pattern_bytes = 2048;

struct Casting {
    int sprite_size = 16;
    SpritePalette palette{};
    Bytes patterns;
    std::deque<scene::Figure> figures;
    std::vector<scene::Actor> actors;  ///< these point into `figures`
    bool uses_color_or = false;
};

/// Sprites for which there is no room are refused in `audit`.
Casting cast_scene(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit);

}  // namespace spritescope::msx2
