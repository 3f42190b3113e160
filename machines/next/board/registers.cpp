// What writing each Next register does.
#include "machines/next/board/board.hpp"
#include "machines/next/registers/storage.hpp"
#include "machines/next/sound/ports.hpp"

namespace spritescope::next {
namespace {

constexpr bool shapes_address_map(int index) {
    switch (index) {
    case reg::cpu_speed:
    case reg::peripheral_3:
    case reg::layer2_bank:
    case reg::layer2_shadow_bank:
    case reg::alternate_rom:
    case reg::port_123b:
    case reg::port_123b_offset: return true;
    default: return index >= reg::mmu_0 && index < reg::mmu_0 + slot_count;
    }
}

/// Empty if the write needs nothing that we lack.
constexpr std::string_view missing_hardware(u8 number, u8 value) {
    constexpr int configuration_mode = 7;
    const auto only_if = [](bool used, std::string_view line) { return used ? line : std::string_view(); };
    switch (number) {
    case reg::reset:
        return only_if(field::nmi_request.of(value) != 0, "the Multiface and DivMMC NMIs are not emulated");
    case reg::machine_type:
        return only_if(field::machine_type.of(value) == configuration_mode, "configuration mode is not emulated");
    case reg::joystick_io: return only_if(bit(value, 7), "the joystick ports' I/O mode is not emulated");
    case reg::keymap_data: return "key maps and joystick key maps (register $2B) are not emulated";
    case reg::expansion_bus: return only_if(bit(value, 7), "the expansion bus is not emulated");
    case reg::mapping_mode: return only_if(bit(value, 1), "Pentagon memory paging (register $8F) is not emulated");
    case reg::pi_peripherals: return only_if(value != 0, "the Raspberry Pi accelerator is not emulated");
    case reg::io_traps: return only_if(bit(value, 0), "I/O traps (register $D8) are not emulated");
    default: return {};
    }
}

constexpr bool is_sprite_mirror(u8 number) {
    const auto within = [&](int first) { return number >= first && number < first + attribute_bytes; };
    return number == reg::sprite_number || within(reg::sprite_attribute_0) || within(reg::sprite_attribute_0_increment);
}

}  // namespace

void Board::store(int index, u8 value, const Tag& by) {
    const bool changes = value != registers()[index];
    video_.store(index, value, by);
    if (index == reg::layer2_bank) watch_layer2();
    if (changes && shapes_address_map(index)) remap();
}

void Board::store(BitField field, int value, const Tag& by) {
    store(field.index, field.with(registers()[field.index], value), by);
}

void Board::write_register(u8 number, u8 value, const Tag& by) {
    video_.log(EventKind::write, register_location(number), value, by);
    if (const std::string_view missing = missing_hardware(number, value); !missing.empty()) warnings_.add(missing);
    if (const u8 kept = writable_bits(number); kept != 0) store(number, value & kept, by);
    if (is_sprite_mirror(number)) return write_sprite_mirror(number, value, by);

    switch (number) {
    case reg::layer2_clip:
    case reg::sprite_clip:
    case reg::ula_clip:
    case reg::tilemap_clip:
    case reg::clip_control: return write_clip(number, value, by);
    case reg::palette_index:
    case reg::palette_value:
    case reg::palette_control:
    case reg::palette_value_9_bit: return write_palette(number, value, by);
    case reg::copper_data:
    case reg::copper_control:
    case reg::copper_data_16_bit: return write_copper(number, value, by);
    case reg::peripheral_2:
    case reg::peripheral_3:
    case reg::peripheral_4:
    case reg::dac_b:
    case reg::dac_a_and_d:
    case reg::dac_c: return write_sound_register(number, value, by);
    case reg::reset:
    case reg::machine_type: return write_machine_register(number, value, by);
    case reg::memory_mapping: return write_memory_mapping(value, by);
    case reg::mapping_mode: return apply_paging({}, by);
    case reg::display_control:
        store(field::layer2_enabled, field::layer2_alias.of(value), by);
        store(field::shadow_screen, field::shadow_screen_alias.of(value), by);
        return store(field::timex_mode, field::timex_alias.of(value), by);
    default: return write_interrupt_register(number, value, by);
    }
}

/// Register $1C holds, for each window, which edge comes next.
void Board::write_clip(u8 number, u8 value, const Tag& by) {
    for (int layer = 0; layer < 4; ++layer) {
        const BitField edge = field::next_clip_edge(layer);
        if (number == reg::clip_control && bit(value, layer)) store(edge, 0, by);
        if (number != reg::layer2_clip + layer) continue;
        store_port(reg::layer2_window + 4 * layer + registers()[edge], value, by);
        store(edge, registers()[edge] + 1, by);
    }
}

int Board::edited_palette_entry() const {
    return registers()[field::edited_palette] * palette_size + registers()[reg::palette_index];
}

void Board::write_palette(u8 number, u8 value, const Tag& by) {
    const bool second = registers().has(field::second_palette_byte);
    const bool first_of_two = number == reg::palette_value_9_bit && !second;
    if (second != first_of_two)
        store(field::second_palette_byte, first_of_two ? 1 : 0, registers().tags[reg::machine_type]);
    if (first_of_two) return store(reg::stored_palette_value, value, by);
    if (number == reg::palette_index || number == reg::palette_control) return;

    const PaletteEntry entry =
        number == reg::palette_value ? entry_from(value) : entry_from(registers()[reg::stored_palette_value], value);
    video_.write_palette(edited_palette_entry(), entry, by);
    if (!registers().has(field::no_auto_increment)) {
        store(reg::palette_index, static_cast<u8>(registers()[reg::palette_index] + 1), by);
    }
}

void Board::write_sprite_mirror(u8 number, u8 value, const Tag& by) {
    const bool tied = registers().has(field::sprite_tie);
    if (number == reg::sprite_number) return state_.upload.select_by_mirror(value, tied);
    const bool steps = number >= reg::sprite_attribute_0_increment;
    const int byte = number - (steps ? reg::sprite_attribute_0_increment : reg::sprite_attribute_0);
    video_.write_attribute(state_.upload.mirror_sprite(), byte, value, by);
    if (steps) state_.upload.step_mirror(tied);
}

void Board::write_copper(u8 number, u8 value, const Tag& by) {
    Copper& copper = state_.copper;
    if (number == reg::copper_control) {
        copper.set_mode(field::copper_mode.of(value), by);
    } else {
        const u32 address = registers()[field::copper_address_high] << 8 | registers()[reg::copper_address];
        const Clock clock = by.moment().clock;
        number == reg::copper_data ? copper.write_byte(address, value, clock)
                                   : copper.write_half(address, value, clock);
        store(reg::copper_address, static_cast<u8>(address + 1), by);
        store(field::copper_address_high, static_cast<int>((address + 1) >> 8), by);
    }
    schedule();
}

void Board::write_copper_memory(u32 address, u8 value, const Tag& by) {
    state_.copper.write_byte(address, value, by.moment().clock);
    schedule();
}

void Board::write_sound_register(u8 number, u8 value, const Tag& by) {
    const SoundLog log = sound_log(by);
    const auto write_dacs = [&](SoundRegisters::Dacs dacs) {
        if (registers().has(field::dacs_enabled)) state_.sound.write_dacs(dacs, value, log);
    };
    switch (number) {
    case reg::peripheral_2: log.add(sound_port::peripheral_2, value); break;
    case reg::peripheral_3:
        log.add(sound_port::peripheral_3, value);
        if (field::paging_unlocked.of(value) != 0) store(field::paging_locked, 0, by);
        break;
    case reg::peripheral_4: return log.add(sound_port::peripheral_4, value);
    case reg::dac_b: return write_dacs(dac::b);
    case reg::dac_c: return write_dacs(dac::c);
    default: return write_dacs(dac::a | dac::d);
    }
    state_.sound.apply_resets(registers());
}

void Board::write_machine_register(u8 number, u8 value, const Tag& by) {
    if (number == reg::reset) {
        if (field::reset_request.of(value) == 0) return;
        warnings_.add("the program reset the machine; with no firmware to return to, the CPU has stopped");
        state_.stopped = 1;
        return;
    }
    const bool toggles_lock = field::timing_lock.of(value) != 0;
    if (field::change_timing.of(value) != 0 && !toggles_lock && !registers().has(field::timing_lock)) {
        constexpr std::array<int, 8> timings{1, 1, 2, 3, 4, 3, 3, 3};
        store(field::display_timing, timings[field::display_timing.of(value)], by);
    }
    if (toggles_lock) store(field::timing_lock, registers()[field::timing_lock] ^ 1, by);
}

void Board::write_interrupt_register(u8 number, u8 value, const Tag& by) {
    const Clock clock = by.moment().clock;
    Interrupts& interrupts = state_.interrupts;
    switch (number) {
    case reg::line_interrupt_control:
        store(field::no_frame_interrupt, field::frame_interrupt_off.of(value), by);
        return schedule_line_interrupt(clock);
    case reg::line_interrupt_low: return schedule_line_interrupt(clock);
    case reg::line_offset: state_.raster.set_offset(value, clock); return schedule_line_interrupt(clock);
    case reg::generate_interrupt: {
        const InterruptSources sources = interrupt::of_raster(value >> 6) | bits(value, 3, 0) << interrupt::first_ctc;
        return raise(sources, sources, clock);
    }
    case reg::interrupt_control: return interrupts.set_chained(field::hardware_im2.of(value) != 0);
    case reg::interrupt_enable_0:
        store(field::line_interrupt_enabled, field::line_interrupt_alias.of(value), by);
        return store(field::no_frame_interrupt, field::frame_interrupt_alias.of(value) ^ 1, by);
    case reg::interrupt_enable_1: return state_.ctc.enable_interrupts(value);
    case reg::interrupt_status_0: return interrupts.clear_status(interrupt::of_raster(value));
    case reg::interrupt_status_1: return interrupts.clear_status(value << interrupt::first_ctc);
    default: return;
    }
}

}  // namespace spritescope::next
