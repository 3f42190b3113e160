// The bytes that shape a sprite or a pixel, each with its last writer.
#pragma once

#include "core/video/sprite.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

/// `marker` is the sprite whose Y ends the list, or 32.
std::vector<Write> sprite_sources(const V9938& vdp, int sprite, int marker);

/// The bytes of one sprite that give the dot at `x`.
std::vector<Write> dot_sources(const V9938& vdp, const Slice& slice, int x);
/// Adds the palette entry that shows a sprite's colour code, and the registers that place the tables.
void add_shared_sprite_sources(const V9938& vdp, unsigned code, std::vector<Write>& writes);

/// All but the colours, for the dot `x` of line `y`.
Contribution background_sources(const V9938& vdp, int x, int y);
Contribution backdrop_sources(const V9938& vdp);

}  // namespace spritescope::msx2
