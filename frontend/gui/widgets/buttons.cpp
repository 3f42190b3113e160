#include "frontend/gui/widgets/buttons.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include <numbers>

#include "core/formats/text.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

ImVec2 middle() {
    return {0.5F, 0.5F};
}

bool plain_button(std::string_view name, ImVec2 size, ImU32 fill) {
    const Scope scope(name);
    ImGui::PushStyleColor(ImGuiCol_Button, fill);
    const bool clicked = ImGui::Button("##button", size);
    ImGui::PopStyleColor();
    return clicked;
}

bool titled_button(std::string_view title, std::string_view help, ImU32 fill, ImU32 colour) {
    const bool clicked = plain_button(title, {button_width(title), 0}, fill);
    paint_text(last_item().centre(), title, {colour}, middle());
    tip(help);
    return clicked;
}

/// Makes the text just shown answer to the mouse.
bool text_was_clicked(ImU32 underline) {
    if (!ImGui::IsItemHovered()) return false;
    const Box box = last_item();
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    ImGui::GetWindowDrawList()->AddRectFilled({box.min.x, box.max.y}, {box.max.x, box.max.y + 1}, underline);
    return ImGui::IsMouseClicked(ImGuiMouseButton_Left);
}

std::optional<unsigned> ask_for_value(unsigned value, unsigned most) {
    static std::string typed;  // only one such question is open at a time
    if (ImGui::IsWindowAppearing()) {
        typed = std::to_string(value);
        ImGui::SetKeyboardFocusHere();
    }
    std::optional<i64> answer;
    const bool entered = text_field("value", typed, px(70));
    if (entered) answer = parse_number(trim(typed));
    ImGui::SameLine();
    if (button("-")) answer = i64{value} - 1;
    ImGui::SameLine(0, px(3));
    if (button("+")) answer = i64{value} + 1;
    label(fmt::format("0 to {0}, or $0 to ${0:X}", most), faint_pen);

    if (!answer || *answer < 0 || *answer > most) return std::nullopt;
    typed = std::to_string(*answer);
    if (entered) ImGui::CloseCurrentPopup();
    return static_cast<unsigned>(*answer);
}

}  // namespace

void paint_icon(Icon icon, ImVec2 centre, ImU32 colour) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto at = [&](float x, float y) { return floored(centre) + ImVec2(px(x), px(y)); };
    const float stroke = px(3) / 2;
    const float radius = px(9) / 2;
    colour = ImGui::GetColorU32(colour);
    switch (icon) {
    case Icon::run: list.AddTriangleFilled(at(-4, -6), at(6, 0), at(-4, 6), colour); break;
    case Icon::backwards: list.AddTriangleFilled(at(3, -5), at(3, 5), at(-4, 0), colour); break;
    case Icon::forwards: list.AddTriangleFilled(at(-3, -5), at(4, 0), at(-3, 5), colour); break;
    case Icon::pause:
        list.AddRectFilled(at(-4, -5), at(-1, 5), colour);
        list.AddRectFilled(at(2, -5), at(5, 5), colour);
        break;
    case Icon::close:
        list.AddLine(at(-4, -4), at(4, 4), colour, stroke);
        list.AddLine(at(-4, 4), at(4, -4), colour, stroke);
        break;
    case Icon::full: list.AddCircleFilled(at(0, 0), radius, colour); break;
    case Icon::half:
        list.PathArcTo(at(0, 0), radius, std::numbers::pi_v<float> / 2, std::numbers::pi_v<float> * 3 / 2);
        list.PathFillConvex(colour);
        [[fallthrough]];
    case Icon::empty: list.AddCircle(at(0, 0), radius, colour, 0, stroke); break;
    }
}

void icon_label(Icon icon, ImU32 colour) {
    label("   ");
    paint_icon(icon, last_item().centre(), colour);
    ImGui::SameLine(0, px(4));
}

float button_width(std::string_view title) {
    return text_size(title).x + 2 * ImGui::GetStyle().FramePadding.x;
}

bool button(std::string_view title, std::string_view help) {
    return titled_button(title, help, ink::raised, ink::text);
}

bool icon_button(Icon icon, std::string_view name, std::string_view help) {
    const bool clicked = plain_button(name, {ImGui::GetFrameHeight(), 0}, ink::raised);
    paint_icon(icon, last_item().centre(), ink::text);
    transcript::note(name);
    tip(help.empty() ? name : help);
    return clicked;
}

bool chip(std::string_view title, bool on, std::string_view help, ImU32 colour) {
    const bool clicked =
        titled_button(title, help, on ? ink::chosen : 0, on || colour != ink::text ? colour : ink::faint);
    if (!on) ImGui::GetWindowDrawList()->AddRect(last_item().min, last_item().max, ink::hovered, px(4));
    return clicked;
}

std::size_t choice(const std::vector<std::string>& titles, std::size_t chosen, float room) {
    for (const std::string& title : titles) room -= button_width(title) + px(4);
    const bool folded = room < 0;
    if (folded && chip(titles[chosen] + "...", true, "Choose another.")) ImGui::OpenPopup("choice");
    if (folded && !ImGui::BeginPopup("choice")) return chosen;
    std::size_t now = chosen;
    for (std::size_t index = 0; index < titles.size(); ++index) {
        if (!folded && index > 0) ImGui::SameLine(0, px(4));
        if (folded ? menu_item(titles[index], {}, index == chosen) : chip(titles[index], index == chosen)) now = index;
    }
    if (folded) ImGui::EndPopup();
    return now;
}

bool tab(std::string_view title, bool in_front) {
    const Scope scope(title);
    const bool clicked = ImGui::InvisibleButton("tab", {button_width(title) + px(4), px(26)});
    const Box box = last_item();
    const bool lit = in_front || ImGui::IsItemHovered();
    paint_text(box.centre(), title, {lit ? ink::text : ink::faint}, middle());
    if (in_front) {
        ImGui::GetWindowDrawList()->AddRectFilled({box.min.x + px(6), box.max.y - px(2)},
                                                  {box.max.x - px(6), box.max.y}, ink::accent);
    }
    return clicked;
}

bool tick_box(std::string_view name, bool on) {
    const Scope scope(name);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    const bool clicked = ImGui::Checkbox("##tick", &on);
    ImGui::PopStyleVar();
    transcript::note(name);
    return clicked;
}

bool link(std::string_view title, std::string_view help, Face face) {
    label(shortened(title, room_left().width(), face), {ink::accent, face});
    tip(help);
    return text_was_clicked(ink::accent);
}

bool list_item(std::string_view title, bool selected, Pen pen) {
    const Scope scope(title);
    const Box room = room_left();
    const bool clicked = ImGui::Selectable("##item", selected, ImGuiSelectableFlags_DontClosePopups);
    if (ImGui::IsItemVisible()) paint_text(room.min, shortened(title, room.width(), pen.face), pen);
    return clicked;
}

bool begin_menu(const char* title, bool enabled) {
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2(0, ImGui::GetStyle().FramePadding.y / 2);
    transcript::note(title, Box::at(corner, text_size(title)));
    return ImGui::BeginMenu(title, enabled);
}

bool menu_item(std::string_view title, std::string_view keys, bool ticked, bool enabled) {
    // ImGui would cut a title at "##", so it gets blanks of the same width and the title is painted over them.
    const Scope scope(title);
    const std::string blanks(static_cast<std::size_t>(text_size(title).x / text_size(" ").x) + 1, ' ');
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const bool clicked = ImGui::MenuItem(blanks.c_str(), std::string(keys).c_str(), ticked, enabled);
    paint_text(corner, title, {enabled ? ink::text : ink::disabled});
    return clicked;
}

bool text_field(const char* hint, std::string& text, float width) {
    const Scope scope(hint);
    ImGui::SetNextItemWidth(width);
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 1);
    const bool entered = ImGui::InputTextWithHint(
        "##field", hint, &text, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopStyleVar();
    transcript::note(ImGui::IsItemActive() ? "Typing: " + text : hint);
    return entered;
}

std::optional<unsigned> editable(std::string_view text, unsigned value, unsigned most, Pen pen) {
    label(text, pen);
    if (text_was_clicked(pen.colour)) {
        if (most == 1) return 1 - value;
        ImGui::OpenPopup("edit");
    }
    if (!ImGui::BeginPopup("edit")) return std::nullopt;
    const std::optional<unsigned> answer = ask_for_value(value, most);
    ImGui::EndPopup();
    return answer;
}

bool begin_table(const char* name, const std::vector<TableColumn>& columns, bool scrolls) {
    const ImGuiTableFlags flags = ImGuiTableFlags_RowBg | ImGuiTableFlags_PadOuterX;
    if (!ImGui::BeginTable(name, static_cast<int>(columns.size()), flags | (scrolls ? ImGuiTableFlags_ScrollY : 0))) {
        return false;
    }
    for (const TableColumn& column : columns) {
        const auto sizing = column.width > 0 ? ImGuiTableColumnFlags_WidthFixed : ImGuiTableColumnFlags_WidthStretch;
        ImGui::TableSetupColumn(nullptr, sizing, column.width > 0 ? px(column.width) : 1);
    }
    if (scrolls) ImGui::TableSetupScrollFreeze(0, 1);
    ImGui::TableNextRow();
    for (const TableColumn& column : columns) {
        ImGui::TableNextColumn();
        label(column.title, {ink::faint, Face::small});
    }
    return true;
}

}  // namespace spritescope::gui
