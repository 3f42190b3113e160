// What the Z80 does between instructions: INT, NMI and the wait in HALT.
#pragma once

#include <optional>

#include "core/cpu/z80/cpu.hpp"

namespace spritescope::z80::detail {

inline constexpr u16 nmi_address = 0x66;
inline constexpr u16 mode_1_address = 0x38;

inline void forget_last_instruction(Registers& regs) {
    regs.after_ei = regs.after_prefix = regs.after_ld_a_ir = false;
}

template <class B>
void enter_interrupt(Cpu<B>& cpu) {
    cpu.bus.begin_interrupt(cpu.pc, cpu.clock);
    forget_last_instruction(cpu.regs);
    cpu.regs.iff1 = cpu.regs.halted = false;
    cpu.regs.q = 0;
}

/// An M1 cycle whose opcode is thrown away.
template <class B>
void fetch_and_ignore(Cpu<B>& cpu) {
    cpu.fetch();
    --cpu.pc;
}

template <class B>
void take_nmi(Cpu<B>& cpu) {
    enter_interrupt(cpu);
    cpu.regs.nmi = false;
    fetch_and_ignore(cpu);
    cpu.idle_after_fetch(1);
    cpu.call(nmi_address);
}

template <class B>
bool interrupt_is_due(Cpu<B>& cpu) {
    return cpu.regs.iff1 && !cpu.regs.after_ei && !cpu.regs.after_prefix && cpu.bus.interrupt_requested(cpu.clock);
}

/// In mode 0, returns the opcode that the device supplied; any operands then come from memory.
template <class B>
std::optional<u8> take_interrupt(Cpu<B>& cpu) {
    Registers& regs = cpu.regs;
    if (regs.after_ld_a_ir && B::model == Model::z80) cpu.f &= ~flag::pv;
    enter_interrupt(cpu);
    regs.iff2 = false;
    Clock acknowledged = cpu.clock;  // a copy, since a reference would force all of `cpu` into memory
    const u8 data = cpu.bus.acknowledge_interrupt(acknowledged);
    cpu.clock = acknowledged;
    ++cpu.refresh;
    if (regs.im == 0) return data;

    cpu.idle_after_fetch(1);
    cpu.call(mode_1_address);
    if (regs.im == 2) {
        const u16 vector = word(regs.i, data);
        const u8 first = cpu.read(vector);
        cpu.jump(word(cpu.read(vector + 1), first));
    }
    return std::nullopt;
}

/// A halted Z80 goes on fetching. If the fetches are all alike, the first gives the time of the rest.
template <class B>
void wait_in_halt(Cpu<B>& cpu) {
    const Clock start = cpu.clock;
    fetch_and_ignore(cpu);
    const Clock left = cpu.bus.deadline() - cpu.clock;
    if (left <= 0 || !cpu.bus.fetch_time_is_steady(cpu.pc)) return;
    const Clock each = cpu.clock - start;
    const Clock fetches = (left - 1) / each + 1;
    cpu.clock += fetches * each;
    cpu.refresh += fetches;
}

}  // namespace spritescope::z80::detail
