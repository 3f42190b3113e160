// The four ports: VRAM, registers, the palette and status.
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {
namespace {

/// The bits that each of R#0 to R#23 has.
constexpr std::array<u8, reg::control_count> existing_bits{0x7E, 0x7F, 0x7F, 0xFF, 0x3F, 0xFF, 0x3F, 0xFF,
                                                           0xFB, 0xBF, 0x07, 0x03, 0xFF, 0xFF, 0x07, 0x0F,
                                                           0x0F, 0xBF, 0xFF, 0xFF, 0x3F, 0x3F, 0x3F, 0xFF};
constexpr u16 pointer_mask = 0x3FFF;

constexpr u8 flag_at(int position, bool value) {
    return static_cast<u8>(value ? 1 << position : 0);
}

}  // namespace

u8 V9938::read_port(VdpPort port, Tag tag) {
    advance(tag.moment().clock);
    state_.control_pair_open = false;
    return port == VdpPort::vram ? access_vram(std::nullopt, tag) : read_status(tag);
}

void V9938::write_port(VdpPort port, u8 value, Tag tag) {
    advance(tag.moment().clock);
    switch (port) {
    case VdpPort::vram:
        state_.control_pair_open = false;
        access_vram(value, tag);
        break;
    case VdpPort::control: write_control(value, tag); break;
    case VdpPort::palette: write_palette(value, tag); break;
    case VdpPort::indirect: {
        const u8 pointer = state_.setup.r[reg::register_pointer];
        const bool increments = !bit(pointer, 7);
        state_.latch = value;
        write_register(static_cast<int>(bits(pointer, 5, 0)), value, tag);
        if (increments) state_.setup.r[reg::register_pointer] = bits(pointer + 1, 5, 0);
    }
    }
}

/// The access is made at once, so that a debugger sees it after the instruction, and taken back if the next one comes
/// before the chip would have found a slot for it. Returns the byte that had been fetched ahead.
u8 V9938::access_vram(std::optional<u8> written, Tag tag) {
    u8& bank = state_.setup.r[reg::vram_bank];
    VramAccess& last = state_.access;
    if (state_.now < last.slot) [[unlikely]] {
        state_.pointer = last.pointer;
        bank = last.bank;
        state_.notices.add(Notice::vram_too_fast, tag.pc.address);
    } else {
        last = {SlotCursor(slots(), state_.now).wait(cpu_access_delay), state_.pointer, bank, state_.buffer};
        if (state_.commands.executing()) state_.contested_slot = last.slot;
    }

    const Location location{memory::vram, vram_address()};
    const u32 cell = state_.setup.cell_of(location.address);
    const bool expansion_ram = bit(state_.commands.peek_register(reg::command_argument), 6);  // MXC
    if (written) {
        last.buffer = state_.buffer = *written;
        if (!expansion_ram) {
            if (observer_ != nullptr) observer_->writing(location, *written, tag);
            vram_.write(cell, *written, tag);
        }
    } else {
        state_.buffer = expansion_ram ? 0xFF : vram_.bytes[cell];
        if (observer_ != nullptr) observer_->reading(location, state_.buffer, tag);
    }

    state_.pointer = (state_.pointer + 1) & pointer_mask;
    const bool msx1_mode = state_.setup.mode < Mode::graphic3;
    if (state_.pointer == 0 && !msx1_mode) bank = (bank + 1) & existing_bits[reg::vram_bank];
    return last.buffer;
}

void V9938::write_control(u8 value, Tag tag) {
    enum : u8 { read_address, write_address, register_number };
    state_.control_pair_open = !state_.control_pair_open;
    if (state_.control_pair_open) {
        state_.latch = value;
    } else if (const unsigned kind = bits(value, 7, 6); kind == register_number) {
        write_register(static_cast<int>(bits(value, 5, 0)), state_.latch, tag);
    } else if (kind == read_address || kind == write_address) {
        state_.pointer = (value << 8 | state_.latch) & pointer_mask;
        if (kind == read_address) access_vram(std::nullopt, tag);
    }
}

void V9938::write_palette(u8 value, Tag tag) {
    state_.palette_pair_open = !state_.palette_pair_open;
    if (state_.palette_pair_open) {
        state_.latch = value;
        state_.palette_latch_tag = tag;
        return;
    }
    u8& entry = state_.setup.r[reg::palette_pointer];
    const u32 address = entry * 2;
    if (observer_ != nullptr) {
        observer_->writing({memory::palette, address}, state_.latch, tag);
        observer_->writing({memory::palette, address + 1}, value, tag);
    }
    state_.palette_tags[address] = state_.palette_latch_tag;
    state_.palette_tags[address + 1] = tag;
    set_palette_entry(entry, state_.latch, value);
    entry = (entry + 1) & existing_bits[reg::palette_pointer];
}

void V9938::set_palette_entry(int entry, u8 red_blue, u8 green) {
    const Colour colour = rgb333(bits(red_blue, 6, 4), bits(green, 2, 0), bits(red_blue, 2, 0));
    if (state_.palette[entry] == colour) return;
    state_.palette[entry] = colour;
    inks_stale_ = true;
    redraw_from_beam();
}

void V9938::write_register(int number, u8 value, Tag tag) {
    if (number >= 25 && number <= 27 && value != 0) state_.notices.add(Notice::v9958, tag.pc.address);
    if (number >= reg::count || (number >= reg::control_count && number < reg::first_command)) return;

    if (observer_ != nullptr) observer_->writing({memory::registers, static_cast<u32>(number)}, value, tag);
    state_.register_tags[number] = tag;
    if (number >= reg::first_command) return state_.commands.write_register(number, value, tag, command_context());

    const u8 flipped = (state_.setup.r[number] ^ value) & existing_bits[number];
    state_.setup.r[number] ^= flipped;
    if (number == reg::palette_pointer) state_.palette_pair_open = false;
    if (number == reg::blink_period) restart_blinking();
    if (flipped != 0) control_changed(number, flipped);
}

void V9938::control_changed(int number, u8 flipped) {
    switch (number) {
    case reg::mode0: state_.line_flag &= state_.setup.line_interrupt_enabled(); return request_latch();
    case reg::mode1:
    case reg::adjust: return request_latch();
    case reg::mode2: request_latch(); [[fallthrough]];
    case reg::colours: inks_stale_ = true; return redraw_from_beam();
    case reg::mode3:
        // LN moves the top of the display too, until the beam has got there.
        if (bit(flipped, 7) && state_.now < display_start()) place_display();
        return;
    case reg::name_table:
    case reg::colour_table:
    case reg::pattern_table:
    case reg::colour_table_high:
    case reg::blink_colours:
    case reg::vertical_scroll: return redraw_from_beam();
    }
}

u8 V9938::status(int number) const {
    const Setup& setup = state_.setup;
    const CommandEngine& commands = state_.commands;
    const int since_right_border = (state_.now + ticks_per_line - setup.right_border_tick()) % ticks_per_line;
    switch (number) {
    case 0:
        return flag_at(7, state_.frame_flag) | flag_at(6, state_.overflow_flag) | flag_at(5, state_.collision_flag) |
               state_.sprite_number;
    case 1: {
        if (setup.line_interrupt_enabled()) return flag_at(0, state_.line_flag);
        // Unlatched, FH lasts until the next left border.
        const Clock match = line_match_time();
        return flag_at(0, state_.now >= match && state_.now - match < (is_text(setup.mode) ? 316 : 288));
    }
    case 2: {
        const bool vertical_retrace = state_.now < display_start() - ticks_per_line || state_.now >= display_end();
        const bool horizontal_retrace = since_right_border < (is_text(setup.mode) ? 404 : 312);
        return flag_at(7, commands.transfer_ready()) | flag_at(6, vertical_retrace) | flag_at(5, horizontal_retrace) |
               flag_at(4, commands.border_found()) | 0b1100 | flag_at(1, setup.odd_field) |
               flag_at(0, commands.executing());
    }
    case 3: return static_cast<u8>(state_.collision_x);
    case 4: return state_.collision_x >> 8 | 0xFE;
    case 5: return static_cast<u8>(state_.collision_y);
    case 6: return state_.collision_y >> 8 | 0xFC;
    case 7: return commands.colour();
    case 8: return static_cast<u8>(commands.border_x());
    case 9: return commands.border_x() >> 8 | 0xFE;
    default: return 0xFF;
    }
}

u8 V9938::read_status(Tag tag) {
    const u8 number = state_.setup.r[reg::status_pointer];
    const u8 value = status(number);
    if (observer_ != nullptr && number < status_count) observer_->reading({memory::status, number}, value, tag);
    switch (number) {
    case 0: state_.frame_flag = state_.overflow_flag = state_.collision_flag = false; break;
    case 1: state_.line_flag = false; break;
    case 5: state_.collision_x = state_.collision_y = 0; break;
    case 7: state_.commands.exchange_colour(state_.now, command_context()); break;
    case 9: state_.commands.border_x_was_read(); break;
    }
    return value;
}

}  // namespace spritescope::msx2
