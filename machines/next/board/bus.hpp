// The board as the Z80N sees it, for one run between two stops.
#pragma once

#include "core/cpu/z80/bus.hpp"
#include "machines/next/board/board.hpp"
#include "machines/next/memory/contention.hpp"

namespace spritescope::next {

/// A watchful bus also serves a probe, contention and the stub ROM. Most runs need none of them.
template <bool Watchful>
class CpuBus : public z80::BusDefaults {
public:
    static constexpr z80::Model model = z80::Model::z80n;
    static constexpr u16 esxdos_restart = 8;

    CpuBus(Board& board, Clock until)
        : map_(board.map()),
          deadline_(std::min(until, board.next_stop())),
          board_(board),
          probe_(board.video().probe()),
          frame_(board.state().now.frame),
          last_clock_(board.state().raster.timing().length() - 1),
          contended_(map_.contended),
          contended_ports_(map_.contended_ports) {}

    Clock deadline() const { return deadline_; }
    /// The RST 8 that ended the run, if one did.
    std::optional<CpuAddress> esxdos_caller() const { return calls_esxdos_ ? std::optional(pc()) : std::nullopt; }

    void begin_instruction(u16 address, Clock clock) {
        pc_ = address;
        if constexpr (Watchful) {
            if (probe_ != nullptr) record_step(clock);
        }
    }
    void begin_interrupt(u16 address, Clock /*clock*/) { pc_ = address; }

    u8 fetch(u16 address, Clock& clock) {
        const u8 value = read(address, clock);
        clock += map_.t_state;
        return value;
    }

    u8 read(u16 address, Clock& clock) {
        const int slot = AddressMap::slot(address);
        if constexpr (Watchful) {
            if (bit(contended_ | map_.stub_rom, slot)) clock += watch_read(address, clock);
        }
        clock += map_.read_clocks[slot];
        return map_.peek(address);
    }

    void write(u16 address, u8 value, Clock& clock) { clock = store(address, value, clock); }

    void idle(u16 address, int t_states, Clock& clock) {
        if constexpr (Watchful) {
            if (contended_ports_ && bit(contended_, AddressMap::slot(address))) {
                clock = contended_t_states(t_states, clock);
                return;
            }
        }
        clock += t_states * map_.t_state;
    }

    u8 in(u16 port, Clock& clock) {
        const Clock request = io_cycle(port, clock);
        return board_.read_port(port, board_.access(Agent::cpu, request + 1, pc()));
    }

    void out(u16 port, u8 value, Clock& clock) {
        const Tag by = board_.access(Agent::cpu, io_cycle(port, clock) + write_latency, pc());
        board_.write_port(port, value, by);
        after_output(clock);
    }

    void write_next_register(u8 number, u8 value, Clock clock) {
        board_.write_register(number, value, board_.access(Agent::cpu, clock + write_latency, pc()));
        after_output(clock + write_latency);
    }

    bool interrupt_requested(Clock clock) const { return board_.state().interrupts.requested(clock); }

    [[gnu::noinline]] u8 acknowledge_interrupt(Clock& clock) {
        const u8 data = board_.acknowledge_interrupt(board_.access(Agent::cpu, clock, pc()));
        clock += z80::acknowledge_t_states * map_.t_state;
        return data;
    }

    void returned_from_interrupt(Clock /*clock*/) {
        board_.state().interrupts.finish_service();
        deadline_ = 0;
    }

    void selected_interrupt_mode(int mode) {
        board_.state().interrupts.set_cpu_mode(mode);
        deadline_ = 0;
    }

    /// The DivMMC catches RST 8 only while the ROM is there.
    void restarted(u16 address) {
        if (address != esxdos_restart || map_.banks[0] != firmware_bank) return;
        calls_esxdos_ = true;
        deadline_ = 0;
    }

    bool fetch_time_is_steady(u16 address) const { return !bit(contended_, AddressMap::slot(address)); }

private:
    /// From the CPU's signal to a register holding the value.
    static constexpr int write_latency = 2;

    CpuAddress pc() const { return map_.place(pc_); }
    Clock wait_for_ula(Clock clock) const { return contention_delay(clock, board_.state().raster.timing()); }

    [[gnu::noinline]] void record_step(Clock clock) { probe_->steps.push_back({clock, pc()}); }

    [[gnu::noinline]] Clock watch_read(u16 address, Clock clock) {
        if (bit(contended_, AddressMap::slot(address))) return wait_for_ula(clock);
        if (!Rom::stub_serves(address)) {
            board_.warnings().add("the program uses the Spectrum ROM; install opense-basic, or give one with --bios");
        }
        return 0;
    }

    [[gnu::noinline]] Clock contended_t_states(int count, Clock clock) const {
        for (int i = 0; i < count; ++i) clock += wait_for_ula(clock) + map_.t_state;
        return clock;
    }

    /// Returns the time after the cycle.
    [[gnu::noinline]] Clock store(u16 address, u8 value, Clock clock) {
        const int slot = AddressMap::slot(address);
        if (Watchful && bit(contended_, slot)) clock += wait_for_ula(clock);
        const Clock when = std::min(clock + map_.t_state, last_clock_);
        const u32 target = map_.write_address(address);
        if (bit(map_.on_screen, slot)) board_.before_screen_write(target, when);
        board_.video().ram().write(target, value, packed_tag(RamWriter::cpu, {frame_, when}, pc()));
        if (Watchful && probe_ != nullptr) {
            board_.log_store(address, target, value, Tag::make(Agent::cpu, {frame_, when}, pc()));
        }
        return clock + z80::memory_t_states * map_.t_state;
    }

    /// Returns the time when IORQ falls, after the first T-state.
    Clock io_cycle(u16 port, Clock& clock) const {
        const bool looks_contended = Watchful && contended_ports_ && bit(contended_, AddressMap::slot(port));
        const bool ula_port = Watchful && contended_ports_ && !bit(port, 0);
        const Clock request = clock + (looks_contended ? wait_for_ula(clock) : 0) + map_.t_state;
        if (looks_contended && !ula_port) {
            clock = contended_t_states(z80::io_t_states - 1, request);
        } else {
            clock = request + (ula_port ? wait_for_ula(request) : 0) + (z80::io_t_states - 1) * map_.t_state;
        }
        return request;
    }

    /// Contention changes only between instructions, where the other kind of bus can take over.
    void after_output(Clock clock) {
        map_ = board_.map();
        const bool contention_changed = map_.contended != contended_ || map_.contended_ports != contended_ports_;
        deadline_ = contention_changed || interrupt_requested(clock) ? 0 : std::min(deadline_, board_.next_stop());
    }

    AddressMap map_;
    Clock deadline_;
    u16 pc_ = 0;
    bool calls_esxdos_ = false;
    Board& board_;
    Probe* probe_;
    FrameNumber frame_;
    Clock last_clock_;
    u8 contended_;
    bool contended_ports_;
};

}  // namespace spritescope::next
