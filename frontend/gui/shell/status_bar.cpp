// News, the machines' warnings, and errors.
#include "core/debug/phrases.hpp"
#include "core/formats/text.hpp"
#include "frontend/gui/shell/bars.hpp"
#include "frontend/gui/widgets/buttons.hpp"

namespace spritescope::gui {
namespace {

std::vector<std::string> current_warnings(Desk& desk) {
    std::vector<std::string> all;
    if (desk.comparison() != nullptr && desk.comparison()->scene() != nullptr) return all;  // those programs are ours
    Playback* playback = desk.playback();
    for (std::size_t track = 0; playback != nullptr && track < playback->size(); ++track) {
        Session& session = playback->session(track);
        if (const std::string& fault = session.analysis().frame.fault; !fault.empty()) all.push_back(fault);
        std::ranges::copy(session.machine().warnings(), std::back_inserter(all));
    }
    for (std::string& warning : all) warning = capitalised(printable(warning));
    return all;
}

std::string_view hint_for(Desk& desk) {
    if (desk.playback() == nullptr) return "Click an example to run it.";
    if (desk.playback()->running()) return "The arrow keys and Space are the joystick. F6 pauses.";
    if (desk.workbench() == nullptr) return "F6 runs. F7 steps a frame, and with Shift backwards.";
    return "F6 runs. F7 to F10 step by frame, line, instruction and pixel, and with Shift backwards.";
}

}  // namespace

void draw_status_bar(Desk& desk, Box box) {
    ImVec2 right(box.max.x - px(4), box.centre().y);
    const auto from_right = [&](std::string_view text, Pen pen) {
        const Box painted = paint_text(right, text, pen, {1, 0.5F});
        right.x = painted.min.x - px(16);
        return painted;
    };
    if (desk.settings.muted) from_right("Muted", faint_pen);
    if (const std::vector<std::string> warnings = current_warnings(desk); !warnings.empty()) {
        const std::string count = count_phrase(std::ssize(warnings), "warning");
        const Box painted = from_right(shortened(count + ": " + warnings.front(), box.width() / 2), {ink::lost});
        if (painted.contains(ImGui::GetMousePos())) show_tip(count + "\n" + join(warnings, "\n"));
    }
    const ImVec2 left(box.min.x + px(4), right.y);
    const std::string& news = desk.notices.status;
    paint_text(left, shortened(news.empty() ? hint_for(desk) : news, right.x - left.x),
               news.empty() ? faint_pen : Pen{}, {0, 0.5F});
}

void draw_error(Desk& desk, Box room) {
    if (desk.notices.error.empty()) return;
    const float width = std::min(room.width() - px(40), text_size(desk.notices.error).x + px(70));
    ImGui::SetNextWindowPos({room.centre().x, room.max.y - px(12)}, ImGuiCond_Always, {0.5F, 1});
    ImGui::SetNextWindowSize({width, 0});
    ImGui::PushStyleColor(ImGuiCol_WindowBg, IM_COL32(70, 46, 14, 255));
    ImGui::PushStyleColor(ImGuiCol_Border, ink::lost);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(5));
    ImGui::Begin("error", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
    const bool dismissed = icon_button(Icon::close, "Dismiss");
    ImGui::SameLine();
    paragraph(desk.notices.error);
    ImGui::End();
    ImGui::PopStyleVar(2);
    ImGui::PopStyleColor(2);
    if (dismissed) desk.notices.error.clear();
}

}  // namespace spritescope::gui
