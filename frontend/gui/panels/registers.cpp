// The video chip's registers with their decoded bits.
#include <fmt/core.h>

#include "core/formats/text.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void register_row(Workbench& bench, const Register& entry) {
    const Scope scope(entry.name);
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    short_label(entry.name, bold_pen);
    ImGui::TableNextColumn();
    if (const auto value = editable(hex_byte(entry.value), entry.value, 0xFF)) bench.edit({entry.location}, *value);
    tip(fmt::format("%{:08b} = {}\nClick to change it; right-click to break on a write.", entry.value, entry.value));
    if (ImGui::IsItemClicked(ImGuiMouseButton_Right)) {
        bench.add_breakpoint(write_breakpoint(bench.session(), entry.location));
    }
    ImGui::TableNextColumn();
    field_flow(bench, entry.fields);
}

class RegistersPanel {
public:
    void operator()(Workbench& bench) {
        const std::vector<Register>& all =
            registers_.get(bench.stamp(), [&] { return bench.session().machine().video().registers(); });
        text_field("Find a register or a field", filter_, px(200));
        ImGui::SameLine();
        short_label("Click a value to change it.", faint_pen);

        float name_width = 0;
        for (const Register& entry : all) name_width = std::max(name_width, text_size(entry.name, Face::bold).x);
        ImGui::BeginChild("list");
        for (auto first = all.begin(); first != all.end();) {
            const auto end =
                std::find_if(first, all.end(), [&](const Register& next) { return next.group != first->group; });
            draw_group(bench, {first, end}, std::min(name_width, room_left().width() / 3));
            first = end;
        }
        ImGui::EndChild();
    }

private:
    bool wanted(const Register& entry) const {
        std::string words = entry.group + " " + entry.name;
        for (const Field& field : entry.fields) words += " " + field.name;
        return lower_case(words).find(lower_case(trim(filter_))) != std::string::npos;
    }

    void draw_group(Workbench& bench, std::span<const Register> group, float name_width) const {
        if (std::ranges::none_of(group, [this](const Register& entry) { return wanted(entry); })) return;
        const Scope scope(group.front().name);
        heading(group.front().group);
        if (!ImGui::BeginTable("group", 3, ImGuiTableFlags_RowBg | ImGuiTableFlags_PadOuterX)) return;
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, name_width);
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, px(30));
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch);
        for (const Register& entry : group) {
            if (wanted(entry)) register_row(bench, entry);
        }
        ImGui::EndTable();
    }

    Cached<std::vector<Register>> registers_;
    std::string filter_;
};

}  // namespace

Panel registers_panel() {
    return RegistersPanel();
}

}  // namespace spritescope::gui
