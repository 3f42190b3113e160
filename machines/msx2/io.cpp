// The I/O ports: the V9938, the PPI, the PSG, the clock chip and the RAM mapper.
#include "machines/msx2/board.hpp"
#include "machines/msx2/sound/ports.hpp"

namespace spritescope::msx2 {
namespace {

namespace port_number {
enum : u8 {
    vdp_data = 0x98,
    psg_select = 0xA0,
    psg_write,
    psg_read,
    ppi_slots = 0xA8,
    ppi_keyboard,
    ppi_port_c,
    ppi_control,
    clock_select = 0xB4,
    clock_data,
    ram_segments = 0xFC,
};
}  // namespace port_number

enum : u8 { psg_mixer = 7, psg_port_a = 14, psg_port_b };

struct AbsentDevice {
    u8 first_port;
    u8 last_port;
    Notice notice;
};

constexpr std::array<AbsentDevice, 7> absent_devices{{{0x60, 0x6F, Notice::v9990},
                                                      {0x7C, 0x7D, Notice::msx_music},
                                                      {0x7E, 0x7F, Notice::moonsound},
                                                      {0x90, 0x91, Notice::printer},
                                                      {0xC0, 0xC3, Notice::msx_audio},
                                                      {0xC4, 0xC7, Notice::moonsound},
                                                      {0xD8, 0xDB, Notice::kanji_rom}}};

}  // namespace

u8 Board::read_port(u8 port, Clock clock) {
    using namespace port_number;
    if (port == vdp_data || port == vdp_data + 1) {
        const Tag tag = Tag::make(Agent::cpu, {vdp_.frame_number(), clock}, instruction());
        const u8 value = vdp_.read_port(static_cast<VdpPort>(port - vdp_data), tag);
        if (port != vdp_data) follow_interrupt();
        return value;
    }
    switch (port) {
    case psg_read: return read_psg();
    case ppi_slots: return slots_.primary();
    case ppi_keyboard: return state_.controls.keyboard_row(bits(state_.ppi_port_c, 3, 0));
    case ppi_port_c: return state_.ppi_port_c;
    case ppi_control: return 0x82;  // A and C are outputs, B is an input
    case clock_data: return state_.clock_chip.read();
    default: return port >= ram_segments ? slots_.segment(port - ram_segments) : 0xFF;
    }
}

void Board::write_port(u8 port, u8 value, Clock clock) {
    using namespace port_number;
    if (port >= vdp_data && port < vdp_data + 4) {
        const Tag tag = Tag::make(Agent::cpu, {vdp_.frame_number(), clock}, instruction());
        vdp_.write_port(static_cast<VdpPort>(port - vdp_data), value, tag);
        if (port != vdp_data) follow_interrupt();
        return;
    }
    switch (port) {
    case psg_select: state_.psg_register = bits(value, 3, 0); return;
    case psg_write:
        state_.psg[state_.psg_register] = value;
        return log_sound(sound_port::psg + state_.psg_register, value, clock);
    case ppi_slots: return slots_.select_primary(value);
    case ppi_port_c: return write_ppi_port_c(value, clock);
    case ppi_control: {
        const bool sets_mode = bit(value, 7);  // the board works in only one
        const unsigned mask = 1U << bits(value, 3, 1);
        if (!sets_mode) write_ppi_port_c(bit(value, 0) ? state_.ppi_port_c | mask : state_.ppi_port_c & ~mask, clock);
        return;
    }
    case clock_select: return state_.clock_chip.select(value);
    case clock_data: return state_.clock_chip.write(value);
    default: return port >= ram_segments ? slots_.select_segment(port - ram_segments, value) : note_absent_device(port);
    }
}

/// The CPU looks at INT only when a run starts, so a change ends the present one.
void Board::follow_interrupt() {
    const Clock time = vdp_.interrupt_time();
    if (time != interrupt_time_) deadline_ = 0;
    interrupt_time_ = time;
}

u8 Board::read_psg() const {
    const u8 value = state_.psg[state_.psg_register];
    switch (state_.psg_register) {
    case psg_mixer: return (value & 0x3F) | 0x80;  // the board makes port A an input and port B an output
    case psg_port_a: {
        // Port B chooses the joystick, and can pull its two trigger pins low. Bit 6 would mean a Japanese keyboard.
        const unsigned joystick = bits(state_.psg[psg_port_b], 6, 6);
        const unsigned triggers = state_.psg[psg_port_b] >> joystick * 2 & 0b11;
        return state_.controls.joystick(joystick) & (0b1000'1111 | triggers << 4);
    }
    default: return value;
    }
}

void Board::write_ppi_port_c(u8 value, Clock clock) {
    const u8 flipped = state_.ppi_port_c ^ value;
    state_.ppi_port_c = value;
    if (bit(flipped, 7)) log_sound(sound_port::key_click, value >> 7, clock);
    const bool starts_motor = bit(flipped, 4) && !bit(value, 4);
    if (starts_motor && slots_.bank_at(instruction_) != firmware_bank)
        state_.notices.add(Notice::cassette, instruction_);
}

void Board::note_absent_device(u8 port) {
    if (slots_.bank_at(instruction_) == firmware_bank) return;
    for (const AbsentDevice& device : absent_devices) {
        if (port >= device.first_port && port <= device.last_port) state_.notices.add(device.notice, instruction_);
    }
}

}  // namespace spritescope::msx2
