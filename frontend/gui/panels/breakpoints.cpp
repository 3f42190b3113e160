// The breakpoints, and the way to write them.
#include "core/formats/text.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void draw_breakpoint_forms() {
    if (!ImGui::BeginTable("forms", 2)) return;
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed);
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch);
    for (const std::string_view line : split_lines(breakpoint_forms)) {
        const std::size_t gap = std::min(line.find("  "), line.size());
        ImGui::TableNextColumn();
        label(line.substr(0, gap), {ink::faint, Face::mono});
        ImGui::TableNextColumn();
        paragraph(trim(line.substr(gap)), faint_pen);
    }
    ImGui::EndTable();
}

void draw_breakpoint(Workbench& bench, const Breakpoint& breakpoint) {
    const Scope scope(breakpoint.text);
    if (tick_box("Enable " + breakpoint.text, breakpoint.enabled)) {
        breakpoint.enabled ? bench.disable_breakpoint(breakpoint.text) : bench.add_breakpoint(breakpoint.text);
    }
    ImGui::SameLine();
    const std::string text = shortened(breakpoint.text, room_left().width() - button_width("Remove"), Face::mono);
    label(text, {breakpoint.enabled ? ink::text : ink::disabled, Face::mono});
    ImGui::SameLine(0, px(12));
    if (link("Remove")) bench.remove_breakpoint(breakpoint.text);
}

class BreakpointsPanel {
public:
    void operator()(Workbench& bench) {
        const float chips = button_width("Any collision") + button_width("Any overflow") + px(12);
        if (text_field("Type a breakpoint, then Enter", typed_, std::max(px(80), room_left().width() - chips))) {
            if (!trim(typed_).empty()) bench.add_breakpoint(typed_);
        }
        ImGui::SameLine(0, px(8));
        breakpoint_chip(bench, "Any collision", "collision");
        ImGui::SameLine(0, px(4));
        breakpoint_chip(bench, "Any overflow", "overflow");

        ImGui::BeginChild("list");
        for (const Breakpoint& breakpoint : bench.session().breakpoints()) draw_breakpoint(bench, breakpoint);
        if (!bench.session().breakpoints().empty()) heading("Forms");
        draw_breakpoint_forms();
        ImGui::EndChild();
    }

private:
    std::string typed_;
};

}  // namespace

Panel breakpoints_panel() {
    return BreakpointsPanel();
}

}  // namespace spritescope::gui
