// The international keyboard and two joysticks.
#pragma once

#include <array>

#include "core/machine/machine.hpp"

namespace spritescope::msx2 {

class Controls {
public:
    static std::vector<Control> list();

    /// `control` indexes `list()`.
    void set(int control, bool pressed);

    // A pressed switch reads as 0.
    u8 keyboard_row(unsigned row) const { return row < keyboard_rows ? ~pressed_[joysticks + row] : 0xFF; }
    u8 joystick(unsigned port) const { return ~pressed_[port]; }

private:
    static constexpr unsigned joysticks = 2;
    static constexpr unsigned keyboard_rows = 11;

    std::array<u8, joysticks + keyboard_rows> pressed_{};
};

}  // namespace spritescope::msx2
