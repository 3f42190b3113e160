// The workbench's panels. Each draws into the current ImGui window, and keeps its own zoom, scroll and caches.
#pragma once

#include "frontend/gui/model/workbench.hpp"

namespace spritescope::gui {

using Panel = std::function<void(Workbench&)>;

Panel screen_panel();
Panel beam_map_panel();
Panel sprites_panel();
Panel sprite_panel();
Panel pixel_panel();
Panel line_panel();
Panel collisions_panel();
Panel flicker_panel();
Panel patterns_panel();
Panel palettes_panel();
Panel registers_panel();
Panel memory_panel();
Panel cpu_panel();
Panel breakpoints_panel();

}  // namespace spritescope::gui
