// Two joysticks, four paddles and the console's switches, and the pins that they are wired to.
#pragma once

#include "core/machine/machine.hpp"
#include "machines/atari2600/riot.hpp"
#include "machines/atari2600/tia/input_ports.hpp"

namespace spritescope::atari2600 {

class Controls {
public:
    static std::vector<Control> list();

    /// `control` indexes `list()`.
    void set(int control, u8 value, Riot& riot, InputPorts& inputs);
    void drive_pins(Riot& riot) const;

private:
    u64 closed_ = 0;  ///< a bit for each control
};

}  // namespace spritescope::atari2600
