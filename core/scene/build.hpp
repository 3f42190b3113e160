#pragma once

#include "core/machine/program.hpp"

namespace spritescope::scene {

/// A scene compiled for one machine.
struct Build {
    Program program;
};

}  // namespace spritescope::scene
