// What makes one pixel.
#pragma once

#include "core/video/sprite.hpp"
#include "machines/atari2600/tia/tia.hpp"

namespace spritescope::atari2600 {

/// The write to PF0, PF1 or PF2 that serves pixel `x`, as the registers are now.
Write playfield_write(const Tia& tia, int x);

/// Front to back, while the registers are as they were at pixel `x`. `line` is the TIA's, less what the user has
/// hidden. `playfield` is from the clock on which its bit was fetched.
std::vector<Contribution> pixel_stack(const Tia& tia, const Scanline& line, int x, const Write& playfield);

}  // namespace spritescope::atari2600
