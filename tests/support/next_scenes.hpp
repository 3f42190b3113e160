// Random, steady scenes for the ZX Spectrum Next, varied in every sprite feature and layer.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"

namespace spritescope::test {

Program random_next_scene(unsigned seed);

/// What the scene last read from the chip's collision flag.
bool next_scene_saw_collision(const Machine& machine);

}  // namespace spritescope::test
