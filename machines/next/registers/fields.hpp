// The bit fields of the registers and ports.
#pragma once

#include "machines/next/registers/numbers.hpp"

namespace spritescope::next {

struct BitField {
    u16 index;
    int high;
    int low = high;

    constexpr u8 mask() const { return static_cast<u8>(bits(0xFF, high, low) << low); }
    /// The field's value in a byte.
    constexpr int of(u8 byte) const { return static_cast<int>(bits(byte, high, low)); }
    /// A byte with the field replaced.
    constexpr u8 with(u8 byte, int value) const { return static_cast<u8>((byte & ~mask()) | (value << low & mask())); }
};

namespace field {

inline constexpr BitField reset_request{reg::reset, 1, 0};
inline constexpr BitField nmi_request{reg::reset, 3, 2};
inline constexpr BitField change_timing{reg::machine_type, 7};        // when written
inline constexpr BitField second_palette_byte{reg::machine_type, 7};  // when read
inline constexpr BitField display_timing{reg::machine_type, 6, 4};
inline constexpr BitField timing_lock{reg::machine_type, 3};
inline constexpr BitField machine_type{reg::machine_type, 2, 0};
inline constexpr BitField joystick_1_low{reg::peripheral_1, 7, 6};
inline constexpr BitField joystick_2_low{reg::peripheral_1, 5, 4};
inline constexpr BitField joystick_1_high{reg::peripheral_1, 3};
inline constexpr BitField sixty_hertz{reg::peripheral_1, 2};
inline constexpr BitField joystick_2_high{reg::peripheral_1, 1};
inline constexpr BitField ay_mode{reg::peripheral_2, 1, 0};
inline constexpr BitField actual_speed{reg::cpu_speed, 5, 4};
inline constexpr BitField cpu_speed{reg::cpu_speed, 1, 0};
inline constexpr BitField paging_unlocked{reg::peripheral_3, 7};
inline constexpr BitField no_contention{reg::peripheral_3, 6};
inline constexpr BitField dacs_enabled{reg::peripheral_3, 3};
inline constexpr BitField port_ff_readable{reg::peripheral_3, 2};
inline constexpr BitField turbosound{reg::peripheral_3, 1};
inline constexpr BitField issue_2_keyboard{reg::peripheral_3, 0};
inline constexpr BitField sprite_tie{reg::peripheral_4, 4};

inline constexpr BitField lores_enabled{reg::sprites_and_layers, 7};
inline constexpr BitField zero_on_top{reg::sprites_and_layers, 6};
inline constexpr BitField clip_over_border{reg::sprites_and_layers, 5};
inline constexpr BitField layer_order{reg::sprites_and_layers, 4, 2};
inline constexpr BitField over_border{reg::sprites_and_layers, 1};
inline constexpr BitField sprites_enabled{reg::sprites_and_layers, 0};

/// Of Layer 2's window, the sprites', the ULA's or the tilemap's.
constexpr BitField next_clip_edge(int window) {
    return {reg::clip_control, 2 * window + 1, 2 * window};
}

inline constexpr BitField interrupt_active{reg::line_interrupt_control, 7};
inline constexpr BitField frame_interrupt_off{reg::line_interrupt_control, 2};
inline constexpr BitField line_interrupt_enabled{reg::line_interrupt_control, 1};
inline constexpr BitField line_interrupt_high{reg::line_interrupt_control, 0};

inline constexpr BitField no_auto_increment{reg::palette_control, 7};
inline constexpr BitField edited_palette{reg::palette_control, 6, 4};
inline constexpr BitField second_sprite_palette{reg::palette_control, 3};
inline constexpr BitField second_layer2_palette{reg::palette_control, 2};
inline constexpr BitField second_ula_palette{reg::palette_control, 1};
inline constexpr BitField ulanext{reg::palette_control, 0};

inline constexpr BitField copper_mode{reg::copper_control, 7, 6};
inline constexpr BitField copper_address_high{reg::copper_control, 2, 0};

inline constexpr BitField ula_disabled{reg::ula_control, 7};
inline constexpr BitField blend_partner{reg::ula_control, 6, 5};
inline constexpr BitField no_extended_keys{reg::ula_control, 4};
inline constexpr BitField ula_plus{reg::ula_control, 3};
inline constexpr BitField ula_half_pixel{reg::ula_control, 2};
inline constexpr BitField stencil{reg::ula_control, 0};

inline constexpr BitField layer2_alias{reg::display_control, 7};
inline constexpr BitField shadow_screen_alias{reg::display_control, 6};
inline constexpr BitField timex_alias{reg::display_control, 5, 0};

inline constexpr BitField radastan{reg::lores_control, 5};
inline constexpr BitField radastan_swap{reg::lores_control, 4};
inline constexpr BitField lores_palette_offset{reg::lores_control, 3, 0};

inline constexpr BitField tilemap_enabled{reg::tilemap_control, 7};
inline constexpr BitField eighty_columns{reg::tilemap_control, 6};
inline constexpr BitField no_tile_attributes{reg::tilemap_control, 5};
inline constexpr BitField second_tilemap_palette{reg::tilemap_control, 4};
inline constexpr BitField text_mode{reg::tilemap_control, 3};
inline constexpr BitField tiles_512{reg::tilemap_control, 1};
inline constexpr BitField tilemap_on_top{reg::tilemap_control, 0};

inline constexpr BitField layer2_resolution{reg::layer2_control, 5, 4};
inline constexpr BitField layer2_palette_offset{reg::layer2_control, 3, 0};

inline constexpr BitField alternate_rom_enabled{reg::alternate_rom, 7};
inline constexpr BitField alternate_rom_writable{reg::alternate_rom, 6};
inline constexpr BitField lock_48k_rom{reg::alternate_rom, 5};
inline constexpr BitField lock_128k_rom{reg::alternate_rom, 4};

inline constexpr BitField mapping_bank_high{reg::memory_mapping, 7};
inline constexpr BitField mapping_bank{reg::memory_mapping, 6, 4};
inline constexpr BitField mapping_changes_bank{reg::memory_mapping, 3};
inline constexpr BitField mapping_all_ram{reg::memory_mapping, 2};
inline constexpr BitField mapping_rom{reg::memory_mapping, 1, 0};

inline constexpr BitField vector_base{reg::interrupt_control, 7, 5};
inline constexpr BitField cpu_interrupt_mode{reg::interrupt_control, 2, 1};
inline constexpr BitField hardware_im2{reg::interrupt_control, 0};
inline constexpr BitField line_interrupt_alias{reg::interrupt_enable_0, 1};
inline constexpr BitField frame_interrupt_alias{reg::interrupt_enable_0, 0};

inline constexpr BitField ear{reg::port_fe, 4};
inline constexpr BitField mic{reg::port_fe, 3};
inline constexpr BitField border{reg::port_fe, 2, 0};

inline constexpr BitField no_frame_interrupt{reg::port_ff, 6};
inline constexpr BitField timex_mode{reg::port_ff, 5, 0};
inline constexpr BitField hi_res_ink{reg::port_ff, 5, 3};
inline constexpr BitField hi_res{reg::port_ff, 2};
inline constexpr BitField hi_colour{reg::port_ff, 1};
inline constexpr BitField second_screen{reg::port_ff, 0};

inline constexpr BitField paging_locked{reg::port_7ffd, 5};
inline constexpr BitField rom_low{reg::port_7ffd, 4};
inline constexpr BitField shadow_screen{reg::port_7ffd, 3};
inline constexpr BitField bank_low{reg::port_7ffd, 2, 0};
inline constexpr BitField all_ram_layout{reg::port_1ffd, 2, 1};
inline constexpr BitField all_ram{reg::port_1ffd, 0};
inline constexpr BitField bank_high{reg::port_dffd, 3, 0};
inline constexpr BitField ram_over_rom{reg::port_eff7, 3};

inline constexpr BitField layer2_segment{reg::port_123b, 7, 6};
inline constexpr BitField layer2_sets_offset{reg::port_123b, 4};
inline constexpr BitField layer2_maps_shadow{reg::port_123b, 3};
inline constexpr BitField layer2_readable{reg::port_123b, 2};
inline constexpr BitField layer2_enabled{reg::port_123b, 1};
inline constexpr BitField layer2_writable{reg::port_123b, 0};
inline constexpr BitField layer2_bank_offset{reg::port_123b_offset, 2, 0};

inline constexpr BitField sprite_overflow{reg::port_303b, 1};
inline constexpr BitField sprite_collision{reg::port_303b, 0};

inline constexpr BitField ula_plus_group{reg::port_bf3b, 7, 6};
inline constexpr BitField ula_plus_index{reg::port_bf3b_index, 5, 0};

}  // namespace field
}  // namespace spritescope::next
