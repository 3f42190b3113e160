#include "frontend/gui/platform/events.hpp"

#include <SDL.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/formats/text.hpp"
#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

/// As the machines' controls name it, without "key-".
std::string key_name(SDL_Keycode key) {
    switch (key) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return "enter";
    case SDLK_LSHIFT:
    case SDLK_RSHIFT: return "shift";
    case SDLK_LCTRL:
    case SDLK_RCTRL: return "ctrl";
    case SDLK_CAPSLOCK: return "caps";
    case SDLK_COMMA: return "comma";
    case SDLK_PERIOD: return "period";
    case SDLK_MINUS: return "minus";
    case SDLK_EQUALS: return "equals";
    case SDLK_SLASH: return "slash";
    case SDLK_BACKSLASH: return "backslash";
    case SDLK_SEMICOLON: return "semicolon";
    case SDLK_QUOTE: return "quote";
    case SDLK_BACKQUOTE: return "backquote";
    case SDLK_LEFTBRACKET: return "left-bracket";
    case SDLK_RIGHTBRACKET: return "right-bracket";
    default: return lower_case(SDL_GetKeyName(key));
    }
}

bool typing_into_window() {
    return ImGui::GetIO().WantTextInput || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

void take_key(const SDL_KeyboardEvent& key, Events& events, Controls& controls) {
    const std::string name = key_name(key.keysym.sym);
    if (key.type == SDL_KEYUP) {
        controls.set_key(name, false);
        return;
    }
    const bool alt = (key.keysym.mod & KMOD_LALT) != 0;
    if (const CommandInfo* info = find_command({name, (key.keysym.mod & KMOD_SHIFT) != 0, alt})) {
        if (key.repeat == 0 || info->repeats) events.commands.push_back(info->command);
    } else if (key.repeat == 0 && !alt && !typing_into_window()) {
        controls.set_key(name, true);
    }
}

Gamepad read_gamepad(SDL_GameController* pad) {
    constexpr int dead_zone = 12000;
    const auto pressed = [pad](SDL_GameControllerButton button) {
        return SDL_GameControllerGetButton(pad, button) != 0;
    };
    const int x = SDL_GameControllerGetAxis(pad, SDL_CONTROLLER_AXIS_LEFTX);
    const int y = SDL_GameControllerGetAxis(pad, SDL_CONTROLLER_AXIS_LEFTY);
    const int dial = SDL_GameControllerGetAxis(pad, SDL_CONTROLLER_AXIS_RIGHTX);
    return {.up = pressed(SDL_CONTROLLER_BUTTON_DPAD_UP) || y < -dead_zone,
            .down = pressed(SDL_CONTROLLER_BUTTON_DPAD_DOWN) || y > dead_zone,
            .left = pressed(SDL_CONTROLLER_BUTTON_DPAD_LEFT) || x < -dead_zone,
            .right = pressed(SDL_CONTROLLER_BUTTON_DPAD_RIGHT) || x > dead_zone,
            .fire = pressed(SDL_CONTROLLER_BUTTON_A),
            .fire2 = pressed(SDL_CONTROLLER_BUTTON_B),
            .start = pressed(SDL_CONTROLLER_BUTTON_START),
            .back = pressed(SDL_CONTROLLER_BUTTON_BACK),
            .turn = std::abs(dial) > dead_zone / 2 ? dial / 4096 : 0};
}

void read_gamepads(Controls& controls) {
    std::array<Gamepad, Controls::players> pads{};
    std::size_t player = 0;
    for (int device = 0; device < SDL_NumJoysticks() && player < pads.size(); ++device) {
        SDL_GameController* pad = SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(device));
        if (pad != nullptr) pads[player++] = read_gamepad(pad);
    }
    controls.set_gamepads(pads);
}

bool is_click(const SDL_Event& event) {
    return event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP || event.type == SDL_MOUSEWHEEL;
}

/// ImGui sees these only if they are still so when it draws. Letters reach it as text, which it queues.
bool is_editing_key(const SDL_Event& event) {
    if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP) return false;
    const SDL_Keycode key = event.key.keysym.sym;
    const bool letter = key >= SDLK_SPACE && key < SDLK_DELETE && (event.key.keysym.mod & KMOD_CTRL) == 0;
    return !letter && typing_into_window();
}

void take_event(const SDL_Event& event, Events& events, Controls& controls) {
    port::feed(event);
    switch (event.type) {
    case SDL_QUIT: events.commands.push_back(Command::quit); break;
    case SDL_KEYDOWN:
    case SDL_KEYUP: take_key(event.key, events, controls); break;
    case SDL_DROPFILE:
        events.dropped_files.emplace_back(event.drop.file);
        SDL_free(event.drop.file);
        break;
    case SDL_CONTROLLERDEVICEADDED: SDL_GameControllerOpen(event.cdevice.which); break;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event.cdevice.which));
        break;
    }
    // A stick at rest still trembles, which is no reason to draw.
    if (event.type < SDL_JOYAXISMOTION || event.type >= SDL_FINGERDOWN) events.any = true;
}

}  // namespace

void start_gamepads() {
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
}

Events take_events(double seconds, Controls& controls) {
    if (seconds > 0) SDL_WaitEventTimeout(nullptr, static_cast<int>(seconds * 1000));
    SDL_PumpEvents();
    if (SDL_WasInit(SDL_INIT_GAMECONTROLLER) != 0) SDL_GameControllerUpdate();

    Events events;
    bool moved = false;
    SDL_Event event;
    while (SDL_PeepEvents(&event, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1) {
        if (moved && is_click(event)) break;  // ImGui must first see what lies under the pointer
        SDL_PeepEvents(&event, 1, SDL_GETEVENT, event.type, event.type);
        moved = moved || event.type == SDL_MOUSEMOTION;
        take_event(event, events, controls);
        if (is_click(event) || is_editing_key(event)) break;
    }
    read_gamepads(controls);
    return events;
}

double seconds_now() {
    return static_cast<double>(SDL_GetPerformanceCounter()) / static_cast<double>(SDL_GetPerformanceFrequency());
}

void sleep_for(double seconds) {
    if (seconds > 0) SDL_Delay(static_cast<Uint32>(std::ceil(seconds * 1000)));
}

}  // namespace spritescope::gui
