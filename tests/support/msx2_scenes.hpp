// Seeded random sprite scenes for the MSX2, in every screen mode that has sprites.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"

namespace spritescope::test {

/// Steady from `boot_frames + 20` on. After the display of each frame it copies S#0 to RAM.
Program random_msx2_scene(unsigned seed);

/// Whether the program found C set after the frame that has just ended.
bool msx2_scene_saw_collision(const Machine& machine);

}  // namespace spritescope::test
