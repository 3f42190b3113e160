#include "machines/msx2/controls.hpp"

namespace spritescope::msx2 {
namespace {

constexpr std::array joystick_switches{"up", "down", "left", "right", "fire", "fire2"};

/// Row by row, from bit 0.
// clang-format off
constexpr std::array key_matrix{
    "0", "1", "2", "3", "4", "5", "6", "7",
    "8", "9", "minus", "equals", "backslash", "left-bracket", "right-bracket", "semicolon",
    "quote", "backquote", "comma", "period", "slash", "dead", "a", "b",
    "c", "d", "e", "f", "g", "h", "i", "j",
    "k", "l", "m", "n", "o", "p", "q", "r",
    "s", "t", "u", "v", "w", "x", "y", "z",
    "shift", "ctrl", "graph", "caps", "code", "f1", "f2", "f3",
    "f4", "f5", "escape", "tab", "stop", "backspace", "select", "enter",
    "space", "home", "insert", "delete", "left", "up", "down", "right",
    "pad-multiply", "pad-plus", "pad-divide", "pad-0", "pad-1", "pad-2", "pad-3", "pad-4",
    "pad-5", "pad-6", "pad-7", "pad-8", "pad-9", "pad-minus", "pad-comma", "pad-period",
};
// clang-format on

}  // namespace

std::vector<Control> Controls::list() {
    std::vector<Control> controls;
    for (const std::string prefix : {"", "p2-"}) {
        for (const char* name : joystick_switches) controls.push_back({prefix + name});
    }
    for (const char* name : key_matrix) controls.push_back({std::string("key-") + name});
    return controls;
}

void Controls::set(int control, bool pressed) {
    constexpr std::size_t switches = joystick_switches.size();
    const auto index = static_cast<std::size_t>(control);
    const std::size_t position =
        index < joysticks * switches ? index / switches * 8 + index % switches : index + joysticks * (8 - switches);
    if (control < 0 || position / 8 >= pressed_.size()) return;
    const unsigned mask = 1U << position % 8;
    u8& row = pressed_[position / 8];
    row = pressed ? row | mask : row & ~mask;
}

}  // namespace spritescope::msx2
