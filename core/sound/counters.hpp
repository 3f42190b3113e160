// The two circuits that sound chips are made of.
#pragma once

#include <algorithm>

#include "core/base/bytes.hpp"

namespace spritescope::sound {

/// Counts up and fires on reaching its period. One whose period is cut to below its count fires on the next tick.
struct Divider {
    int period = 1;
    int count = 0;

    constexpr int ticks_left() const { return std::max(period - count, 1); }

    /// Returns how often it fired.
    constexpr int advance(int ticks) {
        const int beyond = ticks - ticks_left();
        if (beyond < 0) {
            count += ticks;
            return 0;
        }
        count = beyond % period;
        return beyond / period + 1;
    }
};

/// A shift register fed by the XOR of bit 0 and bit `Tap`, which repeats after 2^Bits - 1 steps.
template <int Bits, int Tap>
struct PolynomialCounter {
    u32 state = 1;

    constexpr bool output() const { return bit(state, 0); }
    constexpr void step() { state = state >> 1 | ((state ^ state >> Tap) & 1) << (Bits - 1); }
};

}  // namespace spritescope::sound
