// What the window shows, as text with its places, so that a script can read it and know where to click.
#pragma once

#include <string>
#include <string_view>

#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui::transcript {

/// Until this is called nothing is noted.
void keep_in(std::string path);

/// Names the part of the window that the next notes belong to.
void set_region(std::string_view region);

/// `text` lies in `box` of the current window. What is scrolled out of sight is left out.
void note(std::string_view text, Box box, bool may_be_cut = false);
/// `text` is the last item's.
void note(std::string_view text);

/// Ends a drawing of the window, and replaces the file if that drawing is `worth_keeping`.
void finish(bool worth_keeping);

}  // namespace spritescope::gui::transcript
