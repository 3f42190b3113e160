#include "frontend/gui/shell/shell.hpp"

#include "frontend/gui/shell/bars.hpp"
#include "frontend/gui/widgets/theme.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {

void Shell::draw(Desk& desk) {
    if (std::exchange(openings_, desk.openings()) != desk.openings()) {
        tiles_ = {};
        side_by_side_ = {};
    }
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(size);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(6), px(3)});
    ImGui::Begin("spritescope", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();

    transcript::set_region("Menu");
    draw_menu_bar(desk);
    transcript::set_region("Toolbar");
    if (desk.playback() != nullptr) draw_toolbar(desk);
    Box room = room_left();
    const Box status{{room.min.x, size.y - px(24)}, {room.max.x, size.y}};
    room.max.y = status.min.y;
    draw_middle(desk, room);
    transcript::set_region("Status");
    draw_status_bar(desk, status);
    ImGui::End();

    transcript::set_region("Dialog");
    dialogs_.draw(desk);
    transcript::set_region("Error");
    if (!desk.question) draw_error(desk, room);
}

void Shell::draw_middle(Desk& desk, Box room) {
    if (desk.workbench() != nullptr) {
        tiles_.draw(desk, room);
    } else if (desk.comparison() != nullptr) {
        side_by_side_.draw(desk, room);
    } else {
        gallery_.draw(desk, room);
    }
}

}  // namespace spritescope::gui
