#include "frontend/gui/shell/side_by_side.hpp"

#include <fmt/core.h>

#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/widgets/sprite_marks.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

/// The chip has no ghost of a sprite that it is never asked to draw, so those get an outline.
void paint_absentees(const Comparison& comparison, std::size_t track, const Projection& projection) {
    if (comparison.scene() == nullptr) return;
    for (int sprite = 0; const scene::Outcome& outcome : comparison.build(track).outcomes) {
        if (outcome.technique.empty())
            outline(projection.box(comparison.box_of(track, sprite)), faded(ink::lost, 0.6F));
        ++sprite;
    }
}

}  // namespace

void SideBySide::draw(Desk& desk, Box room) {
    transcript::set_region("Comparison");
    ImGui::SetCursorScreenPos(room.min);
    draw_comparison_tools(desk);
    room.min.y = ImGui::GetCursorScreenPos().y;

    const std::size_t count = desk.playback()->size();
    const float gap = px(6);
    const float pitch = std::floor((room.width() + gap) / real(count));
    for (std::size_t track = 0; track < count; ++track) {
        const Scope scope(static_cast<int>(track));
        const Box box = Box::at(room.min + ImVec2(real(track) * pitch, 0), {pitch - gap, room.height()});
        fill(box, ink::panel, px(5));
        transcript::set_region(fmt::format("Side {}", track + 1));
        ImGui::SetCursorScreenPos(box.min);
        port::begin_padded_child("side", box.size());
        draw_side(desk, track);
        ImGui::EndChild();
    }
}

void SideBySide::draw_side(Desk& desk, std::size_t track) {
    Comparison& comparison = *desk.comparison();
    const Session& session = comparison.playback().session(track);
    const Box head = room_left();
    const float button_left = head.max.x - button_width("Open in the workbench");
    const std::string title(comparison.scene() != nullptr ? session.type().title : session.program().name);
    paint_text(head.min, shortened(title, button_left - head.min.x - px(8), Face::title), {ink::text, Face::title});
    ImGui::SetCursorScreenPos({button_left, head.min.y});
    if (button("Open in the workbench")) desk.request([&desk, track] { desk.open_in_workbench(track); });

    Box room = room_left();
    room.max.y = room.min.y + std::floor(std::min(split_off_load(room).first.width() * 0.8F, room.height() * 0.7F));
    draw_picture(desk, track, room);
    ImGui::BeginChild("facts");
    draw_comparison_facts(comparison, track);
    ImGui::EndChild();
}

void SideBySide::draw_picture(Desk& desk, std::size_t track, Box box) {
    Comparison& comparison = *desk.comparison();
    const Analysis& analysis = comparison.playback().session(track).analysis();
    const auto [picture, bars] = split_off_load(box);
    const Rect shown =
        comparison.scene() != nullptr ? comparison.build(track).map.screen : monitor_area(analysis.frame);
    const Projection projection = fit(shown, real(analysis.frame.pixel_aspect), picture);
    ImGui::InvisibleButton("picture", {std::max(picture.width(), 1.0F), std::max(picture.height(), 1.0F)});
    if (comparison.scene() != nullptr) follow_pointer(desk, track, projection.pixel(ImGui::GetMousePos()));
    note_picture(analysis.frame, projection);
    {
        const Clip clip(picture);
        fill(picture, ink::black);
        paint_frame(analysis.frame, projection);
        if (desk.settings.side_overlays.ghosts) paint_absentees(comparison, track, projection);
        paint_overlays(analysis, desk.settings.side_overlays, projection);
        if (comparison.selected >= 0) {
            const Box chosen = projection.box(comparison.box_of(track, comparison.selected));
            paint_highlight(chosen);
            transcript::note("Selected sprite", chosen);
        }
    }
    if (const std::optional<int> line = line_load(analysis, projection, bars)) {
        desk.request([&desk, track, line] {
            desk.open_in_workbench(track);
            desk.workbench()->select_line(*line);
            desk.workbench()->reveal(PanelId::line);
        });
    }
}

void SideBySide::follow_pointer(Desk& desk, std::size_t track, Point pixel) {
    Comparison& comparison = *desk.comparison();
    const Point on_stage = comparison.build(track).map.to_stage(pixel);
    const int sprite = ImGui::IsItemHovered() ? comparison.sprite_at(track, pixel) : -1;
    if (sprite >= 0) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);

    if (ImGui::IsItemActivated()) comparison.selected = sprite;
    if (ImGui::IsItemActivated() && sprite >= 0) {
        drag_ = {comparison.scene_from_now(), sprite, on_stage, on_stage, comparison.playback().running()};
        comparison.playback().pause();
    }
    if (!drag_ || !(ImGui::IsItemActive() || ImGui::IsItemDeactivated())) return;
    if (std::exchange(drag_->reached, on_stage) != on_stage) {
        scene::Scene moved = drag_->scene;
        Point& position = moved.sprites[drag_->sprite].position;
        position = scene::clamp_position(
            {position.x + on_stage.x - drag_->grabbed_at.x, position.y + on_stage.y - drag_->grabbed_at.y});
        desk.request([&comparison, moved] { comparison.set_scene(moved); });
    }
    if (ImGui::IsItemDeactivated()) {
        if (drag_->was_running) comparison.playback().run();
        drag_.reset();
    }
}

}  // namespace spritescope::gui
