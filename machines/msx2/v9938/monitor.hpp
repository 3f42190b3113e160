// Where the raster falls in a Frame: 288 dots by 240 lines, which hold the display and a border at any R#18.
#pragma once

#include "machines/msx2/v9938/inks.hpp"

namespace spritescope::msx2::monitor {

inline constexpr int left_border = 16;  ///< dots
inline constexpr int columns = (dots_per_line + 2 * left_border) * columns_per_dot;
inline constexpr int rows = 240;
inline constexpr int top_border = 14;  ///< above 212 lines

/// The raw frame of a text mode, or one that grew to 212 lines on the way down, can reach past what is visible.
inline constexpr int stride = columns + 16;
inline constexpr int stored_rows = rows + 4;

/// The column of x = 0.
constexpr int first_column(int indent) {
    return (left_border + indent) * columns_per_dot;
}

/// The first column of the dot that the beam is on, from the left border on.
constexpr int column_at(int tick) {
    return (tick - first_dot_tick + left_border * ticks_per_dot) / ticks_per_dot * columns_per_dot;
}

constexpr int row_of(int line, Standard standard) {
    return line - standard.first_display_line + top_border;
}

}  // namespace spritescope::msx2::monitor
