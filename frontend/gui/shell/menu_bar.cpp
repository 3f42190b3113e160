#include <fmt/core.h>

#include "core/debug/phrases.hpp"
#include "frontend/gui/shell/bars.hpp"
#include "frontend/gui/widgets/buttons.hpp"

namespace spritescope::gui {
namespace {

void command_item(Desk& desk, Command command, bool ticked = false) {
    if (menu_item(info_of(command).title, key_text(command), ticked, desk.can(command))) desk.request(command);
}

void file_menu(Desk& desk) {
    command_item(desk, Command::open);
    if (begin_menu("Open recent", !desk.settings.recent.empty())) {
        for (const std::string& path : desk.settings.recent) {
            if (menu_item(path)) desk.request([&desk, path] { desk.open({{path}}); });
        }
        ImGui::EndMenu();
    }
    for (const Command command : {Command::compare_with, Command::reload, Command::load_symbols})
        command_item(desk, command);
    ImGui::Separator();
    command_item(desk, Command::save_recording);
    command_item(desk, Command::save_screenshot);
    ImGui::Separator();
    command_item(desk, Command::close);
    command_item(desk, Command::quit);
}

void run_menu(Desk& desk) {
    command_item(desk, Command::run_or_pause);
    for (const Stepper& stepper : steppers()) {
        ImGui::Separator();
        command_item(desk, stepper.forwards);
        command_item(desk, stepper.backwards);
    }
    ImGui::Separator();
    for (const Command command : {Command::next_trouble, Command::previous_trouble, Command::go_back})
        command_item(desk, command);
}

void view_menu(Desk& desk) {
    command_item(desk, Command::screen_only, desk.screen_only);
    command_item(desk, Command::reset_layout);
    ImGui::Separator();
    for (const int percent : {0, 100, 125, 150, 200, 300}) {
        const std::string title = percent == 0 ? "Size to suit the monitor" : fmt::format("Size {}%", percent);
        if (menu_item(title, {}, desk.settings.scale_percent == percent)) desk.settings.scale_percent = percent;
    }
}

void control_item(Desk& desk, int track, int index) {
    const Session& session = desk.playback()->session(track);
    const std::vector<Control>& controls = session.machine().info().controls;
    const Control& control = controls[index];
    int value = session.control(index);
    if (control.kind == ControlKind::button) {
        if (menu_item(control.name, capitalised(console_key(controls, control)))) desk.controls.press(control.name);
    } else if (control.kind == ControlKind::toggle) {
        if (menu_item(control.name, {}, value != 0)) value = value == 0 ? 1 : 0;
    } else {
        ImGui::SetNextItemWidth(px(120));
        ImGui::SliderInt(control.name.c_str(), &value, 0, 255, "%d", ImGuiSliderFlags_NoInput);
    }
    if (value == session.control(index)) return;
    desk.request([&desk, track, index, value] { desk.playback()->session(track).set_control(index, value); });
}

void machine_items(Desk& desk, int track) {
    const Session& session = desk.playback()->session(track);
    const std::vector<Control>& controls = session.machine().info().controls;
    const auto is_named_key = [](const Control& control) {
        return control.name.starts_with("key-") && control.name.size() > 5;
    };
    const Scope scope(track);
    ImGui::Separator();
    label(session.type().title, faint_pen);
    for (int index = 0; index < std::ssize(controls); ++index) {
        if (is_on_console(controls[index])) control_item(desk, track, index);
    }
    if (std::ranges::none_of(controls, is_named_key) || !begin_menu("Press a key")) return;
    for (int index = 0; index < std::ssize(controls); ++index) {
        if (is_named_key(controls[index])) control_item(desk, track, index);
    }
    ImGui::EndMenu();
}

void controls_menu(Desk& desk) {
    KeyMode& mode = desk.settings.key_mode;
    if (menu_item("Keyboard as keyboard and joystick", {}, mode == KeyMode::both)) mode = KeyMode::both;
    if (menu_item("Keyboard as keyboard only", {}, mode == KeyMode::keyboard)) mode = KeyMode::keyboard;
    if (menu_item("Keyboard as two joysticks", {}, mode == KeyMode::joystick)) mode = KeyMode::joystick;
    for (int track = 0; desk.playback() != nullptr && track < static_cast<int>(desk.playback()->size()); ++track) {
        machine_items(desk, track);
    }
}

void sound_menu(Desk& desk) {
    command_item(desk, Command::mute, desk.settings.muted);
    ImGui::SetNextItemWidth(px(160));
    ImGui::SliderInt("##volume", &desk.settings.volume_percent, 0, 100, "Volume %d%%", ImGuiSliderFlags_NoInput);
}

void help_menu(Desk& desk) {
    command_item(desk, Command::help);
}

void draw_what_is_open(Desk& desk) {
    const Box room = room_left();
    const std::string machine =
        desk.workbench() != nullptr ? desk.workbench()->session().machine().info().description : "";
    const ImVec2 right(room.max.x - px(4), ImGui::GetFrameHeight() / 2);
    const Box detail = paint_text(right, shortened(machine, room.width() / 2), faint_pen, {1, 0.5F});
    paint_text({detail.min.x - (machine.empty() ? 0 : px(12)), right.y},
               shortened(desk.title(), detail.min.x - room.min.x - px(24), Face::bold), bold_pen, {1, 0.5F});
}

}  // namespace

void draw_menu_bar(Desk& desk) {
    using Menu = std::pair<const char*, void (*)(Desk&)>;
    if (!ImGui::BeginMenuBar()) return;
    for (const auto& [title, draw] :
         {Menu{"File", file_menu}, Menu{"Run", run_menu}, Menu{"View", view_menu}, Menu{"Controls", controls_menu},
          Menu{"Sound", sound_menu}, Menu{"Help", help_menu}}) {
        if (!begin_menu(title)) continue;
        draw(desk);
        ImGui::EndMenu();
    }
    draw_what_is_open(desk);
    ImGui::EndMenuBar();
}

}  // namespace spritescope::gui
