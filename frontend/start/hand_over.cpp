// `window_command` as the program spritescope has it. Loading SDL and its fifty libraries takes longer than a short
// headless run, so only spritescope-window, which lies beside it and takes the same arguments, is linked with them.
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "core/base/error.hpp"
#include "frontend/cli/commands.hpp"

namespace spritescope::cli {

int window_command(const WindowArguments& arguments) {
    const std::string window = std::filesystem::read_symlink("/proc/self/exe").replace_filename("spritescope-window");
    execv(window.c_str(), arguments.words);
    if (errno != ENOENT) throw InputError(window, std::strerror(errno));
    throw InputError(arguments.paths.empty() ? "the gallery" : arguments.paths[0],
                     "this build has no window; use `spritescope run`");
}

}  // namespace spritescope::cli
