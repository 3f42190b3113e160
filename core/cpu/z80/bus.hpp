// What a machine gives the Z80. The CPU is a template over the bus, so the calls are inlined: keep `fetch`, `read`,
// `write` and `idle` to a few instructions, and put rare cases in [[gnu::noinline]] functions.
//
// The bus keeps the time, in the machine's own units. Each machine cycle is one call, which gets `clock` at the start
// of its first T-state and advances it past the last, wait states included. `clock` stays in a host register as long
// as no function that is not inlined takes it by reference: pass it on by value, and return what must be added.
#pragma once

#include <concepts>

#include "core/base/bytes.hpp"
#include "core/video/beam.hpp"

namespace spritescope::z80 {

/// The T-states of each machine cycle, without the waits that a machine adds.
inline constexpr int fetch_t_states = 4;
inline constexpr int memory_t_states = 3;
inline constexpr int io_t_states = 4;
inline constexpr int acknowledge_t_states = 6;

enum class Model { z80, z80n };

/// The calls that a machine may do without. A bus derives from this and hides those that it needs.
struct BusDefaults {
    /// With `Model::z80n` the bus also needs `void write_next_register(u8 number, u8 value, Clock clock)`, for NEXTREG.
    /// That call takes no time of its own.
    static constexpr Model model = Model::z80;

    /// Before each instruction's first fetch, and each pass of a repeating one. Not called while halted.
    void begin_instruction(u16 /*pc*/, Clock /*clock*/) {}
    /// Before INT or NMI is taken; `pc` is the address that will be pushed.
    void begin_interrupt(u16 /*pc*/, Clock /*clock*/) {}
    /// At the end of RETI (ED 4D), which interrupt controllers watch for, and of RETN.
    void returned_from_interrupt(Clock /*clock*/) {}
    void returned_from_nmi(Clock /*clock*/) {}
    /// At the end of IM, for an interrupt controller that decodes it.
    void selected_interrupt_mode(int /*mode*/) {}
    /// At the end of RST. To serve the call itself, a machine lowers its deadline here and finds `pc == address`.
    void restarted(u16 /*address*/) {}
    /// Whether all fetches from `address` take the same time until the deadline. A HALT is then skipped in one step.
    bool fetch_time_is_steady(u16 /*address*/) const { return true; }
};

template <class T>
concept Bus = std::derived_from<T, BusDefaults> && requires(T bus, u16 address, u8 value, int t_states, Clock clock) {
    /// No instruction starts at or after this time. It is read before each one, so any call below may lower it.
    { bus.deadline() } -> std::convertible_to<Clock>;

    /// An M1 cycle. It must do nothing but take time: the byte after a redundant prefix is fetched a second time.
    { bus.fetch(address, clock) } -> std::same_as<u8>;
    { bus.read(address, clock) } -> std::same_as<u8>;
    bus.write(address, value, clock);
    { bus.in(address, clock) } -> std::same_as<u8>;
    bus.out(address, value, clock);
    /// Internal T-states, during which `address` stays on the bus.
    bus.idle(address, t_states, clock);

    /// The level of INT. Asked only when a run starts and when the CPU enables interrupts, so a machine puts its
    /// deadline at the next time that INT rises, and lowers it to 0 when an access raises INT or moves that time.
    { bus.interrupt_requested(Clock{}) } -> std::same_as<bool>;
    /// The M1 cycle that takes INT. Returns the byte on the data bus: IM 2's vector, or IM 0's opcode.
    { bus.acknowledge_interrupt(clock) } -> std::same_as<u8>;
};

}  // namespace spritescope::z80
