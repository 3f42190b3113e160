#include "frontend/gui/model/commands.hpp"

#include <algorithm>
#include <cctype>

namespace spritescope::gui {
namespace {

constexpr Chord with_alt(std::string_view key) {
    return {.key = key, .alt = true};
}

constexpr Chord with_shift(std::string_view key) {
    return {.key = key, .shift = true};
}

constexpr CommandInfo command_table[] = {
    {Command::open, "Open...", with_alt("o")},
    {Command::compare_with, "Side by side with...", with_alt("c")},
    {Command::reload, "Reload", with_alt("r")},
    {Command::load_symbols, "Load symbols..."},
    {Command::save_recording, "Save recording...", with_alt("s")},
    {Command::save_screenshot, "Save screenshot...", {"f12"}},
    {Command::close, "Close", with_alt("w")},
    {Command::quit, "Quit", with_alt("q")},
    {Command::run_or_pause, "Run or pause", {"f6"}},
    {Command::next_frame, "Next frame", {"f7"}, true},
    {Command::previous_frame, "Previous frame", with_shift("f7"), true},
    {Command::next_line, "Next line", {"f8"}, true},
    {Command::previous_line, "Previous line", with_shift("f8"), true},
    {Command::next_instruction, "Next instruction", {"f9"}, true},
    {Command::previous_instruction, "Previous instruction", with_shift("f9"), true},
    {Command::next_pixel, "Next pixel", {"f10"}, true},
    {Command::previous_pixel, "Previous pixel", with_shift("f10"), true},
    {Command::next_trouble, "Next collision or overflow", with_alt("n"), true},
    {Command::previous_trouble, "Previous collision or overflow", with_alt("p"), true},
    {Command::go_back, "Back to before the last jump", with_alt("left")},
    {Command::screen_only, "Screen only", {"f11"}},
    {Command::reset_layout, "Reset the layout"},
    {Command::mute, "Mute", with_alt("m")},
    {Command::help, "Keys and mouse", with_alt("h")},
};

constexpr Stepper stepper_table[] = {
    {"Frame", StepUnit::frame, Command::previous_frame, Command::next_frame},
    {"Line", StepUnit::line, Command::previous_line, Command::next_line},
    {"Instruction", StepUnit::instruction, Command::previous_instruction, Command::next_instruction},
    {"Pixel", StepUnit::pixel, Command::previous_pixel, Command::next_pixel},
};

}  // namespace

std::span<const CommandInfo> all_commands() {
    return command_table;
}

const CommandInfo& info_of(Command command) {
    return *std::ranges::find(command_table, command, &CommandInfo::command);
}

const CommandInfo* find_command(Chord chord) {
    const auto* found = std::ranges::find(command_table, chord, &CommandInfo::chord);
    return chord.key.empty() || found == std::end(command_table) ? nullptr : found;
}

std::string key_text(Command command) {
    const Chord chord = info_of(command).chord;
    if (chord.key.empty()) return {};
    std::string key(chord.key);
    key[0] = static_cast<char>(std::toupper(key[0]));
    return std::string(chord.alt ? "Alt+" : "") + (chord.shift ? "Shift+" : "") + key;
}

std::span<const Stepper> steppers() {
    return stepper_table;
}

}  // namespace spritescope::gui
