#include "frontend/gui/model/layout.hpp"

#include <algorithm>
#include <array>

namespace spritescope::gui {

const char* title_of(PanelId panel) {
    static constexpr std::array<const char*, panel_count> titles = {
        "Screen",  "Beam map", "Sprites",  "Sprite",    "Pixel",  "Line", "Collisions",
        "Flicker", "Patterns", "Palettes", "Registers", "Memory", "CPU",  "Breakpoints"};
    return titles[static_cast<int>(panel)];
}

Layout compact_layout() {
    using enum PanelId;
    return {{0.53F, {{0.67F, {screen, beam_map}}, {0.33F, {collisions, cpu, breakpoints, memory}}}},
            {0.47F, {{0.46F, {sprites, patterns, palettes, registers, flicker}}, {0.54F, {sprite, pixel, line}}}}};
}

Layout wide_layout() {
    using enum PanelId;
    return {{0.40F, {{0.61F, {screen}}, {0.39F, {beam_map}}}},
            {0.31F, {{0.42F, {sprites, flicker}}, {0.58F, {sprite, pixel, line}}}},
            {0.29F,
             {{0.27F, {collisions}}, {0.40F, {registers, patterns, palettes, memory}}, {0.33F, {cpu, breakpoints}}}}};
}

void bring_to_front(Layout& layout, PanelId panel) {
    for (Column& column : layout) {
        for (Tile& tile : column.tiles) {
            const auto found = std::ranges::find(tile.panels, panel);
            if (found != tile.panels.end()) tile.front = static_cast<int>(found - tile.panels.begin());
        }
    }
}

}  // namespace spritescope::gui
