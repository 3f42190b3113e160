#include "machines/next/registers/describe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/formats/text.hpp"
#include "machines/next/objects.hpp"
#include "machines/next/registers/fields.hpp"

namespace spritescope::next {
namespace {

struct RegisterTitle {
    const char* group;
    int index;
    const char* title;
    int count = 1;
};

constexpr auto register_titles = std::to_array<RegisterTitle>({
    {"Sprites", reg::port_303b, "sprite status"},
    {"Sprites", reg::sprites_and_layers, "sprites and layers"},
    {"Sprites", reg::sprite_transparency, "sprite transparency index"},
    {"Sprites", reg::sprite_number, "sprite number"},
    {"Sprites", reg::peripheral_4, "peripheral 4"},
    {"Sprites", reg::sprite_window, "sprite clip window", 4},
    {"Colours", reg::global_transparency, "transparency colour"},
    {"Colours", reg::fallback_colour, "fallback colour"},
    {"Colours", reg::palette_control, "palette control"},
    {"Colours", reg::palette_index, "palette index"},
    {"ULA", reg::ula_control, "ULA control"},
    {"ULA", reg::port_fe, "border and beeper"},
    {"ULA", reg::port_ff, "Timex mode"},
    {"ULA", reg::ulanext_format, "ULANext ink mask"},
    {"ULA", reg::ula_scroll_x, "ULA scroll X"},
    {"ULA", reg::ula_scroll_y, "ULA scroll Y"},
    {"ULA", reg::ula_window, "ULA clip window", 4},
    {"LoRes", reg::lores_control, "LoRes control"},
    {"LoRes", reg::lores_scroll_x, "LoRes scroll X"},
    {"LoRes", reg::lores_scroll_y, "LoRes scroll Y"},
    {"Layer 2", reg::port_123b, "Layer 2 access"},
    {"Layer 2", reg::layer2_control, "Layer 2 control"},
    {"Layer 2", reg::layer2_bank, "Layer 2 bank"},
    {"Layer 2", reg::layer2_shadow_bank, "Layer 2 shadow bank"},
    {"Layer 2", reg::layer2_scroll_x, "Layer 2 scroll X"},
    {"Layer 2", reg::layer2_scroll_x_high, "Layer 2 scroll X, high"},
    {"Layer 2", reg::layer2_scroll_y, "Layer 2 scroll Y"},
    {"Layer 2", reg::layer2_window, "Layer 2 clip window", 4},
    {"Tilemap", reg::tilemap_control, "tilemap control"},
    {"Tilemap", reg::tilemap_attribute, "default tile attribute"},
    {"Tilemap", reg::tilemap_base, "tilemap base"},
    {"Tilemap", reg::tile_base, "tile base"},
    {"Tilemap", reg::tilemap_transparency, "tile transparency index"},
    {"Tilemap", reg::tilemap_scroll_x, "tilemap scroll X"},
    {"Tilemap", reg::tilemap_scroll_x_high, "tilemap scroll X, high"},
    {"Tilemap", reg::tilemap_scroll_y, "tilemap scroll Y"},
    {"Tilemap", reg::tilemap_window, "tilemap clip window", 4},
    {"Raster", reg::raster_line_high, "raster line, high"},
    {"Raster", reg::raster_line_low, "raster line"},
    {"Raster", reg::line_offset, "raster line offset"},
    {"Raster", reg::line_interrupt_control, "line interrupt control"},
    {"Raster", reg::line_interrupt_low, "interrupt line"},
    {"Raster", reg::interrupt_control, "interrupt control"},
    {"Raster", reg::copper_control, "copper control"},
    {"Raster", reg::copper_address, "copper address"},
    {"Machine", reg::cpu_speed, "CPU speed"},
    {"Machine", reg::machine_type, "machine type"},
    {"Machine", reg::peripheral_1, "peripheral 1"},
    {"Machine", reg::peripheral_3, "peripheral 3"},
    {"Machine", reg::port_243b, "selected register"},
    {"Memory", reg::port_7ffd, "128K paging"},
    {"Memory", reg::port_1ffd, "+3 paging"},
    {"Memory", reg::mmu_0, "MMU page", 8},
});

struct FieldTitle {
    BitField field;
    const char* name;
    std::string_view meanings{};  ///< for each value in turn, parted by bars
};

constexpr auto field_titles = std::to_array<FieldTitle>({
    {field::sprite_overflow, "overflow"},
    {field::sprite_collision, "collision"},
    {field::lores_enabled, "LoRes"},
    {field::zero_on_top, "on top", "sprite 127|sprite 0"},
    {field::clip_over_border, "clip over border"},
    {field::layer_order, "order", "SLU|LSU|SUL|LUS|USL|ULS|blend|blend - 5"},
    {field::over_border, "over border"},
    {field::sprites_enabled, "sprites", "off|on"},
    {field::sprite_tie, "$34 tied to $303B"},
    {field::no_auto_increment, "no increment"},
    {field::edited_palette, "edited", "ULA|Layer 2|sprites|tilemap|ULA 2|Layer 2 2|sprites 2|tilemap 2"},
    {field::second_sprite_palette, "sprite palette", "first|second"},
    {field::second_layer2_palette, "Layer 2 palette", "first|second"},
    {field::second_ula_palette, "ULA palette", "first|second"},
    {field::ulanext, "ULANext"},
    {field::ula_disabled, "ULA", "on|off"},
    {field::blend_partner, "blend with", "ULA|nothing|ULA and tilemap|tilemap"},
    {field::ula_plus, "ULA+"},
    {field::ula_half_pixel, "half-pixel scroll"},
    {field::stencil, "stencil"},
    {field::border, "border", "black|blue|red|magenta|green|cyan|yellow|white"},
    {field::hi_res_ink, "hi-res ink"},
    {field::hi_res, "hi-res"},
    {field::hi_colour, "hi-colour"},
    {field::second_screen, "screen", "$4000|$6000"},
    {field::radastan, "Radastan"},
    {field::radastan_swap, "other screen"},
    {field::lores_palette_offset, "palette offset"},
    {field::layer2_segment, "mapped", "first 16K|second 16K|third 16K|48K"},
    {field::layer2_maps_shadow, "shadow"},
    {field::layer2_readable, "read"},
    {field::layer2_enabled, "Layer 2", "off|on"},
    {field::layer2_writable, "write"},
    {field::layer2_resolution, "size", "256 x 192|320 x 256|640 x 256|640 x 256"},
    {field::layer2_palette_offset, "palette offset"},
    {field::tilemap_enabled, "tilemap", "off|on"},
    {field::eighty_columns, "size", "40 x 32|80 x 32"},
    {field::no_tile_attributes, "no attributes"},
    {field::second_tilemap_palette, "palette", "first|second"},
    {field::text_mode, "text"},
    {field::tiles_512, "tiles", "256|512"},
    {field::tilemap_on_top, "above ULA"},
    {field::frame_interrupt_off, "frame interrupt", "on|off"},
    {field::line_interrupt_enabled, "line interrupt", "off|on"},
    {field::line_interrupt_high, "line, high"},
    {field::vector_base, "vector base"},
    {field::hardware_im2, "mode", "pulse|hardware IM 2"},
    {field::copper_mode, "copper", "stopped|from the top|from where it is|from the top each frame"},
    {field::copper_address_high, "address, high"},
    {field::cpu_speed, "speed", "3.5 MHz|7 MHz|14 MHz|28 MHz"},
    {field::display_timing, "timing", "48K|48K|128K|+3|Pentagon"},
    {field::sixty_hertz, "rate", "50 Hz|60 Hz"},
    {field::paging_unlocked, "paging", "locked|free"},
    {field::no_contention, "contention", "on|off"},
    {field::paging_locked, "locked"},
    {field::rom_low, "ROM"},
    {field::shadow_screen, "screen", "bank 5|bank 7"},
    {field::bank_low, "bank"},
    {field::all_ram_layout, "layout"},
    {field::all_ram, "all RAM"},
});

/// The others only report, or take effect later than they are written.
constexpr bool is_editable(BitField field) {
    const auto is = [&](BitField other) { return field.index == other.index && field.low == other.low; };
    return field.index != reg::port_303b && field.index != reg::raster_line_high &&
           field.index != reg::raster_line_low && !is(field::sixty_hertz) && !is(field::paging_unlocked) &&
           !is(field::paging_locked);
}

Field decode(const FieldTitle& title, u8 byte) {
    const BitField field = title.field;
    std::string_view meanings = title.meanings;
    for (int skipped = 0; skipped < field.of(byte); ++skipped) take_until(meanings, '|');
    Field decoded{title.name, field.of(byte), std::string(take_until(meanings, '|'))};
    if (is_editable(field)) decoded.stored = BitRange{register_location(field.index), field.high, field.low};
    return decoded;
}

Register describe_register(const RegisterTitle& title, int index, u8 value) {
    const Location location = register_location(index);
    Register described{title.group, register_name(index), location, value, {}, index == reg::port_303b};
    for (const FieldTitle& each : field_titles) {
        if (each.field.index == index) described.fields.push_back(decode(each, value));
    }
    if (described.fields.empty()) {
        described.fields.push_back(decode({{static_cast<u16>(index), 7, 0}, title.title}, value));
    }
    return described;
}

}  // namespace

std::string register_name(int index) {
    if (index >= reg::port_fe) {
        constexpr std::array<const char*, reg::count - reg::port_fe> ports{
            "FE", "FF", "7FFD", "1FFD", "DFFD", "EFF7", "123B", "123B.offset", "243B", "303B", "BF3B", "BF3B.index"};
        return fmt::format("port{}", ports[index - reg::port_fe]);
    }
    if (index >= reg::layer2_window) {
        constexpr std::array edges{"X1", "X2", "Y1", "Y2"};
        return fmt::format("NR{:02X}.{}", reg::layer2_clip + (index - reg::layer2_window) / 4, edges[index % 4]);
    }
    return fmt::format("NR{:02X}", index);
}

std::string_view register_title(int index) {
    const auto* found = std::ranges::find_if(register_titles, [&](const RegisterTitle& each) {
        return index >= each.index && index < each.index + each.count;
    });
    return found != register_titles.end() ? found->title : "";
}

std::vector<Register> describe_registers(const std::function<u8(int index)>& read) {
    std::vector<Register> registers;
    for (const RegisterTitle& title : register_titles) {
        for (int index = title.index; index < title.index + title.count; ++index) {
            registers.push_back(describe_register(title, index, read(index)));
        }
    }
    return registers;
}

}  // namespace spritescope::next
