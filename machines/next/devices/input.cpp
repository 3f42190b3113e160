#include "machines/next/devices/input.hpp"

#include <algorithm>

#include "core/machine/machine.hpp"

namespace spritescope::next {
namespace {

constexpr int keys_per_row = 5;
/// Row by row. ^ is Caps Shift and $ is Symbol Shift.
constexpr std::string_view key_matrix = "^zxcvasdfgqwert1234509876poiuy\nlkjh $mnb";

/// A key of the Next's own, which presses two of the Spectrum's.
struct ExtendedKey {
    const char* name;
    int bit;
    std::string_view presses;
};

constexpr auto extended_key_table = std::to_array<ExtendedKey>({
    {"right", 0, "^8"},
    {"left", 1, "^5"},
    {"down", 2, "^6"},
    {"up", 3, "^7"},
    {"period", 4, "$m"},
    {"comma", 5, "$n"},
    {"quote", 6, "$p"},
    {"semicolon", 7, "$o"},
    {"tab", 8, "^$"},
    {"escape", 13, "^ "},
    {"backspace", 15, "^0"},
});

/// By their bit in the port.
constexpr std::array joystick_buttons{"right", "left", "down", "up", "fire", "fire2", "fire3", "start"};
constexpr std::size_t joystick_controls = 2 * joystick_buttons.size();

/// Bits of register $05.
enum class JoystickMode { sinclair_2, kempston_1, cursor, sinclair_1, kempston_2, pad_1, pad_2, user_keys };

JoystickMode joystick_mode(int joystick, const RegisterFile& registers) {
    return static_cast<JoystickMode>(joystick == 0
                                         ? registers[field::joystick_1_high] << 2 | registers[field::joystick_1_low]
                                         : registers[field::joystick_2_high] << 2 | registers[field::joystick_2_low]);
}

/// For right, left, down, up and fire.
std::string_view joystick_keys(JoystickMode mode) {
    switch (mode) {
    case JoystickMode::sinclair_2: return "76890";
    case JoystickMode::sinclair_1: return "21345";
    case JoystickMode::cursor: return "85670";
    default: return "";
    }
}

std::string key_name(char key) {
    switch (key) {
    case '^': return "shift";
    case '$': return "ctrl";
    case '\n': return "enter";
    case ' ': return "space";
    default: return {key};
    }
}

template <class Word>
void set_bit(Word& word, std::size_t number, bool value) {
    word = static_cast<Word>((word & ~(1U << number)) | (value ? 1U : 0U) << number);
}

}  // namespace

std::vector<Control> Input::controls() {
    std::vector<Control> all;
    for (const std::string player : {"", "p2-"}) {
        for (const char* button : joystick_buttons) all.push_back({player + button});
    }
    for (const char key : key_matrix) all.push_back({"key-" + key_name(key)});
    for (const ExtendedKey& key : extended_key_table) all.push_back({std::string("key-") + key.name});
    return all;
}

void Input::set(int control, bool pressed) {
    const auto button = static_cast<std::size_t>(control);
    const std::size_t key = button - joystick_controls;
    const std::size_t extended = key - key_matrix.size();
    if (button < joystick_controls) {
        set_bit(joysticks_.at(button / joystick_buttons.size()), button % joystick_buttons.size(), pressed);
    } else if (key < key_matrix.size()) {
        set_bit(matrix_.at(key / keys_per_row), key % keys_per_row, pressed);
    } else if (extended < extended_key_table.size()) {
        set_bit(extended_, extended_key_table[extended].bit, pressed);
    }
}

u8 Input::keyboard(u8 rows, const RegisterFile& registers) const {
    std::array<u8, 8> matrix = matrix_;
    const auto press = [&](char key) {
        const std::size_t place = key_matrix.find(key);
        set_bit(matrix.at(place / keys_per_row), place % keys_per_row, true);
    };
    if (extended_ != 0 && !registers.has(field::no_extended_keys)) {
        for (const ExtendedKey& key : extended_key_table) {
            if (bit(extended_, key.bit)) std::ranges::for_each(key.presses, press);
        }
    }
    for (int joystick = 0; joystick < std::ssize(joysticks_); ++joystick) {
        const std::string_view keys = joystick_keys(joystick_mode(joystick, registers));
        for (int button = 0; button < std::ssize(keys); ++button) {
            if (bit(joysticks_[joystick], button)) press(keys[button]);
        }
    }

    unsigned pressed = 0;
    for (int row = 0; row < std::ssize(matrix); ++row) pressed |= bit(rows, row) ? 0 : matrix[row];
    return bits(~pressed, keys_per_row - 1, 0);
}

std::optional<u8> Input::kempston(int port, const RegisterFile& registers) const {
    std::optional<u8> value;
    for (int joystick = 0; joystick < std::ssize(joysticks_); ++joystick) {
        const JoystickMode mode = joystick_mode(joystick, registers);
        const bool pad = mode == (port == 0 ? JoystickMode::pad_1 : JoystickMode::pad_2);
        if (pad || mode == (port == 0 ? JoystickMode::kempston_1 : JoystickMode::kempston_2)) {
            value = value.value_or(0) | bits(joysticks_[joystick], pad ? 7 : 5, 0);
        }
    }
    return value;
}

}  // namespace spritescope::next
