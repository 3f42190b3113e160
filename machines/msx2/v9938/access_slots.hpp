// The ticks of a line at which the display leaves VRAM free for the CPU and the command engine.
#pragma once

#include "machines/msx2/v9938/setup.hpp"

namespace spritescope::msx2 {

inline constexpr int cpu_access_delay = 16;  ///< the least from a request to its slot
inline constexpr int longest_access_gap = 136;

/// For each tick of a line and a little beyond, the first free tick that is not earlier.
using AccessSlots = std::array<u16, ticks_per_line + longest_access_gap>;

/// What the display is fetching, which decides the slots that are left.
enum class Traffic : u8 { blank, bitmap, bitmap_and_sprites, tiles, tiles_and_sprites, text };
inline constexpr int traffic_kinds = 6;

Traffic traffic_of(const Setup& setup, bool in_display_area);
const AccessSlots& access_slots(Traffic traffic);

/// By `Traffic`: tables in which `wait(0)` makes two waits with one look-up.
std::array<AccessSlots, traffic_kinds> chain_waits(unsigned first_gap, unsigned second_gap);

/// Walks from slot to slot.
class SlotCursor {
public:
    SlotCursor(const AccessSlots& slots, Clock clock)
        : slots_(slots.data()), tick_(static_cast<u32>(clock) % ticks_per_line), line_start_(clock - tick_) {}

    Clock clock() const { return line_start_ + tick_; }

    /// Moves to the first slot at least `gap` ticks on, and returns its time.
    Clock wait(unsigned gap) {
        tick_ = slots_[tick_ + gap];
        if (tick_ >= ticks_per_line) [[unlikely]] {
            tick_ -= ticks_per_line;
            line_start_ += ticks_per_line;
        }
        return clock();
    }

private:
    const u16* slots_;
    u32 tick_;
    Clock line_start_;
};

}  // namespace spritescope::msx2
