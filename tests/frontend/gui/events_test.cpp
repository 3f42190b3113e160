// What Xvfb cannot send, put straight into SDL.
#include "frontend/gui/platform/events.hpp"

#include <SDL.h>

#include <catch2/catch.hpp>

#include "frontend/gui/platform/display.hpp"
#include "machines/open.hpp"
#include "tests/frontend/gui/sessions.hpp"

namespace spritescope::gui {

TEST_CASE("files that are dropped together arrive together") {
    SDL_setenv("SDL_VIDEODRIVER", "offscreen", 1);
    const Display display({800, 500});
    for (const char* path : {"one.rom", "two.rom"}) {
        SDL_Event event{};
        event.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)};
        SDL_PushEvent(&event);
    }
    Controls controls;
    CHECK(take_events(0, controls).dropped_files == std::vector<std::string>{"one.rom", "two.rom"});
}

TEST_CASE("a gamepad that is plugged in later works the joystick") {
    SDL_setenv("SDL_VIDEODRIVER", "offscreen", 1);
    const Display display({800, 500});
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_SetHint(SDL_HINT_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT, "0x0000/0x0000");  // none of the host's own
    start_gamepads();
    const int device = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                 SDL_CONTROLLER_BUTTON_MAX, 0);
    Controls controls;
    take_events(0, controls);
    SDL_Joystick* pad = SDL_JoystickFromInstanceID(SDL_JoystickGetDeviceInstanceID(device));
    REQUIRE(pad != nullptr);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_A, SDL_PRESSED);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_DPAD_LEFT, SDL_PRESSED);
    take_events(0, controls);

    Session session = open_session(test::first_example_for("atari2600"));
    controls.apply(session, KeyMode::both);
    CHECK(test::buttons_down(session) == std::vector<std::string>{"fire", "left"});
}

}  // namespace spritescope::gui
