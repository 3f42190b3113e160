#include "machines/atari2600/scene/timetable.hpp"

#include <algorithm>

#include "machines/atari2600/scene/clips.hpp"
#include "machines/atari2600/scene/slots.hpp"

namespace spritescope::atari2600 {
namespace {

void check_clip_lengths(Timetable& timetable) {
    int unbroken = 0;
    for (int y = -lead_lines; y < scene::stage_height; ++y) {
        unbroken = timetable.line(y).can_end_clip() ? 0 : unbroken + 1;
        if (unbroken > longest_unbroken_lines) timetable.overrun = y - unbroken / 2;
        if (timetable.overrun) return;
    }
}

}  // namespace

bool KernelLine::can_end_clip() const {
    // JMP, PLA, STA, RTS and the next clip's WSYNC take 19 cycles.
    constexpr int usable_slots = (76 - 19) / slot_cycles;
    return !hmove && std::ranges::all_of(std::span(slots).subspan(usable_slots), &Store::is_free);
}

Timetable make_timetable(std::vector<Turn> turns) {
    // A player goes before its missile, so that it is the one to choose a slot for their NUSIZx.
    std::ranges::sort(turns, {}, [](const Turn& turn) { return std::pair(turn.top, turn.object); });
    Timetable timetable;
    timetable.line(0).slots[0] = {reg::vblank, 0};
    Positioner positioner(timetable, turns);
    positioner.place_resets();
    if (!timetable.overrun) place_drawing(timetable, turns);
    if (!timetable.overrun) positioner.place_sizes();
    if (!timetable.overrun) positioner.place_motions();
    if (!timetable.overrun) check_clip_lengths(timetable);
    return timetable;
}

}  // namespace spritescope::atari2600
