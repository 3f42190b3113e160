#include "frontend/gui/model/controls.hpp"

#include <algorithm>

namespace spritescope::gui {
namespace {

struct JoystickKey {
    std::string_view key;
    std::string_view control;
};

constexpr JoystickKey first_joystick_keys[] = {{"up", "up"},       {"down", "down"},  {"left", "left"},
                                               {"right", "right"}, {"space", "fire"}, {"m", "fire2"}};
constexpr JoystickKey second_joystick_keys[] = {{"w", "p2-up"},    {"s", "p2-down"}, {"a", "p2-left"},
                                                {"d", "p2-right"}, {"q", "p2-fire"}, {"e", "p2-fire2"}};

bool has_keyboard(std::span<const Control> controls) {
    return std::ranges::any_of(controls, [](const Control& control) { return control.name == "key-a"; });
}

void add_key(std::set<std::string>& names, const std::string& key, std::span<const Control> controls, KeyMode mode) {
    if (!has_keyboard(controls)) mode = KeyMode::joystick;
    const auto* first = std::ranges::find(first_joystick_keys, key, &JoystickKey::key);
    const auto* second = std::ranges::find(second_joystick_keys, key, &JoystickKey::key);
    const bool on_first = mode != KeyMode::keyboard && first != std::end(first_joystick_keys);
    const bool on_second = mode == KeyMode::joystick && second != std::end(second_joystick_keys);
    if (on_first) names.emplace(first->control);
    if (on_second) names.emplace(second->control);
    if (mode != KeyMode::joystick || !(on_first || on_second)) names.insert("key-" + key);
    for (const Control& control : controls) {
        if (is_on_console(control) && console_key(controls, control) == key) names.insert(control.name);
    }
}

void add_gamepad(std::set<std::string>& names, const Gamepad& pad, const std::string& prefix) {
    if (pad.up) names.insert(prefix + "up");
    if (pad.down) names.insert(prefix + "down");
    if (pad.left) names.insert(prefix + "left");
    if (pad.right) names.insert(prefix + "right");
    if (pad.fire) names.insert(prefix + "fire");
    if (pad.fire2) names.insert(prefix + "fire2");
    if (pad.start) names.insert({"reset", "key-enter"});
    if (pad.back) names.insert({"select", "key-space"});
}

}  // namespace

bool is_on_console(const Control& control) {
    return !control.name.starts_with("key-") &&
           std::ranges::count(first_joystick_keys, control.name, &JoystickKey::control) == 0 &&
           std::ranges::count(second_joystick_keys, control.name, &JoystickKey::control) == 0;
}

std::string console_key(std::span<const Control> controls, const Control& button) {
    constexpr int free_function_keys = 5;
    if (button.kind != ControlKind::button || has_keyboard(controls)) return {};
    const auto number = 1 + std::count_if(controls.data(), &button, [](const Control& earlier) {
                            return earlier.kind == ControlKind::button && is_on_console(earlier);
                        });
    return number <= free_function_keys ? "f" + std::to_string(number) : "";
}

void Controls::set_key(const std::string& key, bool down) {
    if (down) {
        held_.insert(key);
        tapped_.insert(key);
    } else {
        held_.erase(key);
    }
}

void Controls::press(const std::string& control) {
    constexpr int finger_frames = 8;
    frames_pressed_[control] = finger_frames;
}

std::set<std::string> Controls::wanted(std::span<const Control> controls, KeyMode mode) const {
    std::set<std::string> names;
    for (const auto* keys : {&held_, &tapped_}) {
        for (const std::string& key : *keys) add_key(names, key, controls, mode);
    }
    add_gamepad(names, pads_[0], "");
    add_gamepad(names, pads_[1], "p2-");
    for (const auto& [name, frames] : frames_pressed_) names.insert(name);
    return names;
}

void Controls::apply(Session& session, KeyMode mode) {
    const std::vector<Control>& controls = session.machine().info().controls;
    const std::set<std::string> names = wanted(controls, mode);
    // Shift by itself is on its way to a step backwards.
    const bool taking_over = std::ranges::any_of(
        controls, [&](const Control& control) { return control.name != "key-shift" && names.contains(control.name); });
    driving_ = driving_ || !names.empty();
    if (!driving_ || (!taking_over && session.replaying())) return;

    for (int index = 0; const Control& control : controls) {
        const u8 value = names.contains(control.name) ? 1 : 0;
        if (control.kind == ControlKind::button && session.control(index) != value) session.set_control(index, value);
        ++index;
    }
    turn_dials(session);
}

void Controls::turn_dials(Session& session) const {
    std::size_t player = 0;
    for (int index = 0; const Control& control : session.machine().info().controls) {
        if (control.kind == ControlKind::analogue && player < players) {
            const int turn = pads_[player++].turn;
            if (turn != 0) session.set_control(index, std::clamp(session.control(index) + turn, 0, 255));
        }
        ++index;
    }
}

void Controls::frame_done() {
    tapped_.clear();
    for (auto& [name, frames] : frames_pressed_) --frames;
    std::erase_if(frames_pressed_, [](const auto& entry) { return entry.second == 0; });
}

}  // namespace spritescope::gui
