// Where the workbench's panels lie: columns of tiles, each tile a row of tabs.
#pragma once

#include <vector>

namespace spritescope::gui {

enum class PanelId {
    screen,
    beam_map,
    sprites,
    sprite,
    pixel,
    line,
    collisions,
    flicker,
    patterns,
    palettes,
    registers,
    memory,
    cpu,
    breakpoints,
};
inline constexpr int panel_count = static_cast<int>(PanelId::breakpoints) + 1;

const char* title_of(PanelId panel);

/// Shares are parts of 1.
struct Tile {
    float share = 1;
    std::vector<PanelId> panels;
    int front = 0;
    friend bool operator==(const Tile&, const Tile&) = default;
};

struct Column {
    float share = 1;
    std::vector<Tile> tiles;
    friend bool operator==(const Column&, const Column&) = default;
};

using Layout = std::vector<Column>;

inline constexpr float smallest_share = 0.15F;

/// Each has every panel once.
Layout compact_layout();
Layout wide_layout();

void bring_to_front(Layout& layout, PanelId panel);

}  // namespace spritescope::gui
