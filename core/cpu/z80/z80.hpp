// The Zilog Z80 (NMOS), and the ZX Spectrum Next's Z80N.
// Where the undocumented flags of the Next's FPGA differ from the Zilog chip's, these are the chip's.
#pragma once

#include "core/cpu/z80/bus.hpp"
#include "core/cpu/z80/dispatch.hpp"
#include "core/cpu/z80/interrupts.hpp"
#include "core/cpu/z80/registers.hpp"

// The speed comes from compiling a run as one function. With a sanitizer's checks in it, that would take minutes.
#ifdef __SANITIZE_ADDRESS__
#define Z80_FLATTEN
#else
#define Z80_FLATTEN [[gnu::flatten, gnu::noinline]]
#endif

namespace spritescope::z80 {
namespace detail {

template <class B>
u8 begin_instruction(Cpu<B>& cpu) {
    cpu.bus.begin_instruction(cpu.pc, cpu.clock);
    return cpu.fetch();
}

/// The inner loop, which needs no look at interrupts: only the instructions that ask for attention can let one in.
template <class B>
void run_instructions(Cpu<B>& cpu, u8 opcode) {
    cpu.attention = cpu.regs.after_ei || cpu.regs.after_prefix;
    forget_last_instruction(cpu.regs);
    while (true) {
        cpu.q = 0;
        execute(cpu, opcode);
        cpu.regs.q = cpu.q;
        if (cpu.attention || cpu.clock >= cpu.bus.deadline()) [[unlikely]]
            return;
        opcode = begin_instruction(cpu);
    }
}

/// Does what comes next. If that is an instruction, only begins it and returns its opcode.
template <class B>
std::optional<u8> next_opcode(Cpu<B>& cpu) {
    if (cpu.regs.nmi && !cpu.regs.after_prefix) {
        take_nmi(cpu);
    } else if (interrupt_is_due(cpu)) {
        return take_interrupt(cpu);
    } else if (cpu.regs.halted) {
        wait_in_halt(cpu);
    } else {
        return begin_instruction(cpu);
    }
    return std::nullopt;
}

}  // namespace detail

/// Runs whole instructions from `clock` until `bus.deadline()`, takes interrupts, and returns the time reached.
/// `registers` are stale until it returns. Where a run is cut into shorter ones makes no difference to the result.
/// Each bus type costs seconds of compile time, so call this from one source file.
template <Bus B>
Z80_FLATTEN Clock run(Registers& registers, B& bus, Clock clock) {
    detail::Cpu<B> cpu{registers, bus, clock};
    while (cpu.clock < bus.deadline()) {
        if (const std::optional<u8> opcode = detail::next_opcode(cpu)) detail::run_instructions(cpu, *opcode);
    }
    cpu.save();
    return cpu.clock;
}

}  // namespace spritescope::z80

#undef Z80_FLATTEN
