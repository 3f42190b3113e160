// One scene, compiled for several machines and running on each.
#pragma once

#include "core/debug/session.hpp"
#include "core/scene/build.hpp"

namespace spritescope::scene {

/// One machine's side of a comparison.
struct Showing {
    Build build;
    Session session;  ///< of `build.program`; its `type()` names the machine
};

/// Runs a build until the scene's frame `frame` has just finished.
Showing show(const MachineType& type, Build build, int frame = 0, Rewind rewind = Rewind::recent);

/// Compiles the scene for each machine, and shows its first frame.
std::vector<Showing> compare(const Scene& scene, std::span<const MachineType* const> types);

}  // namespace spritescope::scene
