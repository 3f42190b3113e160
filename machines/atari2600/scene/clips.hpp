// A frame's timetable as 6502 code, cut into clips at the places where other frames are likely to share them.
#pragma once

#include "machines/atari2600/scene/timetable.hpp"

namespace spritescope::atari2600 {

/// The stack holds three bytes for each.
inline constexpr int most_clips = 39;
/// So many of the fullest lines still fit a bank, with the one that ends their clip.
inline constexpr int longest_unbroken_lines = 28;

/// Labels of player.asm.
struct ClipLinks {
    u16 next_clip = 0;
    u16 delay = 0;
};

/// Each fits a 2K bank, and runs at any address.
std::vector<Bytes> make_clips(const Timetable& timetable, ClipLinks links);

}  // namespace spritescope::atari2600
