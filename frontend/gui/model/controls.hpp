// Turns the host's keys and gamepads into a machine's controls, by their names.
#pragma once

#include <array>
#include <map>
#include <set>

#include "core/debug/session.hpp"

namespace spritescope::gui {

/// What the arrow keys, Space and M do on a machine that has a keyboard.
enum class KeyMode { both, keyboard, joystick };

struct Gamepad {
    bool up = false;
    bool down = false;
    bool left = false;
    bool right = false;
    bool fire = false;
    bool fire2 = false;
    bool start = false;
    bool back = false;
    int turn = 0;  ///< what the player's analogue control gains in a frame
};

class Controls {
public:
    static constexpr std::size_t players = 2;

    /// `key` is a control's name without "key-". However short a press is, it lasts a frame.
    void set_key(const std::string& key, bool down);
    void set_gamepads(const std::array<Gamepad, players>& pads) { pads_ = pads; }
    /// Holds a button for as long as a finger would.
    void press(const std::string& control);

    /// Before each frame. After a rewind the recorded inputs play on, until the user presses something.
    void apply(Session& session, KeyMode mode);
    /// For a new program: what its input script holds down stays down until the user presses something.
    void stand_back() { driving_ = false; }
    /// After each frame.
    void frame_done();
    /// While paused, when keys that come and go are not meant for the program.
    void forget_taps() { tapped_.clear(); }

private:
    std::set<std::string> wanted(std::span<const Control> controls, KeyMode mode) const;
    void turn_dials(Session& session) const;

    std::set<std::string> held_;
    std::set<std::string> tapped_;
    std::array<Gamepad, players> pads_{};
    std::map<std::string, int> frames_pressed_;
    bool driving_ = false;
};

/// The buttons and switches on the machine itself: whatever is neither a key nor part of a joystick.
bool is_on_console(const Control& control);

/// The host's key, F1 to F5, that presses a button on the console; empty if none does.
std::string console_key(std::span<const Control> controls, const Control& button);

}  // namespace spritescope::gui
