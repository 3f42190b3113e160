#include "frontend/gui/platform/display.hpp"

#include <SDL.h>
#include <SDL_opengl.h>

#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/platform/texture.hpp"

namespace spritescope::gui {
namespace {

constexpr Point complete_size{1280, 720};
constexpr Point smallest_size{800, 500};

[[noreturn]] void refuse_display(const std::string& cause) {
    throw InputError("display", cause + "; `spritescope run` needs no display");
}

std::shared_ptr<void> start_sdl() {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    // Otherwise a connected gamepad makes SDL wake every millisecond while it waits for an event.
    SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0");
#ifdef __linux__
    // Left to itself, SDL falls back on a driver that shows nothing, which would look like a hang.
    SDL_SetHint(SDL_HINT_VIDEODRIVER, SDL_getenv("WAYLAND_DISPLAY") == nullptr ? "x11" : "x11,wayland");
#endif
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        refuse_display(std::string("there is none to open the window on (") + SDL_GetError() + ")");
    return {nullptr, [](void*) { SDL_Quit(); }};
}

Point desktop_size(int display) {
    SDL_Rect bounds{0, 0, complete_size.x, complete_size.y};
    SDL_GetDisplayUsableBounds(display, &bounds);
    return {bounds.w, bounds.h};
}

Point first_size(Point wanted) {
    const Point desktop = desktop_size(0);
    if (wanted.x == 0 || wanted.y == 0) {
        wanted = {std::max(complete_size.x, desktop.x * 9 / 10), std::max(complete_size.y, desktop.y * 9 / 10)};
    }
    return {std::min(wanted.x, desktop.x), std::min(wanted.y, desktop.y)};
}

}  // namespace

Display::Display(Point size) : sdl_(start_sdl()) {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    size = first_size(size);
    SDL_Window* window = SDL_CreateWindow("spritescope", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                                          SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (window == nullptr) refuse_display(SDL_GetError());
    window_.reset(window, SDL_DestroyWindow);
    SDL_SetWindowMinimumSize(window, smallest_size.x, smallest_size.y);

    void* context = SDL_GL_CreateContext(window);
    if (context == nullptr) refuse_display(std::string("it has no OpenGL 3 (") + SDL_GetError() + ")");
    gl_context_.reset(context, SDL_GL_DeleteContext);
    SDL_GL_SetSwapInterval(1);
    port::start(window, context);
}

Display::~Display() {
    release_shared_textures();
    port::stop();
}

Point Display::size() const {
    Point size;
    SDL_GetWindowSize(window_.get(), &size.x, &size.y);
    return size;
}

void Display::set_title(const std::string& title) {
    if (title == title_) return;
    title_ = title;
    SDL_SetWindowTitle(window_.get(), title.c_str());
}

float Display::density() const {
    int width = 0;
    SDL_GL_GetDrawableSize(window_.get(), &width, nullptr);
    return std::max(1.0F, static_cast<float>(width) / static_cast<float>(std::max(1, size().x)));
}

float Display::natural_scale() const {
    constexpr float usual_dpi = 96;
    const int display = std::max(0, SDL_GetWindowDisplayIndex(window_.get()));
    float dpi = usual_dpi;
    if (density() > 1 || SDL_GetDisplayDPI(display, nullptr, &dpi, nullptr) != 0) return 1;
    // Monitors misreport their size, so never scale past what leaves the layout complete.
    const float roomiest = static_cast<float>(desktop_size(display).y) / complete_size.y;
    return std::max(1.0F, std::floor(std::min(dpi / usual_dpi, roomiest) * 4) / 4);
}

void Display::begin_frame(ImU32 background) {
    const ImVec4 colour = ImGui::ColorConvertU32ToFloat4(background);
    glClearColor(colour.x, colour.y, colour.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    recycle_passing_textures();
    port::begin_frame();
}

void Display::end_frame() {
    port::end_frame();
    SDL_GL_SwapWindow(window_.get());
}

}  // namespace spritescope::gui
