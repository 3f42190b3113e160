// The MSX2's main board: the Z80 and all that is on its bus.
#pragma once

#include "core/cpu/z80/bus.hpp"
#include "core/cpu/z80/registers.hpp"
#include "machines/msx2/clock_chip.hpp"
#include "machines/msx2/controls.hpp"
#include "machines/msx2/slots.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

class Board : public z80::BusDefaults {
public:
    Board(Slots slots, std::optional<Tv> tv) : slots_(std::move(slots)), vdp_(tv) {}

    /// As `Machine::run`, but leaves a finished frame to `end_frame`. Gives `probe` the steps, stores and interrupts.
    bool run(Clock until, Probe* probe);
    void end_frame();

    Moment now() const { return {vdp_.frame_number(), state_.clock}; }
    z80::Registers& cpu() { return state_.cpu; }
    const z80::Registers& cpu() const { return state_.cpu; }
    Slots& slots() { return slots_; }
    const Slots& slots() const { return slots_; }
    V9938& vdp() { return vdp_; }
    const V9938& vdp() const { return vdp_; }
    Controls& controls() { return state_.controls; }
    const Notices& notices() const { return state_.notices; }

    void listen(std::vector<SoundWrite>* log);
    std::vector<StateBlock> state();

    // The Z80's bus. The MSX adds a wait state to every opcode fetch.
    Clock deadline() const { return deadline_; }
    void begin_instruction(u16 pc, Clock /*clock*/) { instruction_ = pc; }
    u8 fetch(u16 address, Clock& clock) const {
        clock += (z80::fetch_t_states + 1) * ticks_per_cycle;
        return slots_.fetch(address);
    }
    u8 read(u16 address, Clock& clock) const {
        clock += z80::memory_t_states * ticks_per_cycle;
        return slots_.read(address);
    }
    void write(u16 address, u8 value, Clock& clock) {
        if (!slots_.write_quickly(address, value)) [[unlikely]]
            write_slowly(address, value, clock);
        clock += z80::memory_t_states * ticks_per_cycle;
    }
    static void idle(u16 /*address*/, int t_states, Clock& clock) { clock += t_states * ticks_per_cycle; }
    u8 in(u16 port, Clock& clock) { return read_port(z80::low(port), take_io_cycle(clock)); }
    void out(u16 port, u8 value, Clock& clock) { write_port(z80::low(port), value, take_io_cycle(clock)); }

    bool interrupt_requested(Clock clock) const { return clock >= interrupt_time_; }
    [[gnu::noinline]] void begin_interrupt(u16 pc, Clock clock);
    static u8 acknowledge_interrupt(Clock& clock) {
        clock += z80::acknowledge_t_states * ticks_per_cycle;
        return 0xFF;
    }

private:
    struct State {
        Clock clock = 0;
        ClockChip clock_chip;
        Notices notices;
        z80::Registers cpu;
        Controls controls;
        std::array<u8, 16> psg{};
        u8 psg_register = 0;
        u8 ppi_port_c = 0;
        std::array<u8, 3> padding{};
    };
    static_assert(std::has_unique_object_representations_v<State>);

    /// Returns the time at which the device sees the access.
    static Clock take_io_cycle(Clock& clock) {
        const Clock start = clock;
        clock += z80::io_t_states * ticks_per_cycle;
        return start + ticks_per_cycle;
    }

    void run_cpu(Clock until);
    void step_cpu(Probe& probe);
    [[gnu::noinline]] void write_slowly(u16 address, u8 value, Clock clock);
    CpuAddress instruction() const;
    void log_sound(u16 port, u8 value, Clock clock);

    // In io.cpp.
    [[gnu::noinline]] u8 read_port(u8 port, Clock clock);
    [[gnu::noinline]] void write_port(u8 port, u8 value, Clock clock);
    void follow_interrupt();
    u8 read_psg() const;
    void write_ppi_port_c(u8 value, Clock clock);
    void note_absent_device(u8 port);

    Clock deadline_ = 0;
    Clock interrupt_time_ = never;
    u16 instruction_ = 0;  ///< the address of the one under way
    bool interrupted_ = false;
    Probe* probe_ = nullptr;
    std::vector<SoundWrite>* sound_log_ = nullptr;
    State state_;
    Slots slots_;
    V9938 vdp_;
};

}  // namespace spritescope::msx2
