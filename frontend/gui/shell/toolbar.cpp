// Run and pause, the steps in both directions, and where the beam is.
#include <fmt/core.h>

#include "frontend/gui/shell/bars.hpp"
#include "frontend/gui/widgets/buttons.hpp"
#include "frontend/gui/widgets/canvas.hpp"

namespace spritescope::gui {
namespace {

std::string command_help(Command command) {
    return fmt::format("{} ({})", info_of(command).title, key_text(command));
}

void draw_run_button(Desk& desk) {
    const bool moving = desk.playback()->running() || desk.playback()->hurrying();
    ImGui::PushStyleColor(ImGuiCol_Button, ink::chosen);
    if (ImGui::Button("##run", {px(76), 0})) desk.request(Command::run_or_pause);
    ImGui::PopStyleColor();
    tip(command_help(Command::run_or_pause));
    const Box box = last_item();
    paint_icon(moving ? Icon::pause : Icon::run, {box.min.x + px(14), box.centre().y}, ink::white);
    paint_text({box.min.x + px(27), box.centre().y}, moving ? "Pause" : "Run", {ink::white, Face::bold}, {0, 0.5F});
}

void draw_stepper(Desk& desk, const Stepper& stepper) {
    const auto arrow = [&](Icon icon, Command command) {
        if (icon_button(icon, info_of(command).title, command_help(command))) desk.request(command);
    };
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float height = ImGui::GetFrameHeight();
    fill(Box::at(corner, {text_size(stepper.title).x + 2 * height + px(4), height}), ink::raised, px(4));
    arrow(Icon::backwards, stepper.backwards);
    ImGui::SameLine(0, px(2));
    label(stepper.title);
    ImGui::SameLine(0, px(2));
    arrow(Icon::forwards, stepper.forwards);
}

std::string position_text(Playback& playback) {
    Session& session = playback.session();
    if (playback.size() > 1) return fmt::format("Frame {}", playback.frame());
    if (playback.frame() == 0) return "Power-on";
    if (!session.mid_frame()) return fmt::format("End of frame {}", playback.frame());
    const Point beam = session.frame().raster.beam_at(session.position().clock);
    return fmt::format("Frame {}, line {}, x {}", playback.frame(), beam.y, beam.x);
}

}  // namespace

void draw_toolbar(Desk& desk) {
    draw_run_button(desk);
    for (const Stepper& stepper : steppers()) {
        if (!desk.can(stepper.forwards)) continue;
        ImGui::SameLine(0, px(6));
        draw_stepper(desk, stepper);
    }
    if (desk.workbench() != nullptr) {
        ImGui::SameLine(0, px(6));
        ImGui::BeginDisabled(!desk.can(Command::go_back));
        if (button("Back", command_help(Command::go_back))) desk.request(Command::go_back);
        ImGui::EndDisabled();
    }
    ImGui::SameLine(0, px(14));
    const Box room = room_left();
    short_label(position_text(*desk.playback()), bold_pen);

    // The timeline keeps its place while the figures change, and in a narrow window gets a row of its own.
    const float left = room.min.x + px(desk.workbench() != nullptr ? 212 : 110);
    const Box row = room.max.x - left > px(160) ? Box{{left, room.min.y}, room.max} : room_left();
    draw_timeline(desk, Box::at(row.min, {row.width(), ImGui::GetFrameHeight()}));
}

}  // namespace spritescope::gui
