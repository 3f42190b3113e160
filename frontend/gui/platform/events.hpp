// The keyboard, mouse, gamepads and dropped files, in the window's own terms.
#pragma once

#include "frontend/gui/model/commands.hpp"
#include "frontend/gui/model/controls.hpp"

namespace spritescope::gui {

struct Events {
    bool any = false;
    std::vector<Command> commands;
    std::vector<std::string> dropped_files;
};

/// Without gamepad support the window runs on.
void start_gamepads();

/// Waits up to `seconds` for events, and passes them to ImGui and to `controls`. It leaves a second click or key for
/// the next call, so that a slow frame loses none.
Events take_events(double seconds, Controls& controls);

/// From some fixed time.
double seconds_now();
void sleep_for(double seconds);

}  // namespace spritescope::gui
