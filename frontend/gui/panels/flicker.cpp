// Load and flicker over the last second's frames.
#include <fmt/core.h>

#include "core/debug/statistics.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"
#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

void share_bar(int part, int whole) {
    const Box room = room_left();
    const float width = room.width() * real(part) / real(std::max(whole, 1));
    fill(Box::at(room.min, {width, ImGui::GetFontSize()}), faded(ink::lost, 0.35F));
    label(fmt::format("{} of {}", part, whole), {part > 0 ? ink::text : ink::faint});
}

void draw_flicker_by_sprite(Workbench& bench, const Statistics& statistics) {
    if (!begin_table("sprites", {{"Sprite", 40}, {"Frames lost to the limit"}})) return;
    std::vector<std::pair<ObjectId, Statistics::Sprite>> rows(statistics.sprites.begin(), statistics.sprites.end());
    std::ranges::stable_sort(rows, {}, [](const auto& row) { return -row.second.frames_lost; });
    rows_in_sight(rows.size(), [&](int row) {
        const auto& [sprite, counts] = rows[row];
        if (port::row_selectable(sprite == bench.selection().sprite, 0)) bench.select_sprite(sprite);
        ImGui::SameLine(0, 0);
        label(bench.analysis().name(sprite), bold_pen);
        ImGui::TableNextColumn();
        share_bar(counts.frames_lost, counts.frames_used);
    });
    ImGui::EndTable();
}

void draw_worst_lines(Workbench& bench, const Statistics& statistics) {
    constexpr std::size_t most_lines = 64;
    if (!begin_table("lines", {{"Line", 30}, {"At worst", 90}, {"Frames overloaded"}})) return;
    const std::vector<Statistics::Line> lines = statistics.worst_lines(most_lines);
    rows_in_sight(lines.size(), [&](int row) {
        const Statistics::Line& line = lines[row];
        if (port::row_selectable(line.worst.y == bench.selection().line, 0)) {
            bench.select_line(line.worst.y);
            bench.reveal(PanelId::line);
            bench.go_to({line.worst_frame, end_of_frame});
        }
        tip(fmt::format("Go to frame {}, where it was fullest.", line.worst_frame));
        ImGui::SameLine(0, 0);
        label(std::to_string(line.worst.y), bold_pen);
        ImGui::TableNextColumn();
        short_label(fmt::format("{} of {}", line.worst.needed, line.worst.limit));
        ImGui::TableNextColumn();
        share_bar(line.overloaded_frames, statistics.frames);
    });
    ImGui::EndTable();
}

class FlickerPanel {
public:
    void operator()(Workbench& bench) {
        if (button(fmt::format("Measure the last {} frames", span))) measure(bench.session());
        if (statistics_.frames == 0) {
            placeholder("This shows how often the limit costs each sprite a frame, and which lines are to blame.");
            return;
        }
        ImGui::SameLine();
        label(fmt::format("Frames {} to {}", last_ + 1 - statistics_.frames, last_), faint_pen);
        if (statistics_.sprites.empty()) {
            placeholder("No sprite was in use in those frames.");
            return;
        }
        ImGui::BeginChild("by sprite", {std::floor(room_left().width() * 0.44F), 0});
        draw_flicker_by_sprite(bench, statistics_);
        ImGui::EndChild();
        ImGui::SameLine();
        draw_worst_lines(bench, statistics_);
    }

private:
    static constexpr FrameNumber span = 60;

    void measure(Session& session) {
        statistics_ = {};
        last_ = session.position().frame;
        for (FrameNumber frame = last_ - std::min(last_, span) + 1; frame <= last_; ++frame) {
            statistics_.add(session.replay(frame));
        }
    }

    Statistics statistics_;
    FrameNumber last_ = 0;
};

}  // namespace

Panel flicker_panel() {
    return FlickerPanel();
}

}  // namespace spritescope::gui
