#include "core/base/error.hpp"
#include "frontend/cli/commands.hpp"

namespace spritescope::cli {

int compare_command(const CompareArguments& arguments) {
    throw InputError(arguments.scene, "scenes cannot be compiled yet");
}

}  // namespace spritescope::cli
