// The registers that read as something other than what was stored.
#include "machines/next/board/board.hpp"

namespace spritescope::next {
namespace {

u8 read_memory_mapping(const RegisterFile& registers) {
    const int layout = registers[field::all_ram_layout];
    u8 value = field::mapping_bank_high.with(field::mapping_changes_bank.mask(), registers[field::bank_high]);
    value = field::mapping_bank.with(value, registers[field::bank_low]);
    value = field::mapping_all_ram.with(value, registers[field::all_ram]);
    return field::mapping_rom.with(value,
                                   registers.has(field::all_ram) ? layout : (layout & 2) | registers[field::rom_low]);
}

u8 read_display_control(const RegisterFile& registers) {
    const u8 value = field::layer2_alias.with(registers[field::timex_mode], registers[field::layer2_enabled]);
    return field::shadow_screen_alias.with(value, registers[field::shadow_screen]);
}

}  // namespace

u8 Board::read_register(int index, Clock clock) const {
    const RegisterFile& file = registers();
    const u8 stored = file[index];
    const auto edited_entry = [&] { return video_.memories().palettes.entries[edited_palette_entry()]; };
    switch (index) {
    case reg::peripheral_1: return field::sixty_hertz.with(stored, timing().hertz == 60 ? 1 : 0);
    case reg::cpu_speed: return field::actual_speed.with(stored, stored);
    case reg::peripheral_3: return field::paging_unlocked.with(stored, file[field::paging_locked] ^ 1);
    case reg::layer2_clip:
    case reg::sprite_clip:
    case reg::ula_clip:
    case reg::tilemap_clip: {
        const int layer = index - reg::layer2_clip;
        return file[reg::layer2_window + 4 * layer + file[field::next_clip_edge(layer)]];
    }
    case reg::raster_line_high: return static_cast<u8>(state_.raster.at(clock).line >> 8);
    case reg::raster_line_low: return static_cast<u8>(state_.raster.at(clock).line);
    case reg::sprite_number: return static_cast<u8>(state_.upload.mirror_sprite());
    case reg::palette_value: return first_byte(edited_entry());
    case reg::palette_value_9_bit: return second_byte(edited_entry());
    case reg::display_control: return read_display_control(file);
    case reg::memory_mapping: return read_memory_mapping(file);
    case reg::extended_keys_0: return z80::low(state_.input.extended_keys());
    case reg::extended_keys_1: return z80::high(state_.input.extended_keys());
    case reg::port_303b: return video_.sprite_status();
    default: return read_interrupt_register(index, clock);
    }
}

u8 Board::read_interrupt_register(int number, Clock clock) const {
    const RegisterFile& file = registers();
    const Interrupts& interrupts = state_.interrupts;
    const u8 stored = file[number];
    const auto ctc_status = static_cast<u8>(interrupts.status() >> interrupt::first_ctc);
    switch (number) {
    case reg::generate_interrupt: return static_cast<u8>(interrupt::raster_bits(interrupts.status()) << 6 | ctc_status);
    case reg::line_interrupt_control:
        return field::interrupt_active.with(field::frame_interrupt_off.with(stored, file[field::no_frame_interrupt]),
                                            interrupts.pulsing(clock) ? 1 : 0);
    case reg::interrupt_control: return field::cpu_interrupt_mode.with(stored, interrupts.cpu_mode());
    case reg::interrupt_enable_0:
        return field::frame_interrupt_alias.with(
            field::line_interrupt_alias.with(stored, file[field::line_interrupt_enabled]),
            file[field::no_frame_interrupt] ^ 1);
    case reg::interrupt_enable_1: return static_cast<u8>(state_.ctc.interrupts_enabled());
    case reg::interrupt_status_0: return interrupt::raster_bits(interrupts.status());
    case reg::interrupt_status_1: return ctc_status;
    default: return stored;
    }
}

}  // namespace spritescope::next
