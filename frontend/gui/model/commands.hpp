// What the menus, the toolbar and the keys can ask for.
#pragma once

#include <optional>
#include <string>

#include "core/debug/session.hpp"

namespace spritescope::gui {

enum class Command {
    open,
    compare_with,
    reload,
    load_symbols,
    save_recording,
    save_screenshot,
    close,
    quit,
    run_or_pause,
    next_frame,
    previous_frame,
    next_line,
    previous_line,
    next_instruction,
    previous_instruction,
    next_pixel,
    previous_pixel,
    next_trouble,
    previous_trouble,
    go_back,
    screen_only,
    reset_layout,
    mute,
    help,
};

/// The emulated keyboards have F1 to F5, Shift and Ctrl, so commands take only F6 and up, or Alt.
struct Chord {
    std::string_view key;
    bool shift = false;
    bool alt = false;
    friend bool operator==(const Chord&, const Chord&) = default;
};

struct CommandInfo {
    Command command;
    const char* title;
    Chord chord{};
    bool repeats = false;  ///< while its key is held
};

std::span<const CommandInfo> all_commands();
const CommandInfo& info_of(Command command);
const CommandInfo* find_command(Chord chord);

/// "Shift+F7"; empty if it has no key.
std::string key_text(Command command);

struct Stepper {
    const char* title;
    StepUnit unit;
    Command backwards;
    Command forwards;
};

std::span<const Stepper> steppers();

}  // namespace spritescope::gui
