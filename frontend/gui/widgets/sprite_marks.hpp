// What the debugger paints over and beside a picture: boxes, ghosts, collisions, the beam and the lines' load.
#pragma once

#include "core/debug/analysis.hpp"
#include "frontend/gui/model/settings.hpp"
#include "frontend/gui/widgets/buttons.hpp"
#include "frontend/gui/widgets/pictures.hpp"

namespace spritescope::gui {

ImU32 ink_of(SpriteState state);
Icon icon_of(SpriteState state);

void overlay_switches(Overlays& overlays);
void paint_overlays(const Analysis& analysis, Overlays overlays, const Projection& projection);
/// A bright frame that shows on any colour.
void paint_highlight(Box box);

/// Dims the part of `area` that the beam has yet to reach, and marks the beam.
void paint_beam(Point beam, Rect area, const Projection& projection);

/// The part of `room` for the picture, and the part for its load bars.
std::pair<Box, Box> split_off_load(Box room);

/// An item that fills `box` with a bar for each line, level with the picture. Returns the line that was clicked.
std::optional<int> line_load(const Analysis& analysis, const Projection& projection, Box box,
                             std::optional<int> selected_line = {});

}  // namespace spritescope::gui
