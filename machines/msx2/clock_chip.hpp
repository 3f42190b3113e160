// The RP5C01: four blocks of thirteen 4-bit registers. The time starts at midnight, so that runs repeat.
// Not emulated: the calendar moving on, the 12-hour count and the alarm.
#pragma once

#include <array>

#include "core/video/beam.hpp"

namespace spritescope::msx2 {

class ClockChip {
public:
    void select(u8 value) { selected_ = bits(value, 3, 0); }
    u8 read() const;
    void write(u8 value);
    void pass(Clock ticks);

private:
    static constexpr u8 mode_register = 13;

    unsigned block() const { return bits(mode_, 1, 0); }

    Clock ticks_ = 0;
    /// Block 0 is the time, a digit each from seconds to years: 00:00:00, Tuesday 1 January 1980.
    std::array<std::array<u8, mode_register>, 4> blocks_{{{0, 0, 0, 0, 0, 0, 2, 1, 0, 1, 0, 0, 0}}};
    u16 selected_ = 0;
    u16 mode_ = 0b1000;  ///< bit 3 lets the time run
};

}  // namespace spritescope::msx2
