// The running copy of a missile or the ball: a bar of 1, 2, 4 or 8 dots.
#pragma once

#include "machines/atari2600/tia/line_mask.hpp"
#include "machines/atari2600/tia/position_counter.hpp"

namespace spritescope::atari2600 {

struct Bar {
    int age = no_copy;
    int width = 1;
    int moving_width = 1;  ///< HMOVE's pulses can swallow or widen a copy; this applies while the object moves

    bool running() const { return age != no_copy; }
    bool lit() const { return age >= lit_age; }

    /// The outputs of the next ticks. A copy that is already past its width has one dot left.
    u64 coming_dots(int dots) const {
        if (!running()) return 0;
        return lit() ? first_dots(std::max(lit_age + dots - age, 1)) : first_dots(dots) << (lit_age - age);
    }

    void grow(int ticks, int dots) {
        if (!running()) return;
        age += ticks;
        if (age >= lit_age + dots) age = no_copy;
    }
};

}  // namespace spritescope::atari2600
