// An object has no x, only a counter that ticks outside HBLANK and starts a copy of the object at certain counts.
#pragma once

#include <algorithm>
#include <array>

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {

/// The age of a copy is 0 after the tick that starts it, and grows by one with each tick.
inline constexpr int no_copy = -1;
/// The age from which a missile or the ball is lit, and from which RESPx and RESMx no longer delay a copy.
inline constexpr int lit_age = 4;

inline constexpr int main_copy_start = 156;

/// RESxx skips the main copy's start. `lead` is 0, or in HBLANK the 1 or 2 ticks by which the reset gets ahead.
constexpr int count_after_reset(int lead) {
    return main_copy_start + 1 + lead;
}

/// By the low bits of NUSIZx: how far to the right of the main copy the second and third are; 0 for none.
inline constexpr std::array<std::array<int, 2>, 8> copy_offsets{
    {{0, 0}, {0, 16}, {0, 32}, {16, 32}, {0, 64}, {0, 0}, {32, 64}, {0, 0}}};

/// By the low bits of NUSIZx and the count: the ticks up to and including the next one that starts a copy.
inline constexpr auto ticks_to_copy = [] {
    std::array<std::array<u8, screen_width>, 8> table{};
    for (int copies = 0; copies < 8; ++copies) {
        for (int count = 0; count < screen_width; ++count) {
            int nearest = wrap_to_line(main_copy_start - count);
            for (const int offset : copy_offsets[copies]) {
                nearest = std::min(nearest, wrap_to_line(main_copy_start + offset - count));
            }
            table[copies][count] = nearest + 1;
        }
    }
    return table;
}();

class PositionCounter {
public:
    int count() const { return count_; }
    int ticks_to_start() const { return ticks_to_copy[copies_][count_]; }
    bool starts_at(int count) const { return ticks_to_copy[copies_][wrap_to_line(count)] == 1; }
    /// Ticks before the one on which the main copy would have this age.
    int ticks_before_age(int age) const { return main_copy_start + 1 + age - count_; }

    void advance(int ticks) {
        count_ += ticks;
        if (count_ >= screen_width) count_ -= screen_width;
    }

    void set(int count) { count_ = wrap_to_line(count); }
    void reset(int lead) { count_ = count_after_reset(lead); }

    /// Returns whether the set of copies changed.
    bool set_copies(u8 nusiz) {
        const int before = copies_;
        copies_ = stretch_in(nusiz) == 0 ? static_cast<int>(bits(nusiz, 2, 0)) : 0;
        return copies_ != before;
    }

private:
    int count_ = 0;
    int copies_ = 0;
};

}  // namespace spritescope::atari2600
