// The list of sprites, with each group together and drawn as one figure.
#include <fmt/core.h>

#include "core/debug/phrases.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"
#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

std::string state_text(const SpriteResult& result) {
    std::string text;
    for (const std::string_view code : result.reasons()) text.append(text.empty() ? "" : ", ").append(code);
    return text.empty() ? std::string(name_of(result.state)) : text;
}

/// Leaves out what is zero, and what has a column of its own.
std::string fields_text(const Appearance& appearance) {
    std::string text;
    for (const Field& field : appearance.fields) {
        const bool is_flag = field.stored && field.stored->high == field.stored->low;
        const bool is_place = field.name.size() == 1;
        if (is_place || (field.value == 0 && (is_flag || field.meaning.empty()))) continue;
        text += (text.empty() ? "" : ", ") + field.name;
        if (!is_flag || !field.meaning.empty()) text += " " + value_text(field);
    }
    return text;
}

/// Starts a row that selects `appearance`. Returns false if it is out of sight.
bool begin_sprite_row(Workbench& bench, int appearance, bool selected, float height) {
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    if (port::row_selectable(selected, height)) {
        bench.select_appearance(appearance);
        bench.reveal(PanelId::sprite);
    }
    ImGui::SetCursorScreenPos(corner);
    return ImGui::IsItemVisible();
}

/// Moves to the next cell, and down to the middle of a row of that height.
void next_cell(float height) {
    ImGui::TableNextColumn();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + std::floor((height - ImGui::GetFontSize()) / 2));
}

void place_cell(Rect box, float height) {
    next_cell(height);
    short_label(fmt::format("{}, {}", box.x, box.y));
}

/// A narrow table lacks these.
void last_cells(Rect box, const std::string& fields, float height) {
    if (ImGui::TableGetColumnIndex() + 1 == ImGui::TableGetColumnCount()) return;
    next_cell(height);
    short_label(fmt::format("{}×{}", box.width, box.height), faint_pen);
    next_cell(height);
    short_label(fields, faint_pen);
}

void group_row(Workbench& bench, int leader, std::size_t members) {
    const Analysis& analysis = bench.analysis();
    const float height = px(44);
    const Scope scope(-1 - leader);
    if (!begin_sprite_row(bench, leader, false, height)) return;
    Rect box;
    ImGui::TableNextColumn();
    thumbnail(analysis.group_picture(leader, box), analysis.frame, {height, height});
    next_cell(height);
    label("Group", faint_pen);
    place_cell(box, height);
    next_cell(height);
    short_label(count_phrase(static_cast<i64>(members), "sprite") + " as one", faint_pen);
    last_cells(box, {}, height);
}

void sprite_row(Workbench& bench, int index, bool selected, bool follower) {
    const Analysis& analysis = bench.analysis();
    const Appearance& appearance = analysis.probe.appearances[index];
    const SpriteResult& result = analysis.sprites[index];
    const std::string& name = analysis.name(appearance.sprite);
    const float height = px(20);
    const Scope scope(index);
    if (!begin_sprite_row(bench, index, selected, height)) return;

    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + px(3));
    const bool shown = !bench.session().view().hides(appearance.sprite);
    if (tick_box("Draw " + name, shown)) bench.set_shown(appearance.sprite, !shown);
    tip("Draw it in the picture");
    ImGui::TableNextColumn();
    if (follower) {
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        fill(Box::at(corner + ImVec2(px(8), -px(2)), {px(2), height + px(4)}), ink::disabled);
        ImGui::SetCursorScreenPos(corner + ImVec2(px(16), 0));
    }
    thumbnail(analysis.picture(index), analysis.frame, {px(28), height});
    next_cell(height);
    label(name, bold_pen);
    place_cell(appearance.box, height);
    next_cell(height);
    const ImU32 colour = appearance.in_use ? ink_of(result.state) : ink::faint;
    icon_label(icon_of(result.state), colour);
    short_label(state_text(result), {result.state == SpriteState::shown ? ink::text : colour});
    if (!result.findings.empty()) tip(result.findings.front().sentence);
    last_cells(appearance.box, fields_text(appearance), height);
}

class SpritesPanel {
public:
    void operator()(Workbench& bench) {
        draw_filters(bench.analysis());
        const int selected = bench.selected_appearance();
        const std::vector<std::vector<int>> groups = listed_groups(bench.analysis(), selected);
        if (groups.empty()) {
            placeholder(only_lost_ ? "Every sprite is wholly shown." : "No sprite is in use in this frame.");
            return;
        }
        std::vector<TableColumn> columns{{"", 14}, {"", 44}, {"Sprite", 40}, {"x, y", 62}, {"State"}};
        if (room_left().width() >= px(500)) {
            columns.back().width = 128;
            columns.insert(columns.end(), {{"Size", 58}, {"Fields"}});
        }
        if (!begin_table("sprites", columns)) return;
        const std::pair chosen(bench.selection().sprite, bench.selection().showing);
        const bool newly_selected = std::exchange(last_choice_, chosen) != chosen;
        for (const std::vector<int>& group : groups) {
            if (group.size() > 1) group_row(bench, group.front(), group.size());
            for (const int index : group) {
                sprite_row(bench, index, index == selected, group.size() > 1);
                if (index == selected && newly_selected && !ImGui::IsWindowHovered()) ImGui::SetScrollHereY();
            }
        }
        ImGui::EndTable();
    }

private:
    void draw_filters(const Analysis& analysis) {
        int used = 0;
        int lost = 0;
        for (std::size_t index = 0; const Appearance& appearance : analysis.probe.appearances) {
            used += appearance.in_use ? 1 : 0;
            lost += appearance.in_use && analysis.sprites[index].state != SpriteState::shown ? 1 : 0;
            ++index;
        }
        const Scope scope("filters");
        if (chip(fmt::format("{} in use", used), !only_lost_)) only_lost_ = false;
        ImGui::SameLine(0, px(4));
        if (chip(fmt::format("{} not wholly shown", lost), only_lost_, "List only these.",
                 lost > 0 ? ink::lost : ink::text)) {
            only_lost_ = !only_lost_;
        }
        ImGui::SameLine(0, px(4));
        if (chip(fmt::format("{} unused", std::ssize(analysis.sprites) - used), with_unused_, "List these too.")) {
            with_unused_ = !with_unused_;
        }
    }

    /// Each begins with its leader.
    std::vector<std::vector<int>> listed_groups(const Analysis& analysis, int selected) const {
        std::vector<std::vector<int>> groups(analysis.sprites.size());
        for (int index = 0; index < std::ssize(groups); ++index) {
            const bool wanted = (with_unused_ || analysis.probe.appearances[index].in_use) &&
                                (!only_lost_ || analysis.sprites[index].state != SpriteState::shown);
            if (!wanted && index != selected) continue;
            const int parent = only_lost_ ? -1 : analysis.parent_of(index);
            groups[parent >= 0 && !groups[parent].empty() ? parent : index].push_back(index);
        }
        std::erase_if(groups, [](const std::vector<int>& group) { return group.empty(); });
        return groups;
    }

    bool only_lost_ = false;
    bool with_unused_ = false;
    std::pair<ObjectId, int> last_choice_{no_object, 0};
};

}  // namespace

Panel sprites_panel() {
    return SpritesPanel();
}

}  // namespace spritescope::gui
