#include "frontend/gui/model/controls.hpp"

#include <catch2/catch.hpp>

#include "frontend/gui/model/commands.hpp"
#include "frontend/gui/model/playback.hpp"
#include "machines/open.hpp"
#include "tests/frontend/gui/sessions.hpp"

namespace spritescope::gui {
namespace {

using Names = std::vector<std::string>;
using test::buttons_down;

Session session_for(const std::string& machine) {
    return open_session(test::first_example_for(machine));
}

Names pressed_by(const std::string& machine, const std::string& key, KeyMode mode = KeyMode::both) {
    Session session = session_for(machine);
    Controls controls;
    controls.set_key(key, true);
    controls.apply(session, mode);
    return buttons_down(session);
}

}  // namespace

TEST_CASE("the keyboard is the machine's keyboard and its joystick") {
    CHECK(pressed_by("msx2", "left") == Names{"key-left", "left"});
    CHECK(pressed_by("msx2", "left", KeyMode::keyboard) == Names{"key-left"});
    CHECK(pressed_by("msx2", "space", KeyMode::joystick) == Names{"fire"});
    CHECK(pressed_by("msx2", "w") == Names{"key-w"});
    CHECK(pressed_by("msx2", "w", KeyMode::joystick) == Names{"p2-up"});
    CHECK(pressed_by("msx2", "f1") == Names{"key-f1"});
    CHECK(pressed_by("next", "space") == Names{"fire", "key-space"});
    CHECK(pressed_by("atari2600", "space", KeyMode::keyboard) == Names{"fire"});
    CHECK(pressed_by("atari2600", "w") == Names{"p2-up"});
    CHECK(pressed_by("atari2600", "f1") == Names{"reset"});
    CHECK(pressed_by("atari2600", "f2") == Names{"select"});
}

TEST_CASE("no command takes a key that a machine has") {
    Session session = session_for(GENERATE("atari2600", "msx2", "next"));
    Controls controls;
    for (const CommandInfo& info : all_commands()) {
        if (info.chord.key.empty()) continue;
        CHECK(find_command(info.chord) == &info);
        if (!info.chord.alt) controls.set_key(std::string(info.chord.key), true);
    }
    controls.apply(session, KeyMode::both);
    CHECK(buttons_down(session).empty());
}

TEST_CASE("gamepads are the two joysticks, and turn the paddles") {
    Session session = session_for("atari2600");
    Controls controls;
    controls.set_gamepads({Gamepad{.up = true, .start = true, .turn = 5}, Gamepad{.fire = true}});
    controls.apply(session, KeyMode::both);
    CHECK(buttons_down(session) == Names{"p2-fire", "reset", "up"});
    const Recording::Input turned = session.recording().inputs.back();
    CHECK(turned.control == "paddle-0");
    CHECK(turned.value == 5);
}

TEST_CASE("a tap lasts one frame, and after a rewind plays again until the user takes over") {
    Playback playback(session_for("msx2"));
    Controls controls;
    const auto run = [&](int frames) { playback.run_frames(frames, controls, KeyMode::keyboard); };
    const auto recorded = [&] {
        Names changes;
        for (const auto& [frame, control, value] : playback.session().recording().inputs) {
            changes.push_back(std::to_string(frame) + (value != 0 ? " +" : " -") + control);
        }
        return changes;
    };
    run(4);
    controls.set_key("a", true);
    controls.set_key("a", false);
    run(4);
    CHECK(recorded() == Names{"5 +key-a", "6 -key-a"});

    playback.seek_frame(2);
    controls.set_key("shift", true);  // as for a step backwards
    run(4);
    controls.set_key("shift", false);
    CHECK(recorded() == Names{"5 +key-a", "6 -key-a"});

    playback.seek_frame(2);
    controls.set_key("b", true);
    run(1);
    CHECK(recorded() == Names{"3 +key-b"});
}

TEST_CASE("what an input script holds down is left alone") {
    Playback playback(session_for("atari2600"));
    playback.session().set_inputs({{2, 0, 1}});
    Controls controls;
    playback.run_frames(4, controls, KeyMode::both);
    CHECK(playback.session().control(0) == 1);
}

}  // namespace spritescope::gui
