// The window, as the command line starts it.
#pragma once

#include "core/machine/program.hpp"

namespace spritescope::gui {

struct WindowOptions {
    /// None: the gallery. One: a program, recording or scene. Two or three: programs side by side.
    std::vector<std::string> paths;
    LoadOptions load;
    std::vector<std::string> symbol_files;
    std::string input_file;
    std::vector<std::string> breakpoints;
    std::optional<u32> pause_at_frame;
    bool no_sprite_limit = false;
};

/// Returns when the user closes the window. Throws InputError if `paths` cannot be opened or there is no display.
void run_window(const WindowOptions& options);

}  // namespace spritescope::gui
