#include "machines/msx2/board.hpp"

#include <algorithm>

#include "core/video/probe.hpp"
#include "machines/msx2/sound/ports.hpp"

namespace spritescope::msx2 {

bool Board::run(Clock until, Probe* probe) {
    const Clock length = vdp_.frame_length();
    const Clock end = std::min(until, length);
    probe_ = probe;
    slots_.refuse_quick_writes(probe != nullptr);
    while (state_.clock < end) probe != nullptr ? step_cpu(*probe) : run_cpu(end);
    vdp_.advance(std::min(state_.clock, length));
    probe_ = nullptr;
    return state_.clock >= length;
}

/// One instruction at a time, so that an unprobed run has no code for this in it at all.
void Board::step_cpu(Probe& probe) {
    probe.steps.push_back({state_.clock, {state_.cpu.pc, slots_.bank_at(state_.cpu.pc)}});
    const bool was_halted = state_.cpu.halted;
    interrupted_ = false;
    run_cpu(state_.clock + 1);
    if (was_halted || interrupted_) probe.steps.pop_back();
}

void Board::end_frame() {
    const Clock length = vdp_.frame_length();
    vdp_.end_frame();
    state_.clock -= length;
    state_.clock_chip.pass(length);
}

CpuAddress Board::instruction() const {
    return {instruction_, slots_.bank_at(instruction_)};
}

void Board::begin_interrupt(u16 pc, Clock clock) {
    instruction_ = pc;
    interrupted_ = true;
    if (probe_ == nullptr) return;
    vdp_.advance(clock);
    probe_->events.push_back({.clock = clock,
                              .kind = EventKind::interrupt,
                              .pc = instruction(),
                              .label = vdp_.line_interrupt_pending() ? "line interrupt" : "frame interrupt"});
}

void Board::write_slowly(u16 address, u8 value, Clock clock) {
    if (probe_ != nullptr) {
        probe_->events.push_back({.clock = clock,
                                  .kind = EventKind::store,
                                  .value = value,
                                  .location = {cpu_memory, address},
                                  .pc = instruction(),
                                  .bank = slots_.bank_at(address)});
    }
    if (slots_.in_cartridge(address)) {
        if (slots_.cartridge().is_scc(address)) {
            log_sound(sound_port::scc + z80::low(address), value, clock);
            const bool rotates = z80::low(address) >= Cartridge::scc_deformation && bits(value, 7, 6) != 0;
            if (rotates) state_.notices.add(Notice::scc_rotation, instruction_);
        }
        if (slots_.cartridge().unlocks_flash(address, value)) state_.notices.add(Notice::flash, instruction_);
        if (slots_.cartridge().seeks_sram(address)) state_.notices.add(Notice::cartridge_sram, instruction_);
    }
    slots_.write(address, value);
}

void Board::log_sound(u16 port, u8 value, Clock clock) {
    if (sound_log_ != nullptr) sound_log_->push_back({clock, port, value});
}

void Board::listen(std::vector<SoundWrite>* log) {
    sound_log_ = log;
    for (std::size_t i = 0; i < state_.psg.size(); ++i) log_sound(sound_port::psg + i, state_.psg[i], state_.clock);
    log_sound(sound_port::key_click, state_.ppi_port_c >> 7, state_.clock);
    if (slots_.cartridge().mapper() != Mapper::konami_scc) return;
    // The periods come last, because writing one makes its channel take up the others.
    constexpr std::array<std::array<u8, 2>, 4> ranges{{{0x00, 0x7F}, {0xE0, 0xE0}, {0x8A, 0x8F}, {0x80, 0x89}}};
    for (const auto [first, last] : ranges) {
        for (int i = first; i <= last; ++i)
            log_sound(sound_port::scc + i, slots_.cartridge().state().scc[i], state_.clock);
    }
}

std::vector<StateBlock> Board::state() {
    std::vector<StateBlock> blocks{{std::as_writable_bytes(std::span(&state_, 1))}};
    slots_.append_state(blocks);
    vdp_.append_state(blocks);
    return blocks;
}

}  // namespace spritescope::msx2
