// The V9938's raster, in ticks of its 21 MHz clock from the start of a line's sync pulse.
#pragma once

#include "core/video/beam.hpp"

namespace spritescope::msx2 {

inline constexpr double ticks_per_second = 21'477'270;
inline constexpr int ticks_per_cycle = 6;  ///< of the Z80
inline constexpr int ticks_per_dot = 4;
inline constexpr int ticks_per_line = 1368;
inline constexpr Clock never = end_of_frame;

inline constexpr int latch_tick = 144;        ///< the mode, BL, SPD and the horizontal adjustment take effect
inline constexpr int left_border_tick = 202;  ///< the display area opens and closes, and F rises
inline constexpr int first_dot_tick = 258;    ///< with R#18 = 0, outside the text modes

inline constexpr int dots_per_line = 256;
inline constexpr int text_dots_per_line = 240;
inline constexpr int text_indent = 9;  ///< dots

/// The lines of a frame that a television system gives.
struct Standard {
    int lines;
    int first_display_line;  ///< of 212, with R#18 = 0
};
inline constexpr Standard ntsc_standard{262, 32};
inline constexpr Standard pal_standard{313, 59};

}  // namespace spritescope::msx2
