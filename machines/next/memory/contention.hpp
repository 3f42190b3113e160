// The delays that the Next copies from the older Spectrums, at 3.5 MHz only.
#pragma once

#include "machines/next/timing.hpp"

namespace spritescope::next {

constexpr bool is_contended(int page_number, TimingModel model) {
    const int bank = page_number / 2;
    switch (model) {
    case TimingModel::zx48: return bank == 5;
    case TimingModel::zx128: return bank < 8 && bank % 2 == 1;
    case TimingModel::plus3: return bank >= 4 && bank < 8;
    default: return false;
    }
}

/// The clocks that a contended cycle waits if it starts at `clock`. The ULA works in spells of 16 pixels, of which it
/// leaves four to the CPU, or two on the +3.
constexpr Clock contention_delay(Clock clock, const Timing& timing) {
    constexpr int first_spell_x = 24;
    const Point beam = timing.raster().beam_at(clock);
    const int x = beam.x - first_spell_x;
    if (!paper.contains({paper.x + x, beam.y})) return 0;
    const int busy_t_states = timing.model == TimingModel::plus3 ? 7 : 6;
    const int left = busy_t_states - x % 16 / 2;
    return left > 0 ? left * 2 * clocks_per_pixel : 0;
}

}  // namespace spritescope::next
