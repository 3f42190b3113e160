// What `spritescope compare` prints.
#pragma once

#include "core/scene/comparison.hpp"

namespace spritescope::cli {

/// The costs side by side, and then each machine's losses.
void say_comparison(const scene::Scene& scene, std::span<scene::Showing> showings);

}  // namespace spritescope::cli
