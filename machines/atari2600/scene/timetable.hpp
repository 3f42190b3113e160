// When each TIA register is written in one frame.
//
// A line is 14 slots of five cycles, which is LDA # and STA. Five cycles are 15 pixels, and HMOVE moves up to 15, so a
// reset at the end of some slot reaches every position. HMOVE follows the slots, at cycle 73, where it moves only to
// the left and does not blank the start of the next line.
#pragma once

#include <optional>

#include "machines/atari2600/scene/turn.hpp"

namespace spritescope::atari2600 {

inline constexpr int slots_per_line = 14;
inline constexpr int slot_cycles = 5;
/// Blanked lines above the stage: one for each object, as all five may need a reset in the same slot.
inline constexpr int lead_lines = object::movable;

struct Store {
    u8 address = reg::vsync;  ///< the kernel never writes VSYNC, so this marks a free slot
    u8 value = 0;

    bool is_free() const { return address == reg::vsync; }
};

struct KernelLine {
    std::array<Store, slots_per_line> slots{};
    bool hmove = false;
    bool draws = false;  ///< some object has its turn
    bool moves = false;  ///< some object is reset

    /// Whether there is time after its last store to go on to another clip.
    bool can_end_clip() const;
};

struct Timetable {
    std::array<KernelLine, lead_lines + scene::stage_height> lines{};
    /// A line of the stage that ran out of time. The timetable is then of no use.
    std::optional<int> overrun{};

    KernelLine& line(int y) { return lines[lead_lines + y]; }
};

/// The turns of one object must not overlap, and must suit each other as a `Lineup` demands.
Timetable make_timetable(std::vector<Turn> turns);

}  // namespace spritescope::atari2600
