// What the registers keep of a write, and what they hold before a program is loaded.
#pragma once

#include <array>

#include "machines/next/registers/numbers.hpp"

namespace spritescope::next {

/// The bits of a register that read back as they were written.
constexpr u8 writable_bits(int number) {
    switch (number) {
    case reg::peripheral_4: return 0xF7;
    case reg::peripheral_5: return 0x1B;
    case reg::joystick_io: return 0xB1;
    case reg::layer2_bank:
    case reg::layer2_shadow_bank: return 0x7F;
    case reg::cpu_speed:
    case reg::line_interrupt_control:
    case reg::tilemap_scroll_x_high:
    case reg::mapping_mode: return 0x03;
    case reg::tilemap_transparency: return 0x0F;
    case reg::copper_control: return 0xC7;
    case reg::ula_control: return 0xFD;
    case reg::lores_control:
    case reg::layer2_control: return 0x3F;
    case reg::tilemap_base:
    case reg::tile_base: return 0xBF;
    case reg::layer2_scroll_x_high:
    case reg::io_traps: return 0x01;
    case reg::port_enables + 3:
    case reg::bus_port_enables + 3: return 0x8F;
    case reg::interrupt_control: return 0xE9;
    case reg::interrupt_enable_0: return 0x80;
    case reg::dma_interrupt_enable_0: return 0x83;
    case reg::peripheral_1:
    case reg::peripheral_2:
    case reg::peripheral_3:
    case reg::line_interrupt_low:
    case reg::ula_scroll_x:
    case reg::ula_scroll_y:
    case reg::palette_index:
    case reg::ulanext_format:
    case reg::palette_control:
    case reg::fallback_colour:
    case reg::sprite_transparency:
    case reg::copper_address:
    case reg::line_offset:
    case reg::tilemap_control:
    case reg::tilemap_attribute: return 0xFF;
    default: break;
    }
    const auto among = [&](int first, int last) { return number >= first && number <= last; };
    const bool whole =
        among(reg::global_transparency, reg::layer2_scroll_y) || among(reg::tilemap_scroll_x, reg::lores_scroll_y) ||
        among(reg::mmu_0, reg::mmu_0 + 7) || among(reg::user, reg::alternate_rom) ||
        among(reg::divmmc_entry_points, reg::divmmc_entry_points + 3) ||
        among(reg::nmi_return_address, reg::nmi_return_address + 1) || number == reg::dma_interrupt_enable_1;
    return whole ? 0xFF : 0;
}

struct RegisterValue {
    u16 index;
    u8 value;
};

/// As NextZXOS leaves them, on core 3.02.00. The others are 0.
inline constexpr auto initial_registers = std::to_array<RegisterValue>({
    {reg::machine_id, 0x0A},
    {reg::core_version, 0x32},
    {reg::reset, 0x01},
    {reg::machine_type, 0x33},
    {reg::peripheral_1, 0x40},
    {reg::peripheral_2, 0xA8},
    {reg::peripheral_3, 0xDE},
    {reg::peripheral_5, 0x01},
    {reg::joystick_io, 0x01},
    {reg::layer2_bank, 9},
    {reg::layer2_shadow_bank, 12},
    {reg::global_transparency, 0xE3},
    {reg::ulanext_format, 7},
    {reg::sprite_transparency, 0xE3},
    {reg::tilemap_transparency, 0x0F},
    {reg::mmu_0, 0xFF},
    {reg::mmu_0 + 1, 0xFF},
    {reg::mmu_0 + 2, 10},
    {reg::mmu_0 + 3, 11},
    {reg::mmu_0 + 4, 4},
    {reg::mmu_0 + 5, 5},
    {reg::mmu_0 + 7, 1},
    {reg::tilemap_base, 0x2C},
    {reg::tile_base, 0x0C},
    {reg::user, 0xFF},
    {reg::port_enables, 0xFF},
    {reg::port_enables + 1, 0xFF},
    {reg::port_enables + 2, 0xFF},
    {reg::port_enables + 3, 0x8F},
    {reg::bus_port_enables, 0xFF},
    {reg::bus_port_enables + 1, 0xFF},
    {reg::bus_port_enables + 2, 0xFF},
    {reg::bus_port_enables + 3, 0x8F},
    {reg::divmmc_entry_points, 0x83},
    {reg::divmmc_entry_points + 1, 0x01},
    {reg::divmmc_entry_points + 3, 0xCD},
    {reg::interrupt_enable_0, 0x80},
    {reg::layer2_window + 1, 255},
    {reg::layer2_window + 3, 191},
    {reg::sprite_window + 1, 255},
    {reg::sprite_window + 3, 191},
    {reg::ula_window + 1, 255},
    {reg::ula_window + 3, 191},
    {reg::tilemap_window + 1, 159},
    {reg::tilemap_window + 3, 255},
    {reg::port_7ffd, 0x10},
    {reg::port_1ffd, 0x04},
    {reg::port_243b, 0x24},
});

}  // namespace spritescope::next
