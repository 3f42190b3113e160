#include "core/base/error.hpp"
#include "frontend/cli/commands.hpp"

#ifdef SPRITESCOPE_GUI
#include "frontend/gui/window.hpp"
#endif

namespace spritescope::cli {

int window_command(const std::vector<std::string>& paths, [[maybe_unused]] const ProgramArguments& arguments) {
#ifdef SPRITESCOPE_GUI
    gui::run_window({paths, arguments.load, arguments.symbol_files, arguments.input_file, arguments.breakpoints,
                     arguments.frames, arguments.no_sprite_limit});
    return exit_done;
#else
    throw InputError(paths.empty() ? "the gallery" : paths[0], "this build has no window; use `spritescope run`");
#endif
}

}  // namespace spritescope::cli
