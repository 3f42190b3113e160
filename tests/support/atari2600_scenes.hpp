// Seeded random programs for the Atari 2600. Each draws the same frame for ever.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"

namespace spritescope::test {

/// Bands of objects in every size, priority and delay, some with writes at any cycle. Every fourth has no collision.
Program random_atari2600_scene(unsigned seed);

/// Whether that scene found a collision latch set when it last read them.
bool atari2600_scene_saw_collision(const Machine& machine);

/// Nothing but writes at any cycle, with reads of the collision registers that are left in RAM from $80 on.
Program wild_atari2600_kernel(unsigned seed);

}  // namespace spritescope::test
