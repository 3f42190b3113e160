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

/// Two of the scene's sprites whose pixels meet on a machine.
struct Overlap {
    int a = 0;  ///< the lower index
    int b = 0;
    bool latched = false;     ///< the chip's collision flag tells the program of it
    std::string_view reason;  ///< if not, why
};

/// Those of the scene's first frame, at which `showing` must stand.
std::vector<Overlap> overlaps(const Scene& scene, Showing& showing);

/// How many of the scene's sprites have no loss.
int count_faithful(const Build& build);

/// The text of compare.json.
std::string comparison_json(const Scene& scene, std::span<Showing> showings);

/// The stage on each machine, side by side and labelled.
Image comparison_picture(std::span<Showing> showings);

}  // namespace spritescope::scene
