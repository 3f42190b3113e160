#include "core/base/error.hpp"
#include "core/scene/build.hpp"
#include "machines/next/type.hpp"

namespace spritescope::next {

scene::Build compile_scene(const scene::Scene& /*scene*/) {
    throw InputError("next", "scenes cannot be compiled yet");
}

}  // namespace spritescope::next
