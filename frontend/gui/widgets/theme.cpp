#include "frontend/gui/widgets/theme.hpp"

#include <unistd.h>

#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "frontend/gui/platform/imgui_port.hpp"

namespace spritescope::gui {
namespace {

float theme_scale = 0;
float theme_density = 0;
std::array<ImFont*, 5> theme_fonts{};

ImFont* load_font(const char* file, float size) {
    static constexpr ImWchar latin_greek_cyrillic[] = {0x20, 0x17F, 0x370, 0x45F, 0x2010, 0x2027, 0x20AC, 0x20AC, 0};
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = std::round(size * theme_scale * theme_density);
    for (const char* folder :
         {"truetype/dejavu/", "dejavu/", "dejavu-sans-fonts/", "dejavu-sans-mono-fonts/", "TTF/"}) {
        const std::string path = std::string("/usr/share/fonts/") + folder + file;
        if (access(path.c_str(), R_OK) == 0) {
            return atlas.AddFontFromFileTTF(path.c_str(), config.SizePixels, &config, latin_greek_cyrillic);
        }
    }
    constexpr float built_in_size = 13;
    config.SizePixels = std::round(built_in_size * theme_scale * theme_density);
    return atlas.AddFontDefault(&config);
}

void load_fonts() {
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().FontGlobalScale = 1 / theme_density;
    theme_fonts = {load_font("DejaVuSans.ttf", 14), load_font("DejaVuSans-Bold.ttf", 14),
                   load_font("DejaVuSansMono.ttf", 14), load_font("DejaVuSans.ttf", 12),
                   load_font("DejaVuSans-Bold.ttf", 22)};
    port::upload_fonts();
}

void set_sizes(ImGuiStyle& style) {
    style.WindowPadding = {10, 8};
    style.FramePadding = {8, 4};
    style.ItemSpacing = {8, 5};
    style.ItemInnerSpacing = {5, 4};
    style.CellPadding = {5, 2};
    style.ScrollbarSize = 10;
    style.GrabMinSize = 12;
    style.WindowBorderSize = 0;
    style.FrameRounding = style.GrabRounding = style.ScrollbarRounding = 4;
    style.PopupRounding = 5;
    style.ScaleAllSizes(theme_scale);
}

void set_colours(ImGuiStyle& style) {
    constexpr ImU32 none = 0;
    constexpr std::pair<ImGuiCol, ImU32> colours[] = {
        {ImGuiCol_Text, ink::text},
        {ImGuiCol_TextDisabled, ink::faint},
        {ImGuiCol_WindowBg, ink::panel},
        {ImGuiCol_ChildBg, none},
        {ImGuiCol_PopupBg, IM_COL32(34, 38, 48, 255)},
        {ImGuiCol_Border, ink::hovered},
        {ImGuiCol_FrameBg, ink::well},
        {ImGuiCol_FrameBgHovered, ink::raised},
        {ImGuiCol_FrameBgActive, ink::raised},
        {ImGuiCol_TitleBg, ink::raised},
        {ImGuiCol_TitleBgActive, ink::raised},
        {ImGuiCol_MenuBarBg, none},
        {ImGuiCol_ScrollbarBg, none},
        {ImGuiCol_ScrollbarGrab, ink::hovered},
        {ImGuiCol_CheckMark, ink::accent},
        {ImGuiCol_SliderGrab, ink::chosen},
        {ImGuiCol_SliderGrabActive, ink::accent},
        {ImGuiCol_Button, ink::raised},
        {ImGuiCol_ButtonHovered, ink::hovered},
        {ImGuiCol_ButtonActive, ink::chosen},
        {ImGuiCol_Header, ink::chosen},
        {ImGuiCol_HeaderHovered, faded(ink::accent, 0.22F)},
        {ImGuiCol_HeaderActive, ink::chosen},
        {ImGuiCol_Separator, ink::raised},
        {ImGuiCol_TableHeaderBg, ink::panel},
        {ImGuiCol_TableBorderLight, ink::raised},
        {ImGuiCol_TableBorderStrong, ink::raised},
        {ImGuiCol_TableRowBgAlt, faded(ink::white, 0.025F)},
        {ImGuiCol_ModalWindowDimBg, faded(ink::black, 0.55F)},
    };
    for (const auto& [role, colour] : colours) style.Colors[role] = ImGui::ColorConvertU32ToFloat4(colour);
}

}  // namespace

void apply_theme(float scale, float density) {
    if (scale == theme_scale && density == theme_density) return;
    theme_scale = scale;
    theme_density = density;
    load_fonts();
    ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
    set_sizes(style);
    set_colours(style);
}

ImFont* font_of(Face face) {
    return theme_fonts[static_cast<int>(face)];
}

float px(float length) {
    return std::round(length * theme_scale);
}

}  // namespace spritescope::gui
