// The strips above and below whatever is open.
#pragma once

#include "frontend/gui/model/desk.hpp"
#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui {

void draw_menu_bar(Desk& desk);
/// These two need something to be open.
void draw_toolbar(Desk& desk);
void draw_timeline(Desk& desk, Box box);
void draw_status_bar(Desk& desk, Box box);
/// Floats over the bottom of `room`.
void draw_error(Desk& desk, Box room);

}  // namespace spritescope::gui
