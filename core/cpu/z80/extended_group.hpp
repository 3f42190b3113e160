// The instructions after ED. Opcodes that mean nothing there take their two fetches and do nothing.
#pragma once

#include "core/cpu/z80/block_group.hpp"
#include "core/cpu/z80/next_group.hpp"

namespace spritescope::z80::detail {

/// LD A,I and LD A,R.
template <class B>
void load_from_special(Cpu<B>& cpu, u8 value) {
    cpu.a = value;
    cpu.set_flags(alu::sign_zero[value] | (cpu.regs.iff2 ? flag::pv : 0) | (cpu.f & flag::c));
    cpu.attention = cpu.regs.after_ld_a_ir = true;
}

/// RLD and RRD.
template <class B>
void rotate_digits(Cpu<B>& cpu, bool left) {
    const u16 address = cpu.regs.hl;
    const u8 value = cpu.read(address);
    cpu.idle(address, 4);
    cpu.write(address, left ? value << 4 | (cpu.a & 0x0F) : cpu.a << 4 | value >> 4);
    cpu.regs.wz = address + 1;
    cpu.a = cpu.apply(alu::logical((cpu.a & 0xF0) | (left ? value >> 4 : value & 0x0F), cpu.f & flag::c));
}

/// Opcodes 01 yyy 111.
template <class B>
void special_loads_and_digits(Cpu<B>& cpu, unsigned y) {
    if (y < 4) cpu.idle_after_fetch(1);
    switch (y) {
    case 0: cpu.regs.i = cpu.a; break;                // LD I,A
    case 1: cpu.refresh = cpu.regs.r = cpu.a; break;  // LD R,A
    case 2: load_from_special(cpu, cpu.regs.i); break;
    case 3: load_from_special(cpu, cpu.r()); break;
    case 4:
    case 5: rotate_digits(cpu, y == 5); break;
    default: break;
    }
}

/// RETI and RETN do the same. Only the hardware that watches the bus tells them apart.
template <class B>
[[gnu::noinline]] void announce_return(B& bus, bool reti, Clock clock) {
    if (reti) {
        bus.returned_from_interrupt(clock);
    } else {
        bus.returned_from_nmi(clock);
    }
}

/// Opcodes 01 yyy zzz.
template <class B>
void extended_second_quarter(Cpu<B>& cpu, Opcode op) {
    static constexpr std::array<u8, 4> interrupt_modes{0, 0, 1, 2};
    Registers& regs = cpu.regs;
    switch (op.z()) {
    case 0:  // IN r,(C)
        regs.wz = regs.bc + 1;
        set(cpu, op.target(), regs.hl, cpu.apply(alu::logical(cpu.in(regs.bc), cpu.f & flag::c)));
        break;
    case 1:  // OUT (C),r
        regs.wz = regs.bc + 1;
        cpu.out(regs.bc, get(cpu, op.target(), regs.hl));
        break;
    case 2:  // SBC HL,rr and ADC HL,rr
        cpu.idle_after_fetch(7);
        regs.wz = regs.hl + 1;
        regs.hl = cpu.apply(alu::add_words_with_carry(regs.hl, pair(regs, op.p(), regs.hl), !op.q(), cpu.f));
        break;
    case 3: transfer_word(cpu, pair(regs, op.p(), regs.hl), op.q()); break;
    case 4: cpu.a = cpu.apply(alu::subtract(0, cpu.a)); break;  // NEG
    case 5:                                                     // RETI, RETN
        regs.iff1 = regs.iff2;
        cpu.attention = true;
        cpu.jump(cpu.pop());
        announce_return(cpu.bus, op.y() == 1, cpu.clock);
        break;
    case 6:  // IM
        regs.im = interrupt_modes[op.y() % 4];
        cpu.bus.selected_interrupt_mode(regs.im);
        break;
    default: special_loads_and_digits(cpu, op.y());
    }
}

template <class B>
void extended_group(Cpu<B>& cpu) {
    const u8 opcode = cpu.fetch();
    const Opcode op(opcode);
    if (op.is_block()) return block_group(cpu, op);
    if (op.x() == 1) return extended_second_quarter(cpu, op);
    if constexpr (B::model == Model::z80n) next_group(cpu, opcode);
}

}  // namespace spritescope::z80::detail
