// The Z80 in the middle of a run: its registers and the machine cycles that instructions are made of.
#pragma once

#include "core/cpu/z80/alu.hpp"
#include "core/cpu/z80/bus.hpp"

namespace spritescope::z80::detail {

/// Lives on the stack of `run`, so that the compiler can keep the busiest registers in the host's own. Their places
/// in `regs` are stale until `save`.
template <class B>
struct Cpu {
    Registers& regs;
    B& bus;
    Clock clock;
    u16 pc = regs.pc;
    u8 a = regs.a;
    u8 f = regs.f;
    u8 refresh = regs.r;     ///< counts M1 cycles; R is its low seven bits under bit 7 of `regs.r`
    u8 q = 0;                ///< of the instruction under way; `regs.q` is the last one's
    bool attention = false;  ///< HALT or interrupts must be looked at after this instruction

    void save() {
        regs.pc = pc;
        regs.a = a;
        regs.f = f;
        regs.r = r();
    }

    u8 r(int offset = 0) const { return static_cast<u8>((regs.r & 0x80) | ((refresh + offset) & 0x7F)); }

    void set_flags(unsigned flags) { q = f = static_cast<u8>(flags); }

    /// Takes the result's flags and gives its value.
    template <class T>
    T apply(alu::Result<T> result) {
        set_flags(result.flags);
        return result.value;
    }

    u8 fetch() {
        ++refresh;
        return bus.fetch(pc++, clock);
    }

    u8 read(u16 from) { return bus.read(from, clock); }

    void write(u16 to, u8 value) { bus.write(to, value, clock); }

    /// Internal T-states leave the last cycle's address on the bus.
    void idle(u16 address, int t_states) { bus.idle(address, t_states, clock); }
    void idle_after_immediate(int t_states) { idle(pc - 1, t_states); }
    /// That of an M1 cycle is the refresh address, from before R counted.
    void idle_after_fetch(int t_states) { idle(word(regs.i, r(-1)), t_states); }

    u8 in(u16 port) {
        const PortRead done = read_port(bus, port, clock);
        clock = done.clock;
        return done.value;
    }

    void out(u16 port, u8 value) { clock = write_port(bus, port, value, clock); }

    u8 immediate() { return read(pc++); }

    u16 immediate_word() {
        const u8 first = immediate();
        return word(immediate(), first);
    }

    void push(u16 value) {
        const u16 sp = regs.sp;
        regs.sp = sp - 2;
        write(sp - 1, high(value));
        write(sp - 2, low(value));
    }

    u16 pop() {
        const u16 sp = regs.sp;
        regs.sp = sp + 2;
        const u8 first = read(sp);
        return word(read(sp + 1), first);
    }

    void jump(u16 target) { pc = regs.wz = target; }

    void call(u16 target) {
        push(pc);
        jump(target);
    }

private:
    // A machine's port decoding is large, and must not be copied into every instruction that reaches it.
    struct PortRead {
        u8 value;
        Clock clock;
    };

    [[gnu::noinline]] static PortRead read_port(B& on, u16 port, Clock time) {
        const u8 value = on.in(port, time);
        return {value, time};
    }

    [[gnu::noinline]] static Clock write_port(B& on, u16 port, u8 value, Clock time) {
        on.out(port, value, time);
        return time;
    }
};

}  // namespace spritescope::z80::detail
