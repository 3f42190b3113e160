// What reading and writing each port does. The DMA's accesses come here too.
#include "machines/next/sound/ports.hpp"
#include "machines/next/board/board.hpp"
#include "machines/next/board/port_decoder.hpp"
#include "machines/next/layers/ula.hpp"

namespace spritescope::next {
namespace {

constexpr u8 idle_bus = 0xFF;

/// Port $BF3B's groups.
constexpr int ula_plus_palette = 0;
constexpr int ula_plus_mode = 1;

/// Between ULA+'s GGGRRRBB and the Next's RRRGGGBB.
constexpr u8 swap_red_and_green(u8 colour) {
    return static_cast<u8>(bits(colour, 4, 2) << 5 | bits(colour, 7, 5) << 2 | bits(colour, 1, 0));
}

constexpr int ctc_channel(u16 port) {
    return static_cast<int>(bits(port, 10, 8));
}

}  // namespace

void Board::store_port(int index, u8 value, const Tag& by) {
    video_.log(EventKind::write, register_location(index), value, by);
    store(index, value, by);
}

void Board::write_port(u16 port, u8 value, const Tag& by) {
    const bool tied = registers().has(field::sprite_tie);
    const Port device = decode_port(port, registers());
    switch (device) {
    case Port::register_select: return store(reg::port_243b, value, by);
    case Port::register_data: return write_register(registers()[reg::port_243b], value, by);

    case Port::sprite_select:
        video_.log(EventKind::write, register_location(reg::port_303b), value, by);
        return state_.upload.select_by_port(value, tied);
    case Port::sprite_attribute: {
        const auto [sprite, byte] = state_.upload.next_attribute(value, tied);
        return video_.write_attribute(sprite, byte, value, by);
    }
    case Port::sprite_pattern: return video_.write_pattern(state_.upload.next_pattern_address(), value, by);

    case Port::ula: sound_log(by).add(sound_port::beeper, value); return store_port(reg::port_fe, value, by);
    case Port::timex: return store_port(reg::port_ff, value, by);
    case Port::layer2:
        return store_port(field::layer2_sets_offset.of(value) != 0 ? reg::port_123b_offset : reg::port_123b, value, by);
    case Port::ula_plus_select:
        if (field::ula_plus_group.of(value) == ula_plus_palette) store(reg::port_bf3b_index, value, by);
        return store_port(reg::port_bf3b, value, by);
    case Port::ula_plus_data: return write_ula_plus(value, by);

    case Port::paging_128k: return write_paging_port(reg::port_7ffd, value, by);
    case Port::paging_plus3: return write_paging_port(reg::port_1ffd, value, by);
    case Port::paging_high: return write_paging_port(reg::port_dffd, value, by);
    case Port::paging_pentagon: return write_paging_port(reg::port_eff7, value, by);

    case Port::dma:
    case Port::dma_zilog: return write_dma(value, device == Port::dma_zilog, by);
    case Port::ctc:
        if (ctc_channel(port) >= Ctc::channel_count) return;
        raise_ctc(state_.ctc.write(ctc_channel(port), value, by.moment().clock), by.moment().clock);
        return schedule();

    case Port::ay_select: return state_.sound.select(value, registers(), sound_log(by));
    case Port::ay_data: return state_.sound.write_ay(value, sound_log(by));
    default: break;
    }
    if (const SoundRegisters::Dacs dacs = dacs_at(port, registers())) {
        return state_.sound.write_dacs(dacs, value, sound_log(by));
    }
    // Programs often page the DivMMC out, to be on the safe side.
    const bool harmless = device == Port::divmmc && !bit(value, 7);
    if (!harmless && !missing_device(device).empty()) warnings_.add(missing_device(device));
}

/// The DMA cannot program itself. A new block does not wait for the last one's prescaler.
void Board::write_dma(u8 value, bool zilog, const Tag& by) {
    if (by.agent() == agent::dma) return;
    state_.dma.write(value, zilog, by);
    if (!state_.dma.running()) state_.dma_due = 0;
}

int Board::ula_plus_entry() const {
    constexpr int first_entry = 192;
    const bool second = registers()[field::edited_palette] >= palette_count / 2;
    return palette_start(PaletteUser::ula, second) + first_entry + registers()[field::ula_plus_index];
}

void Board::write_ula_plus(u8 value, const Tag& by) {
    const int group = registers()[field::ula_plus_group];
    if (group == ula_plus_palette) video_.write_palette(ula_plus_entry(), entry_from(swap_red_and_green(value)), by);
    if (group == ula_plus_mode) store(field::ula_plus, value, by);
}

u8 Board::read_ula_plus() const {
    if (registers()[field::ula_plus_group] != ula_plus_palette) return static_cast<u8>(registers()[field::ula_plus]);
    return swap_red_and_green(first_byte(video_.memories().palettes.entries[ula_plus_entry()]));
}

u8 Board::read_port(u16 port, const Tag& by) {
    const Clock clock = by.moment().clock;
    const Port device = decode_port(port, registers());
    switch (device) {
    case Port::register_select: return registers()[reg::port_243b];
    case Port::register_data: {
        const u8 number = registers()[reg::port_243b];
        const u8 value = read_register(number, clock + map_.t_state);
        video_.log_poll(register_location(number), value, by);
        return value;
    }
    case Port::sprite_select: return video_.read_sprite_status(by);
    case Port::layer2: return registers()[reg::port_123b];
    case Port::ula_plus_data: return read_ula_plus();

    case Port::ula: return read_ula_port(z80::high(port));
    case Port::kempston_1: return state_.input.kempston(0, registers()).value_or(idle_bus);
    case Port::kempston_2: return state_.input.kempston(1, registers()).value_or(idle_bus);
    case Port::timex:
        if (registers().has(field::port_ff_readable)) return registers()[reg::port_ff];
        return timing().model == TimingModel::zx48 || timing().model == TimingModel::zx128 ? floating_bus(clock)
                                                                                           : idle_bus;
    case Port::plus3_floating_bus: return registers().has(field::paging_locked) ? idle_bus : floating_bus(clock) | 1;

    case Port::dma:
    case Port::dma_zilog: return by.agent() == agent::dma ? idle_bus : state_.dma.read();
    case Port::ctc: return ctc_channel(port) < Ctc::channel_count ? state_.ctc.read(ctc_channel(port), clock) : 0;
    case Port::ay_select: return state_.sound.read_ay(registers());
    case Port::ay_data: return timing().model == TimingModel::plus3 ? state_.sound.read_ay(registers()) : idle_bus;
    case Port::divmmc: return 0;
    default: break;
    }
    if (!missing_device(device).empty()) warnings_.add(missing_device(device));
    // A UART with nothing to say, and a mouse that lies still with no button down.
    return device == Port::uart ? 0 : idle_bus;
}

u8 Board::read_ula_port(u8 rows) const {
    constexpr u8 unused_bits = 0xA0;
    constexpr u8 ear_input = 0x40;
    const RegisterFile& file = registers();
    const bool ear = file.has(field::ear) || (file.has(field::mic) && file.has(field::issue_2_keyboard));
    return unused_bits | (ear ? ear_input : 0) | state_.input.keyboard(rows, file);
}

u8 Board::floating_bus(Clock clock) const {
    const Point beam = timing().raster().beam_at(clock + 2 * map_.t_state);
    const Scan scan{registers(), video_.memories(), beam.y, state_.now.frame};
    return UlaRow(scan).floating_bus(beam.x).value_or(idle_bus);
}

}  // namespace spritescope::next
