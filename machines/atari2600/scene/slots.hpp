// The two halves of making a timetable, and what they share.
#pragma once

#include "machines/atari2600/scene/timetable.hpp"

namespace spritescope::atari2600 {

/// Slots before this one end in the horizontal blank.
inline constexpr int first_visible_slot = 4;

/// Where the beam is when a slot's store happens.
constexpr int beam_at_slot(int slot) {
    return 3 * slot_cycles * (slot + 1) - hblank_clocks;
}

/// Puts `store` in the first free slot that `suits`.
template <class Suits>
bool put_store(KernelLine& line, Store store, Suits suits) {
    for (int slot = 0; slot < slots_per_line; ++slot) {
        if (!line.slots[slot].is_free() || !suits(slot)) continue;
        line.slots[slot] = store;
        return true;
    }
    return false;
}

/// Gets each object to its turn's place and size. `turns` must be in order of their top lines.
class Positioner {
public:
    Positioner(Timetable& timetable, std::span<const Turn> turns);

    /// These have only one slot to go in, so they come before the drawing.
    void place_resets();
    /// These can go almost anywhere, so they come after it.
    void place_motions();
    void place_sizes();

private:
    struct Move {
        const Turn* turn;
        int from;        ///< the counter's position before
        int first_line;  ///< on which the object is idle
        int line = 0;
    };

    Timetable& timetable_;
    std::vector<Move> moves_;  ///< one for each turn, even if it stays put
};

/// Writes graphics and colours, each after the object's last pixel on one line and before its first on the next.
void place_drawing(Timetable& timetable, std::span<const Turn> turns);

}  // namespace spritescope::atari2600
