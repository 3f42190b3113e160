// Colours, fonts and sizes.
#pragma once

#include <imgui.h>

namespace spritescope::gui {

/// Meanings differ in blue against orange and in lightness, never in red against green.
namespace ink {
inline constexpr ImU32 desk = IM_COL32(14, 16, 21, 255);
inline constexpr ImU32 panel = IM_COL32(27, 30, 38, 255);
inline constexpr ImU32 well = IM_COL32(18, 20, 26, 255);
inline constexpr ImU32 raised = IM_COL32(44, 49, 62, 255);
inline constexpr ImU32 hovered = IM_COL32(60, 67, 84, 255);
inline constexpr ImU32 chosen = IM_COL32(36, 72, 108, 255);
inline constexpr ImU32 text = IM_COL32(226, 230, 238, 255);
inline constexpr ImU32 faint = IM_COL32(146, 155, 173, 255);
inline constexpr ImU32 disabled = IM_COL32(92, 100, 117, 255);
inline constexpr ImU32 accent = IM_COL32(98, 184, 240, 255);
inline constexpr ImU32 bar = IM_COL32(74, 135, 176, 255);
inline constexpr ImU32 lost = IM_COL32(245, 160, 40, 255);
inline constexpr ImU32 collision = IM_COL32(240, 130, 205, 255);
inline constexpr ImU32 focus = IM_COL32(250, 235, 100, 255);
inline constexpr ImU32 violet = IM_COL32(140, 125, 250, 255);
inline constexpr ImU32 black = IM_COL32(0, 0, 0, 255);
inline constexpr ImU32 white = IM_COL32(255, 255, 255, 255);
}  // namespace ink

constexpr ImU32 faded(ImU32 colour, float opacity) {
    return (colour & ~IM_COL32_A_MASK) | static_cast<ImU32>(opacity * 255) << IM_COL32_A_SHIFT;
}

enum class Face { text, bold, mono, small, title };

/// Between frames. Does nothing if neither figure changed; see `Display` for their meaning.
void apply_theme(float scale, float density);

ImFont* font_of(Face face);

/// A length given for 96 dots an inch, in whole units of the window.
float px(float length);

}  // namespace spritescope::gui
