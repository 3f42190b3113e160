// The chip's palettes, with the colours of the selected sprite marked.
#include <fmt/core.h>

#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

ImU32 ink_to_read_on(Rgba ground) {
    constexpr int half_bright = 128 * 10;
    return 3 * ground.red + 6 * ground.green + ground.blue > half_bright ? ink::black : ink::white;
}

void draw_palette(const Palette& palette, const Frame& frame, const std::set<Colour>& marked) {
    const int count = static_cast<int>(palette.entries.size());
    const bool roomy = count <= 16;
    const int columns = roomy ? 8 : 32;
    const Box room = room_left();
    const float side = std::floor(room.width() / real(columns));
    const Projection grid{room.min, {side, std::min(side, px(roomy ? 56 : 16))}};
    ImGui::Dummy(grid.box({0, 0, columns, (count + columns - 1) / columns}).size());
    if (!ImGui::IsItemVisible()) return;
    const bool hovered = ImGui::IsItemHovered();

    for (int index = 0; const Colour colour : palette.entries) {
        const Box cell = grid.box({index % columns, index / columns, 1, 1});
        const Rgba rgba = rgba_of(colour, frame);
        const Box patch{cell.min, cell.max - ImVec2(1, 1)};
        fill(patch, colour == transparent ? see_through_ink : ink_of(colour, frame));
        if (marked.contains(colour)) {
            outline(patch, ink::black, px(3));
            outline(patch, ink::focus, px(2));
        }
        if (roomy) {
            paint_text(patch.centre(), std::to_string(index), {ink_to_read_on(rgba), Face::bold}, {0.5F, 1});
            if (colour != transparent)
                paint_text(patch.centre(), hex_byte(colour), {ink_to_read_on(rgba), Face::small}, {0.5F, 0});
        }
        if (hovered && cell.contains(ImGui::GetMousePos())) {
            show_tip(colour == transparent ? fmt::format("Entry {} is transparent", index)
                                           : fmt::format("Entry {} is colour {}\n#{:02X}{:02X}{:02X} on the screen",
                                                         index, hex_byte(colour), rgba.red, rgba.green, rgba.blue));
        }
        ++index;
    }
}

std::set<Colour> colours_of_selection(Workbench& bench) {
    const int index = bench.selected_appearance();
    if (index < 0) return {};
    const Bitmap picture = bench.analysis().picture(index);
    std::set<Colour> colours(picture.pixels.begin(), picture.pixels.end());
    colours.erase(transparent);
    return colours;
}

void draw_palettes(Workbench& bench) {
    const std::set<Colour> marked = colours_of_selection(bench);
    for (const Palette& palette : bench.session().machine().video().palettes()) {
        heading(palette.title);
        draw_palette(palette, bench.analysis().frame, marked);
    }
}

}  // namespace

Panel palettes_panel() {
    return draw_palettes;
}

}  // namespace spritescope::gui
