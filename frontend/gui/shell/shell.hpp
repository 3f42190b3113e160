// All that the window draws: its bars, and between them the gallery, a workbench or a comparison.
#pragma once

#include "frontend/gui/shell/dialogs.hpp"
#include "frontend/gui/shell/gallery.hpp"
#include "frontend/gui/shell/side_by_side.hpp"
#include "frontend/gui/shell/tiles.hpp"

namespace spritescope::gui {

class Shell {
public:
    void draw(Desk& desk);
    /// Does a piece of whatever the last drawing lacked, and returns whether there was any.
    bool catch_up() { return gallery_.make_next_picture(); }

private:
    void draw_middle(Desk& desk, Box room);

    Gallery gallery_;
    Dialogs dialogs_;
    Tiles tiles_;
    SideBySide side_by_side_;
    int openings_ = 0;
};

}  // namespace spritescope::gui
