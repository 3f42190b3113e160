// The host's window, with OpenGL and Dear ImGui started in it.
#pragma once

#include <imgui.h>

#include <memory>
#include <string>

#include "core/video/beam.hpp"

struct SDL_Window;

namespace spritescope::gui {

class Display {
public:
    /// A `size` of zero suits the desktop. Throws InputError if there is no display, or no OpenGL 3 on it.
    explicit Display(Point size);
    Display(const Display&) = delete;
    Display& operator=(const Display&) = delete;
    ~Display();

    Point size() const;
    void set_title(const std::string& title);

    /// How much larger than at 96 dots an inch things must be, in the window's own units.
    float natural_scale() const;
    /// Real pixels to one of the window's units.
    float density() const;

    void begin_frame(ImU32 background);
    void end_frame();

private:
    std::shared_ptr<void> sdl_;
    std::shared_ptr<SDL_Window> window_;
    std::shared_ptr<void> gl_context_;
    std::string title_;
};

}  // namespace spritescope::gui
