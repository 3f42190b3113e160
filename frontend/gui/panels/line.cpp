// The selected line: who was in and who was out, then all that happened along it.
#include <fmt/core.h>

#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void draw_line_members(Workbench& bench, const LineResult& line, bool dropped) {
    if (std::ranges::count(line.entries, dropped, &LineEntry::dropped) == 0) return;
    ImGui::AlignTextToFramePadding();
    label(dropped ? "Out" : "In   ", {dropped ? ink::lost : ink::faint});
    for (const LineEntry& entry : line.entries) {
        if (entry.dropped != dropped) continue;
        const bool wasted = entry.blank && !dropped;
        const std::string help = fmt::format("It needs {} of the line's {} {}{}.", entry.cost, line.load.limit,
                                             bench.session().chip().load_unit, wasted ? ", and shows nothing" : "");
        sprite_chip(bench, entry.sprite, entry.appearance,
                    dropped  ? ink::lost
                    : wasted ? ink::faint
                             : ink::white,
                    help);
    }
}

void draw_line_item(Workbench& bench, const LineExplanation::Item& item, int y) {
    const Moment moment{bench.analysis().frame.number, item.clock};
    const std::string place =
        item.beam.y == y ? std::to_string(item.beam.x) : fmt::format("{} on {}", item.beam.x, item.beam.y);
    if (link(place, fmt::format("Line {}, x {}\nGo to that moment.", item.beam.y, item.beam.x))) bench.go_to(moment);
    ImGui::TableNextColumn();
    const Box room = room_left();
    const float link_width = item.place ? std::min(text_size(item.place->text).x, std::floor(room.width() * 0.55F)) : 0;
    const std::string sentence = shortened(item.sentence, room.width() - link_width - px(8));
    label(sentence, {item.kind == "strobe" ? ink::lost : ink::text});
    if (sentence != item.sentence) tip(item.sentence);
    if (!item.place) return;
    ImGui::SameLine(0, room.max.x - link_width - last_item().max.x);
    code_link(bench, *item.place, moment);
}

class LinePanel {
public:
    void operator()(Workbench& bench) {
        const std::optional<int> y = bench.selection().line;
        if (!y) {
            placeholder("Click a bar beside the screen to see who was in and who was out on that line.");
            return;
        }
        const LineExplanation& explanation = explanation_.get(bench.stamp(), [&] {
            try {
                return explain_line(bench.session(), *y);
            } catch (const InputError&) {
                return LineExplanation{*y, fmt::format("This frame has no line {}.", *y)};
            }
        });
        if (icon_button(Icon::backwards, "Line above")) bench.select_line(*y - 1);
        ImGui::SameLine(0, px(2));
        if (icon_button(Icon::forwards, "Line below")) bench.select_line(*y + 1);
        ImGui::SameLine();
        paragraph(explanation.sentence, bold_pen);
        if (explanation.load) {
            draw_line_members(bench, *explanation.load, false);
            draw_line_members(bench, *explanation.load, true);
        }
        if (explanation.items.empty() ||
            !begin_table("items", {{"At x", 70}, {"What happened, and the instruction that did it"}}, false)) {
            return;
        }
        rows_in_sight(explanation.items.size(), [&](int row) { draw_line_item(bench, explanation.items[row], *y); });
        ImGui::EndTable();
    }

private:
    Cached<LineExplanation> explanation_;
};

}  // namespace

Panel line_panel() {
    return LinePanel();
}

}  // namespace spritescope::gui
