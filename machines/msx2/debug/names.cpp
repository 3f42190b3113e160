#include "machines/msx2/debug/names.hpp"

#include <fmt/core.h>

#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

const ChipInfo& v9938_info() {
    static const ChipInfo info = [] {
        ChipInfo chip{.name = "V9938",
                      .memories = {{"VRAM", Vram::size},
                                   {"registers", reg::count},
                                   {"status", status_count},
                                   {"palette", palette_bytes}},
                      .agents = {command_names.begin(), command_names.end()},
                      .load_unit = "sprites"};
        for (int sprite = 0; sprite < sprite_count; ++sprite) chip.objects.push_back({std::to_string(sprite)});
        chip.objects.push_back({"background", false});
        chip.objects.push_back({"backdrop", false});
        return chip;
    }();
    return info;
}

std::string location_name(Location location) {
    switch (location.memory) {
    case memory::vram: return fmt::format("VRAM ${:05X}", location.address);
    case memory::registers: return fmt::format("R#{}", location.address);
    case memory::status: return fmt::format("S#{}", location.address);
    case memory::palette: return fmt::format("P#{}.{}", location.address / 2, location.address % 2 == 0 ? "RB" : "G");
    default: return address_text(location.address);
    }
}

std::string_view mode_name(Mode mode) {
    switch (mode) {
    case Mode::text1: return "SCREEN 0 (TEXT 1)";
    case Mode::text2: return "SCREEN 0 (TEXT 2)";
    case Mode::graphic1: return "SCREEN 1 (GRAPHIC 1)";
    case Mode::graphic2: return "SCREEN 2 (GRAPHIC 2)";
    case Mode::multicolour: return "SCREEN 3 (MULTICOLOUR)";
    case Mode::graphic3: return "SCREEN 4 (GRAPHIC 3)";
    case Mode::graphic4: return "SCREEN 5 (GRAPHIC 4)";
    case Mode::graphic5: return "SCREEN 6 (GRAPHIC 5)";
    case Mode::graphic6: return "SCREEN 7 (GRAPHIC 6)";
    case Mode::graphic7: return "SCREEN 8 (GRAPHIC 7)";
    }
    return "an undefined mode";
}

std::string address_text(u32 address) {
    return fmt::format("${:04X}", address);
}

}  // namespace spritescope::msx2
