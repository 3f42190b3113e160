// A machine's frames, sprites and colours, painted into the window.
#pragma once

#include "core/formats/png.hpp"
#include "core/video/field.hpp"
#include "frontend/gui/widgets/canvas.hpp"
#include "frontend/gui/widgets/theme.hpp"

namespace spritescope::gui {

/// What a monitor shows, in sprite pixels.
Rect monitor_area(const Frame& frame);

/// Clear for `transparent`.
Rgba rgba_of(Colour colour, const Frame& frame);
ImU32 ink_of(Colour colour, const Frame& frame);
Image image_of(const Bitmap& bitmap, const Frame& frame);

void paint_image(const Image& image, Box box, ImU32 tint = ink::white);
void paint_frame(const Frame& frame, const Projection& projection, ImU32 tint = ink::white);
/// Tells the transcript where the raw frame lies.
void note_picture(const Frame& frame, const Projection& projection);

/// On a ground that shows black and transparent apart, in its true shape, as large as `box` allows.
void paint_thumbnail(const Bitmap& bitmap, const Frame& frame, Box box);
/// As an item of the given size.
void thumbnail(const Bitmap& bitmap, const Frame& frame, ImVec2 size);
/// As an item the size of a letter.
void swatch(ImU32 colour);

inline constexpr ImU32 see_through_ink = IM_COL32(52, 57, 70, 255);

}  // namespace spritescope::gui
