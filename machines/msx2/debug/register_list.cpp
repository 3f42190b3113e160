#include "machines/msx2/debug/register_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "machines/msx2/debug/names.hpp"
#include "machines/msx2/v9938/screens.hpp"

namespace spritescope::msx2 {
namespace {

using Meaning = std::string (*)(const V9938& vdp, unsigned value);

struct FieldLayout {
    u8 number;  ///< of its register
    const char* name;
    int high;
    int low;
    const char* if_clear = "";
    const char* if_set = "";
    Meaning meaning = nullptr;
};

constexpr FieldLayout flag_layout(u8 number, const char* name, int position, const char* if_clear = "",
                                  const char* if_set = "") {
    return {number, name, position, position, if_clear, if_set};
}

constexpr FieldLayout value_layout(u8 number, const char* name, int high, int low, Meaning meaning = nullptr) {
    return {number, name, high, low, "", "", meaning};
}

std::string mode_meaning(const V9938& vdp, unsigned /*value*/) {
    return std::string(mode_name(vdp.setup().requested_mode()));
}

// These give where a table really starts, after masking.

std::string names_meaning(const V9938& vdp, unsigned /*value*/) {
    Setup setup = vdp.setup();
    setup.r[reg::vertical_scroll] = 0;
    return address_text(is_bitmap(setup.mode) ? bitmap_line_address(setup, 0)
                                              : character_bytes(setup, vdp.vram(), 0, 0).name);
}

std::string colours_meaning(const V9938& vdp, unsigned /*value*/) {
    const Mode mode = vdp.setup().mode;
    const bool used = has_pattern_banks(mode) || mode == Mode::graphic1 || mode == Mode::text2;
    return used ? address_text(vdp.setup().colours().address(0)) : "unused";
}

std::string patterns_meaning(const V9938& vdp, unsigned /*value*/) {
    return is_bitmap(vdp.setup().mode) ? "unused" : address_text(vdp.setup().patterns().address(0));
}

std::string attributes_meaning(const V9938& vdp, unsigned /*value*/) {
    const SpriteTable table = vdp.sprite_table();
    const std::string attributes = address_text(table.attribute_address(0, Attribute::y));
    return table.mode_2() ? fmt::format("{}, colours {}", attributes, address_text(table.colour_address(0, 0)))
                          : attributes;
}

std::string sprite_patterns_meaning(const V9938& vdp, unsigned /*value*/) {
    return address_text(vdp.setup().sprite_patterns().address(0));
}

std::string vram_address_meaning(const V9938& vdp, unsigned /*value*/) {
    return "next access at " + address_text(vdp.vram_address());
}

template <bool Vertical>
std::string adjust_meaning(const V9938& vdp, unsigned /*value*/) {
    const int shift = Vertical ? vdp.setup().vertical_adjust() : vdp.setup().requested_horizontal_adjust();
    if (shift == 0) return "centred";
    return fmt::format("{} {}", std::abs(shift),
                       Vertical ? (shift < 0 ? "up" : "down") : (shift < 0 ? "left" : "right"));
}

std::string interrupt_line_meaning(const V9938& vdp, unsigned value) {
    return fmt::format("screen line {}", static_cast<u8>(value - vdp.setup().scroll()));
}

std::string command_meaning(const V9938& /*vdp*/, unsigned value) {
    return static_cast<Command>(value) < Command::point ? "STOP" : command_name(agent_of(static_cast<Command>(value)));
}

std::string operation_meaning(const V9938& /*vdp*/, unsigned value) {
    constexpr std::array names{"IMP", "AND", "OR", "XOR", "NOT"};
    return value % 8 < names.size() ? fmt::format("{}{}", value < 8 ? "" : "T", names[value % 8]) : "none";
}

template <MemoryId Memory, u32 Low, unsigned Mask>
unsigned pair_value(const V9938& vdp) {
    return (vdp.peek({Memory, Low + 1}) << 8 | vdp.peek({Memory, Low})) & Mask;
}

template <u32 Low, MemoryId Memory = memory::registers, unsigned Mask = 1023>
std::string pair_meaning(const V9938& vdp, unsigned /*value*/) {
    return fmt::format("{} with the high bits", pair_value<Memory, Low, Mask>(vdp));
}

template <u32 Low, int Offset>
std::string collision_meaning(const V9938& vdp, unsigned /*value*/) {
    const int value = static_cast<int>(pair_value<memory::status, Low, 511>(vdp));
    return value == 0 ? "none" : fmt::format("screen {} = {}", Low == 3 ? "x" : "y", value - Offset);
}

constexpr std::array control_layout{
    flag_layout(0, "DG", 6),
    flag_layout(0, "IE2", 5),
    flag_layout(0, "IE1", 4, "no line interrupt", "line interrupt"),
    value_layout(0, "M5-M3", 3, 1, mode_meaning),
    flag_layout(1, "BL", 6, "display off", "display on"),
    flag_layout(1, "IE0", 5, "no frame interrupt", "frame interrupt"),
    flag_layout(1, "M1", 4),
    flag_layout(1, "M2", 3),
    flag_layout(1, "SI", 1, "8x8 sprites", "16x16 sprites"),
    flag_layout(1, "MAG", 0, "normal", "magnified"),
    value_layout(2, "name table", 6, 0, names_meaning),
    value_layout(3, "colour table", 7, 0, colours_meaning),
    value_layout(4, "pattern table", 5, 0, patterns_meaning),
    value_layout(5, "sprite attributes", 7, 0, attributes_meaning),
    value_layout(6, "sprite patterns", 5, 0, sprite_patterns_meaning),
    value_layout(7, "TC", 7, 4),
    value_layout(7, "BD", 3, 0),
    flag_layout(8, "MS", 7),
    flag_layout(8, "LP", 6),
    flag_layout(8, "TP", 5, "colour 0 transparent", "colour 0 opaque"),
    flag_layout(8, "CB", 4),
    flag_layout(8, "VR", 3, "16K chips", "64K chips"),
    flag_layout(8, "SPD", 1, "sprites on", "sprites off"),
    flag_layout(8, "BW", 0),
    flag_layout(9, "LN", 7, "192 lines", "212 lines"),
    value_layout(9, "S", 5, 4),
    flag_layout(9, "IL", 3),
    flag_layout(9, "EO", 2),
    flag_layout(9, "NT", 1, "60 Hz", "50 Hz"),
    flag_layout(9, "DC", 0),
    value_layout(10, "colour table A16-A14", 2, 0),
    value_layout(11, "sprite attributes A16-A15", 1, 0),
    value_layout(12, "T2", 7, 4),
    value_layout(12, "BC", 3, 0),
    value_layout(13, "ON", 7, 4),
    value_layout(13, "OF", 3, 0),
    value_layout(14, "A16-A14", 2, 0, vram_address_meaning),
    value_layout(15, "status register", 3, 0),
    value_layout(16, "palette entry", 3, 0),
    flag_layout(17, "AII", 7, "increments", "stays"),
    value_layout(17, "register", 5, 0),
    value_layout(18, "V", 7, 4, adjust_meaning<true>),
    value_layout(18, "H", 3, 0, adjust_meaning<false>),
    value_layout(19, "IL", 7, 0, interrupt_line_meaning),
    value_layout(23, "vertical scroll", 7, 0),
};

constexpr std::array command_layout{
    value_layout(32, "SX", 7, 0, pair_meaning<32>),
    value_layout(33, "SX8", 0, 0),
    value_layout(34, "SY", 7, 0, pair_meaning<34>),
    value_layout(35, "SY9-8", 1, 0),
    value_layout(36, "DX", 7, 0, pair_meaning<36>),
    value_layout(37, "DX8", 0, 0),
    value_layout(38, "DY", 7, 0, pair_meaning<38>),
    value_layout(39, "DY9-8", 1, 0),
    value_layout(40, "NX", 7, 0, pair_meaning<40>),
    value_layout(41, "NX9-8", 1, 0),
    value_layout(42, "NY", 7, 0, pair_meaning<42>),
    value_layout(43, "NY9-8", 1, 0),
    value_layout(44, "CLR", 7, 0),
    flag_layout(45, "MXC", 6),
    flag_layout(45, "MXD", 5),
    flag_layout(45, "MXS", 4),
    flag_layout(45, "DIY", 3, "down", "up"),
    flag_layout(45, "DIX", 2, "right", "left"),
    flag_layout(45, "EQ", 1),
    flag_layout(45, "MAJ", 0),
    value_layout(46, "CMD", 7, 4, command_meaning),
    value_layout(46, "LOP", 3, 0, operation_meaning),
};

constexpr std::array status_layout{
    flag_layout(0, "F", 7),
    flag_layout(0, "5S", 6, "", "a sprite was dropped"),
    flag_layout(0, "C", 5, "", "collision"),
    value_layout(0, "sprite", 4, 0),
    value_layout(1, "ID", 5, 1),
    flag_layout(1, "FH", 0),
    flag_layout(2, "TR", 7),
    flag_layout(2, "VR", 6),
    flag_layout(2, "HR", 5),
    flag_layout(2, "BD", 4),
    flag_layout(2, "EO", 1),
    flag_layout(2, "CE", 0, "idle", "executing"),
    value_layout(3, "X", 7, 0, collision_meaning<3, collision_x_offset>),
    value_layout(4, "X8", 0, 0),
    value_layout(5, "Y", 7, 0, collision_meaning<5, collision_y_offset>),
    value_layout(6, "Y9-8", 1, 0),
    value_layout(7, "colour", 7, 0),
    value_layout(8, "BX", 7, 0, pair_meaning<8, memory::status, 511>),
    value_layout(9, "BX8", 0, 0),
};

void add_group(std::vector<Register>& list, const V9938& vdp, const char* group, MemoryId memory,
               std::span<const FieldLayout> layouts) {
    const bool is_status = memory == memory::status;
    for (const FieldLayout& layout : layouts) {
        const Location location{memory, layout.number};
        if (list.empty() || list.back().location != location) {
            const bool reports_collisions =
                is_status && (layout.number == 0 || (layout.number >= 3 && layout.number <= 6));
            list.push_back({group, location_name(location), location, vdp.peek(location), {}, reports_collisions});
        }
        const unsigned value = bits(list.back().value, layout.high, layout.low);
        Field field{layout.name, static_cast<int>(value), value == 0 ? layout.if_clear : layout.if_set};
        if (layout.meaning != nullptr) field.meaning = layout.meaning(vdp, value);
        if (!is_status) field.stored = {location, layout.high, layout.low};
        list.back().fields.push_back(std::move(field));
    }
}

}  // namespace

std::vector<Register> list_registers(const V9938& vdp) {
    std::vector<Register> list;
    add_group(list, vdp, "Control", memory::registers, control_layout);
    add_group(list, vdp, "Status", memory::status, status_layout);
    add_group(list, vdp, "Command", memory::registers, command_layout);
    return list;
}

}  // namespace spritescope::msx2
