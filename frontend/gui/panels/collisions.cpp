// The pairs that overlap, beside the chip's own collision registers.
#include <fmt/core.h>

#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"
#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

std::string flag_text(const Collision& collision) {
    if (!collision.latched) return fmt::format("none: {}", collision.reason);
    return collision.visible ? "latched" : fmt::format("latched, unseen: {}", collision.reason);
}

void draw_pair_row(Workbench& bench, const Collision& collision, bool selected) {
    const Analysis& analysis = bench.analysis();
    if (port::row_selectable(selected, 0)) {
        bench.select_pair(collision);
        bench.go_to({analysis.frame.number, collision.clock});
    }
    tip(collision.sentence + "\nClick to go to that moment.");
    ImGui::SameLine(0, 0);
    const ObjectId sprite = bench.selection().sprite;
    short_label(fmt::format("{} + {}", analysis.name(collision.a), analysis.name(collision.b)),
                {collision.a == sprite || collision.b == sprite ? ink::focus : ink::text, Face::bold});
    ImGui::TableNextColumn();
    const ImU32 colour = collision.latched ? ink::collision : ink::faint;
    icon_label(!collision.latched ? Icon::empty : collision.visible ? Icon::full : Icon::half, colour);
    short_label(flag_text(collision), {colour});
    ImGui::TableNextColumn();
    short_label(fmt::format("{}, {}", collision.first.x, collision.first.y));
    ImGui::TableNextColumn();
    label(std::to_string(collision.pixels));
}

/// The first, if the selected pair does not meet in this frame.
int shown_pair(Workbench& bench) {
    const std::vector<Collision>& all = bench.analysis().collisions;
    const auto found = std::ranges::find_if(
        all, [&](const Collision& collision) { return bench.selection().pair == std::pair(collision.a, collision.b); });
    return found == all.end() ? 0 : static_cast<int>(found - all.begin());
}

class CollisionsPanel {
public:
    void operator()(Workbench& bench) {
        ImGui::BeginChild("pairs", {std::floor(room_left().width() * 0.6F), 0});
        draw_pairs(bench);
        ImGui::EndChild();
        ImGui::SameLine(0, px(12));
        ImGui::BeginChild("chip");
        if (!bench.analysis().collisions.empty()) draw_story(bench, shown_pair(bench));
        draw_flags(bench);
        ImGui::EndChild();
    }

private:
    static void draw_pairs(Workbench& bench) {
        const std::vector<Collision>& all = bench.analysis().collisions;
        if (all.empty()) {
            placeholder("No sprites overlap in this frame.");
        } else if (begin_table("pairs", {{"Pair", 66}, {"Flag"}, {"First at", 58}, {"Pixels", 32}})) {
            const int shown = shown_pair(bench);
            rows_in_sight(all.size(), [&](int row) { draw_pair_row(bench, all[row], row == shown); });
            ImGui::EndTable();
        }
    }

    void draw_story(Workbench& bench, int index) {
        const Analysis& analysis = bench.analysis();
        const Collision& collision = analysis.collisions[index];
        paragraph(collision.sentence);
        if (collision.latched && !bench.playback().running()) {
            const std::optional<FlagRead>& read =
                reads_.get(bench.stamp(), [&] { return flag_reads(bench.session()); })[index];
            if (!read) {
                paragraph("The program does not read the flag in this frame or the next.", faint_pen);
            } else {
                label("Next read by", faint_pen);
                ImGui::SameLine(0, px(4));
                code_link(bench, read->place, read->moment, read->sentence);
            }
        }
        breakpoint_chip(bench, "Break on this pair",
                        fmt::format("collision {} {}", analysis.name(collision.a), analysis.name(collision.b)));
    }

    void draw_flags(Workbench& bench) {
        heading("The chip's flags now");
        const std::vector<Register>& all =
            registers_.get(bench.stamp(), [&] { return bench.session().machine().video().registers(); });
        bool row_open = false;
        for (const Register& entry : all) {
            if (!entry.reports_collisions) continue;
            std::vector<Field> raised = entry.fields;
            std::erase_if(raised, [](const Field& field) { return field.value == 0; });
            // Registers with nothing to say share a row.
            if (row_open && raised.empty()) flow(text_size(entry.name + " $00", Face::bold).x, px(14));
            row_open = raised.empty();
            const Scope scope(entry.name);
            label(entry.name, {raised.empty() ? ink::faint : ink::text, Face::bold});
            ImGui::SameLine(0, px(5));
            label(hex_byte(entry.value), {raised.empty() ? ink::faint : ink::text, Face::mono});
            if (raised.empty()) continue;
            flow(field_width(raised.front()));
            field_flow(bench, raised);
        }
    }

    Cached<std::vector<std::optional<FlagRead>>> reads_;
    Cached<std::vector<Register>> registers_;
};

}  // namespace

Panel collisions_panel() {
    return CollisionsPanel();
}

}  // namespace spritescope::gui
