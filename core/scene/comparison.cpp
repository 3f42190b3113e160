#include "core/scene/comparison.hpp"

#include <set>

namespace spritescope::scene {

Showing show(const MachineType& type, Build build, int frame, Rewind rewind) {
    Session session(type, build.program, {}, rewind);
    const FrameNumber last = build.first_frame + frame % build.cycle;
    for (FrameNumber number = 1; number <= last; ++number) session.run_frame();
    return {std::move(build), std::move(session)};
}

std::vector<Showing> compare(const Scene& scene, std::span<const MachineType* const> types) {
    std::vector<Showing> showings;
    for (const MachineType* type : types) showings.push_back(show(*type, type->compile_scene(scene)));
    return showings;
}

int count_faithful(const Build& build) {
    std::set<int> lossy;
    for (const Loss& loss : build.losses) lossy.insert(loss.sprite);
    return static_cast<int>(build.outcomes.size() - lossy.size());
}

}  // namespace spritescope::scene
