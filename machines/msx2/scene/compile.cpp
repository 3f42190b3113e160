#include "core/base/error.hpp"
#include "core/scene/build.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::msx2 {

scene::Build compile_scene(const scene::Scene& /*scene*/) {
    throw InputError("msx2", "scenes cannot be compiled yet");
}

}  // namespace spritescope::msx2
