#include "frontend/gui/shell/tiles.hpp"

#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/widgets/buttons.hpp"
#include "frontend/gui/widgets/canvas.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

using Axis = float ImVec2::*;

/// Returns how far the pointer has dragged the gap along `axis`.
float drag_gap(Box gap, Axis axis) {
    ImGui::SetCursorScreenPos(gap.min);
    ImGui::InvisibleButton("gap", {std::max(gap.width(), 1.0F), std::max(gap.height(), 1.0F)});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
        ImGui::SetMouseCursor(axis == &ImVec2::x ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        fill(gap.grown(-px(2)), ink::accent);
    }
    return ImGui::IsItemActive() ? ImGui::GetMousePos().*axis - gap.centre().*axis : 0;
}

/// Cuts `room` along `axis` by the shares of `parts`, which a drag on a gap changes.
template <class Part, class Draw>
void share_out(std::vector<Part>& parts, Box room, Axis axis, Draw draw) {
    const float gap = px(6);
    float total = 0;
    for (const Part& part : parts) total += part.share;
    const float unit = (room.size().*axis + gap) / total;
    Box box = room;
    for (int index = 0; index < std::ssize(parts); ++index) {
        const Scope scope(index);
        const bool last = index + 1 == std::ssize(parts);
        box.max.*axis = last ? room.max.*axis : std::round(box.min.*axis + parts[index].share * unit) - gap;
        draw(parts[index], box);
        if (last) break;
        box.min.*axis = std::exchange(box.max.*axis, box.max.*axis + gap);
        if (const float moved = drag_gap(box, axis); moved != 0) {
            const float both = parts[index].share + parts[index + 1].share;
            const float least = std::min(smallest_share, both / 2);
            parts[index].share = std::clamp(parts[index].share + moved / unit, least, both - least);
            parts[index + 1].share = both - parts[index].share;
        }
        box.min.*axis = box.max.*axis;
    }
}

Panel make_panel(PanelId id) {
    switch (id) {
    case PanelId::screen: return screen_panel();
    case PanelId::beam_map: return beam_map_panel();
    case PanelId::sprites: return sprites_panel();
    case PanelId::sprite: return sprite_panel();
    case PanelId::pixel: return pixel_panel();
    case PanelId::line: return line_panel();
    case PanelId::collisions: return collisions_panel();
    case PanelId::flicker: return flicker_panel();
    case PanelId::patterns: return patterns_panel();
    case PanelId::palettes: return palettes_panel();
    case PanelId::registers: return registers_panel();
    case PanelId::memory: return memory_panel();
    case PanelId::cpu: return cpu_panel();
    case PanelId::breakpoints: break;
    }
    return breakpoints_panel();
}

}  // namespace

void Tiles::draw(Desk& desk, Box room) {
    Workbench& bench = *desk.workbench();
    Layout& layout = room.width() >= px(1680) && room.height() >= px(800) ? desk.settings.wide : desk.settings.compact;
    if (const std::optional<PanelId> panel = bench.take_revealed()) bring_to_front(layout, *panel);
    if (desk.screen_only) {
        Tile screen{1, {PanelId::screen}};
        draw_tile(bench, screen, room);
        return;
    }
    share_out(layout, room, &ImVec2::x, [&](Column& column, Box strip) {
        share_out(column.tiles, strip, &ImVec2::y, [&](Tile& tile, Box box) { draw_tile(bench, tile, box); });
    });
}

void Tiles::draw_tile(Workbench& bench, Tile& tile, Box box) {
    const Clip clip(box);
    fill(box, ink::panel, px(5));
    transcript::set_region("Tabs");
    ImGui::SetCursorScreenPos(box.min + ImVec2(px(2), 0));
    for (int index = 0; const PanelId panel : tile.panels) {
        if (index > 0) ImGui::SameLine(0, 0);
        if (tab(title_of(panel), index == tile.front)) tile.front = index;
        ++index;
    }
    const float top = last_item().max.y;
    fill({{box.min.x, top}, {box.max.x, top + 1}}, ink::desk);

    const PanelId front = tile.panels[tile.front];
    transcript::set_region(title_of(front));
    ImGui::SetCursorScreenPos({box.min.x, top + 1});
    port::begin_padded_child(title_of(front), {box.width(), std::max(1.0F, box.max.y - top - 1)});
    Panel& panel = panels_[static_cast<int>(front)];
    if (!panel) panel = make_panel(front);
    panel(bench);
    ImGui::EndChild();
}

}  // namespace spritescope::gui
