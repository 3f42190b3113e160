// Numbers the palette for CC: where two layers overlap, the VDP shows the entry whose number is the OR of theirs.
#pragma once

#include <array>
#include <map>

#include "core/video/frame.hpp"

namespace spritescope::msx2 {

/// Entry 0 is transparent in a sprite, and is left for the background.
using SpritePalette = std::array<Colour, 16>;
inline constexpr int sprite_colours = 15;

/// Three colours that share a line of a sprite, in ascending order.
using ColourTriple = std::array<Colour, 3>;

/// Gives each of `colours` (1 to 15 of them) an entry, and repeats some in the spare ones, so that as much as possible
/// of the weight of `triples` can be shown as entries a, b and a OR b.
SpritePalette arrange_palette(std::span<const Colour> colours, const std::map<ColourTriple, int>& triples);

}  // namespace spritescope::msx2
