// The keyboard and the two joysticks.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "machines/next/registers/file.hpp"

namespace spritescope {
struct Control;
}

namespace spritescope::next {

class Input {
public:
    static std::vector<Control> controls();
    void set(int control, bool pressed);

    /// Bits 4-0 of port $FE, for the high byte of its address. A joystick that is set to press keys shows here too.
    u8 keyboard(u8 rows, const RegisterFile& registers) const;
    /// The first or second Kempston port; nothing if no joystick is set to it.
    std::optional<u8> kempston(int port, const RegisterFile& registers) const;
    /// Register $B0 in the low byte, and $B1 in the high.
    u16 extended_keys() const { return extended_; }

private:
    std::array<u8, 8> matrix_{};
    std::array<u8, 2> joysticks_{};  ///< as a Mega Drive pad's port gives them
    u16 extended_ = 0;
};

}  // namespace spritescope::next
