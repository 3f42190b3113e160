// Text on the screen. It may be anybody's: "%", "##" and control characters are shown, never obeyed.
#pragma once

#include <string>
#include <string_view>

#include "frontend/gui/widgets/geometry.hpp"
#include "frontend/gui/widgets/theme.hpp"

namespace spritescope::gui {

struct Pen {
    ImU32 colour = ink::text;
    Face face = Face::text;
};

inline constexpr Pen faint_pen{ink::faint};
inline constexpr Pen bold_pen{ink::text, Face::bold};
inline constexpr Pen mono_pen{ink::text, Face::mono};

ImVec2 text_size(std::string_view text, Face face = Face::text);
/// `text`, cut short with "..." where it is wider than `width`.
std::string shortened(std::string_view text, float width, Face face = Face::text);

void label(std::string_view text, Pen pen = {});
/// Cut short at the right edge, with the whole in a tooltip.
void short_label(std::string_view text, Pen pen = {});
void paragraph(std::string_view text, Pen pen = {});
void heading(std::string_view text);
/// In the middle of a panel that has nothing else to show.
void placeholder(std::string_view text);

/// Outside the flow of items. `pivot` says which point of the text lies at `place`: (1, 0) is its top right.
Box paint_text(ImVec2 place, std::string_view text, Pen pen = {}, ImVec2 pivot = {});
/// Wrapped to `box` and cut off at its foot. Returns whether all of it shows.
bool paint_paragraph(Box box, std::string_view text, Pen pen = {});

/// Lines are parted by "\n".
void show_tip(std::string_view text);
/// While the last item is hovered.
void tip(std::string_view text);

/// Puts the next item beside the last if `width` still fits there.
void flow(float width, float gap = -1);

}  // namespace spritescope::gui
