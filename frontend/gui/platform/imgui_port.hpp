// Every call whose spelling or behaviour differs between versions of Dear ImGui.
#pragma once

#include <imgui.h>

struct SDL_Window;
union SDL_Event;

namespace spritescope::gui::port {

void start(SDL_Window* window, void* gl_context);
void stop();

void feed(const SDL_Event& event);
void begin_frame();
void end_frame();

/// Between frames, after the atlas was filled.
void upload_fonts();

ImTextureID texture_id(unsigned gl_name);

/// A child window with the style's padding. It takes `ImGui::EndChild`.
void begin_padded_child(const char* name, ImVec2 size, ImGuiWindowFlags flags = 0);

bool escape_pressed();

/// A selectable as wide as its table, over which other items can still be clicked.
bool row_selectable(bool selected, float height);

}  // namespace spritescope::gui::port
