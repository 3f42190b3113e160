// Turns the sprites of a line into the probe's rows, with the reason why each dot is hidden or cannot collide.
#pragma once

#include "machines/msx2/debug/appearance_log.hpp"

namespace spritescope::msx2 {

/// Adds a row for each of `line`'s sprites, and the line's load.
void add_rows(Scan scan, AppearanceLog& appearances, int y, Clock clock, const SpriteLine& line);

/// Sets how the dots of the rows last added look from `first_x` on, by the palette and switches of the moment.
void colour_rows(Scan scan, const SpriteLine& line, int first_x);

}  // namespace spritescope::msx2
