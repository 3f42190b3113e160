#include "core/base/error.hpp"
#include "core/scene/build.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {

scene::Build compile_scene(const scene::Scene& /*scene*/) {
    throw InputError("atari2600", "scenes cannot be compiled yet");
}

}  // namespace spritescope::atari2600
