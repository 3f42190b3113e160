// Joystick and key presses by frame.
#pragma once

#include "core/machine/machine.hpp"

namespace spritescope {

/// From the start of `frame` on, `control` has `value`.
struct InputChange {
    FrameNumber frame = 1;
    int control = 0;
    u8 value = 0;
    friend bool operator==(const InputChange&, const InputChange&) = default;
};

/// Returns the changes in order of frame. `name` and `first_line` place errors. Throws InputError.
std::vector<InputChange> parse_input_script(std::string_view text, std::span<const Control> controls,
                                            const std::string& name, int first_line = 1);

}  // namespace spritescope
