// Load and flicker over the last second's frames.
#include <fmt/core.h>

#include "core/debug/phrases.hpp"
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

struct FlickerRow {
    std::string title;
    ObjectId sprite = no_object;
    Statistics::Sprite counts;
};

/// What the player sees flicker, then the sprite numbers from the most lost.
std::vector<FlickerRow> flicker_rows(const Statistics& statistics, const ChipInfo& chip) {
    std::vector<FlickerRow> rows;
    for (const Statistics::Figure& figure : statistics.flickering()) {
        rows.push_back({fmt::format("figure at {}, {}", figure.place.x, figure.place.y), figure.sprite, figure.counts});
    }
    const auto figures = std::ssize(rows);
    for (const auto& [sprite, counts] : statistics.sprites)
        rows.push_back({object_phrase(chip, sprite), sprite, counts});
    std::ranges::stable_sort(rows.begin() + figures, rows.end(), {},
                             [](const FlickerRow& row) { return -row.counts.frames_lost; });
    return rows;
}

void draw_flicker_by_sprite(Workbench& bench, const Statistics& statistics) {
    if (!begin_table("sprites", {{"Who", 116}, {"Frames lost"}})) return;
    const std::vector<FlickerRow> rows = flicker_rows(statistics, bench.session().chip());
    rows_in_sight(rows.size(), [&](int index) {
        const FlickerRow& row = rows[index];
        if (port::row_selectable(row.sprite == bench.selection().sprite, 0)) bench.select_sprite(row.sprite);
        ImGui::SameLine(0, 0);
        short_label(row.title);
        ImGui::TableNextColumn();
        share_bar(row.counts.frames_lost, row.counts.frames_used);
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
