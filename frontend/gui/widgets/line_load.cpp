// The bars beside a picture that show each line's load against the limit.
#include <fmt/core.h>

#include "core/debug/explain.hpp"
#include "frontend/gui/widgets/sprite_marks.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

/// The rest of the strip is for what exceeds the limit.
constexpr float limit_share = 0.7F;

float load_ratio(const LineResult& line) {
    return real(line.load.needed) / real(std::max(line.load.limit, 1));
}

void paint_bar(const LineResult& line, const Projection& projection, Box box) {
    const float top = projection.line(line.load.y);
    const float bottom = std::max(top + 1, projection.line(line.load.y + 1));
    const float length = std::clamp(load_ratio(line) * limit_share * box.width(), 1.0F, box.width());
    if (line.overloaded()) {
        // Even a single line must catch the eye.
        fill({{box.min.x, top}, {box.max.x, bottom}}, faded(ink::lost, 0.25F));
        fill({{box.max.x - px(5), top - px(1)}, {box.max.x, bottom + px(1)}}, ink::lost);
    }
    fill({{box.min.x, top}, {box.min.x + length, bottom}}, line.overloaded() ? ink::lost : ink::bar);
}

/// Returns the top of its ground, which keeps it legible over a bar.
float paint_caption(ImVec2 bottom_left, const std::string& text, ImU32 colour) {
    const ImVec2 size = text_size(text, Face::small) + ImVec2(px(6), 0);
    const Box ground = Box::at(bottom_left - ImVec2(0, size.y), size);
    fill(ground, faded(ink::well, 0.7F));
    paint_text(ground.min + ImVec2(px(3), 0), text, {colour, Face::small});
    return ground.min.y;
}

void paint_load_captions(const Analysis& analysis, Box box) {
    paint_caption(box.min + ImVec2(0, px(14)), "Line load", ink::faint);
    if (analysis.lines.empty()) return;
    const LineResult& worst = *std::ranges::max_element(analysis.lines, {}, load_ratio);
    const float top =
        paint_caption({box.min.x, box.max.y - px(2)}, fmt::format("limit {}", worst.load.limit), ink::faint);
    paint_caption({box.min.x, top}, fmt::format("peak {}", worst.load.needed),
                  worst.overloaded() ? ink::lost : ink::text);
}

}  // namespace

std::pair<Box, Box> split_off_load(Box room) {
    const float left = room.max.x - std::clamp(std::floor(room.width() / 7), px(66), px(110));
    return {{room.min, {left - px(6), room.max.y}}, {{left, room.min.y}, room.max}};
}

std::optional<int> line_load(const Analysis& analysis, const Projection& projection, Box box,
                             std::optional<int> selected_line) {
    ImGui::SetCursorScreenPos(box.min);
    const bool clicked = ImGui::InvisibleButton("line load", {box.width(), std::max(box.height(), 1.0F)});
    transcript::note("Load bars");
    const bool hovered = ImGui::IsItemHovered();

    const Clip clip(box);
    fill(box, ink::well);
    for (const LineResult& line : analysis.lines) paint_bar(line, projection, box);
    const float limit = std::round(box.min.x + box.width() * limit_share);
    fill({{limit, box.min.y + px(16)}, {limit + 1, box.max.y - px(28)}}, faded(ink::white, 0.7F));
    if (selected_line) {
        const Box row{{box.min.x, projection.line(*selected_line)}, {box.max.x, projection.line(*selected_line + 1)}};
        outline(row.grown(1), faded(ink::focus, 0.8F));
    }
    paint_load_captions(analysis, box);
    if (!hovered) return std::nullopt;

    const int y = projection.pixel(ImGui::GetMousePos()).y;
    const LineResult* line = analysis.line(y);
    show_tip((line != nullptr ? describe_load(analysis, *line) : fmt::format("Line {} has no sprites.", y)) +
             "\nThe white mark is the limit. Click for who was in and who was out.");
    return clicked ? std::optional(y) : std::nullopt;
}

}  // namespace spritescope::gui
