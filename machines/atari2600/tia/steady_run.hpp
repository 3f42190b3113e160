// Draws an object over clocks in which nothing disturbs it, a copy at a time.
#pragma once

#include "machines/atari2600/tia/line_mask.hpp"

namespace spritescope::atari2600 {

template <class Object>
void draw_steadily(Object& part, int h, int end, LineMask& line) {
    if (int ticks = part.counter.ticks_to_start(); ticks <= end - h) {
        line.put(h, part.coming_dots() & first_dots(ticks));
        part.tick(ticks);
        h += ticks;
        // A copy is over before the next one starts, and each starts alike.
        const u64 whole_copy = part.coming_dots();
        for (; (ticks = part.counter.ticks_to_start()) <= end - h; h += ticks) {
            line.put(h, whole_copy);
            part.counter.advance(ticks);
        }
    }
    if (h >= end) return;
    line.put(h, part.coming_dots() & first_dots(end - h));
    part.tick(end - h);
}

}  // namespace spritescope::atari2600
