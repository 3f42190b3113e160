// The workbench's panels, tiled, with tabs and with gaps that can be dragged.
#pragma once

#include "frontend/gui/model/desk.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui {

class Tiles {
public:
    void draw(Desk& desk, Box room);

private:
    void draw_tile(Workbench& bench, Tile& tile, Box box);

    std::array<Panel, panel_count> panels_;
};

}  // namespace spritescope::gui
