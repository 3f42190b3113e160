// `window_command` as the program spritescope-window has it.
#include "frontend/cli/commands.hpp"
#include "frontend/gui/window.hpp"

namespace spritescope::cli {

int window_command(const WindowArguments& arguments) {
    const ProgramArguments& program = arguments.program;
    gui::run_window({arguments.paths, program.load, program.symbol_files, program.input_file, program.breakpoints,
                     program.frames, program.no_sprite_limit});
    return exit_done;
}

}  // namespace spritescope::cli
