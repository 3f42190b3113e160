#include "frontend/gui/platform/imgui_port.hpp"

#include <SDL.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui_freetype.h>
#if __has_include(<backends/imgui_impl_sdl2.h>)
#include <backends/imgui_impl_sdl2.h>
#else
#include <backends/imgui_impl_sdl.h>
#endif

#include <array>
#include <bit>
#include <cstdint>

namespace spritescope::gui::port {
namespace {

#if IMGUI_VERSION_NUM < 18700
/// These versions ask where the mouse is now, not where it was clicked, so a slow frame would misplace a click.
struct Pointer {
    ImVec2 position{-FLT_MAX, -FLT_MAX};
    std::array<bool, 3> down{};
} pointer;

void follow_pointer(const SDL_Event& event) {
    if (event.type == SDL_MOUSEMOTION) {
        pointer.position = {static_cast<float>(event.motion.x), static_cast<float>(event.motion.y)};
    } else if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
        const bool down = event.type == SDL_MOUSEBUTTONDOWN;
        if (event.button.button == SDL_BUTTON_LEFT) pointer.down[ImGuiMouseButton_Left] = down;
        if (event.button.button == SDL_BUTTON_RIGHT) pointer.down[ImGuiMouseButton_Right] = down;
        if (event.button.button == SDL_BUTTON_MIDDLE) pointer.down[ImGuiMouseButton_Middle] = down;
    } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE) {
        if (!ImGui::IsAnyMouseDown()) pointer.position = {-FLT_MAX, -FLT_MAX};
    } else if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) {
        ImGui::GetIO().KeyCtrl = (event.key.keysym.mod & KMOD_CTRL) != 0;
        ImGui::GetIO().KeyShift = (event.key.keysym.mod & KMOD_SHIFT) != 0;
    }
}

void report_pointer() {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = pointer.position;
    for (std::size_t button = 0; button < pointer.down.size(); ++button) io.MouseDown[button] = pointer.down[button];
}
#else
void follow_pointer(const SDL_Event&) {}
void report_pointer() {}
#endif

}  // namespace

void start(SDL_Window* window, void* gl_context) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigInputTextCursorBlink = false;  // an idle window draws nothing
    ImGui_ImplSDL2_InitForOpenGL(window, gl_context);
    ImGui_ImplOpenGL3_Init("#version 130");
    ImGui_ImplOpenGL3_CreateDeviceObjects();
}

void stop() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplSDL2_Shutdown();
    ImGui::DestroyContext();
}

void feed(const SDL_Event& event) {
    ImGui_ImplSDL2_ProcessEvent(&event);
    follow_pointer(event);
}

void begin_frame() {
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplSDL2_NewFrame();
    report_pointer();
    ImGui::NewFrame();
}

void end_frame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void upload_fonts() {
#if IMGUI_VERSION_NUM < 19200  // later versions rasterise glyphs as they meet them
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.FontBuilderIO = ImGuiFreeType::GetBuilderForFreeType();
    atlas.FontBuilderFlags = ImGuiFreeTypeBuilderFlags_LightHinting;
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

ImTextureID texture_id(unsigned gl_name) {
    return std::bit_cast<ImTextureID>(std::uintptr_t{gl_name});
}

void begin_padded_child(const char* name, ImVec2 size, ImGuiWindowFlags flags) {
#if IMGUI_VERSION_NUM < 19000
    ImGui::BeginChild(name, size, false, flags | ImGuiWindowFlags_AlwaysUseWindowPadding);
#else
    ImGui::BeginChild(name, size, ImGuiChildFlags_AlwaysUseWindowPadding, flags);
#endif
}

bool escape_pressed() {
#if IMGUI_VERSION_NUM < 18700
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape), false);
#else
    return ImGui::IsKeyPressed(ImGuiKey_Escape, false);
#endif
}

bool row_selectable(bool selected, float height) {
#if IMGUI_VERSION_NUM < 18970
    constexpr auto overlap = ImGuiSelectableFlags_AllowItemOverlap;
#else
    constexpr auto overlap = ImGuiSelectableFlags_AllowOverlap;
#endif
    return ImGui::Selectable("##row", selected, ImGuiSelectableFlags_SpanAllColumns | overlap, {0, height});
}

}  // namespace spritescope::gui::port
