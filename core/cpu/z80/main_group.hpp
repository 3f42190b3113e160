// The instructions with no prefix, which DD and FD turn into those on IX and IY. Each opcode is decoded at compile
// time.
#pragma once

#include <utility>

#include "core/cpu/z80/operands.hpp"

namespace spritescope::z80::detail {

template <class B>
void jump_relative(Cpu<B>& cpu, bool taken) {
    const auto offset = static_cast<i8>(cpu.immediate());
    if (!taken) return;
    cpu.idle_after_immediate(5);
    cpu.jump(cpu.pc + offset);
}

template <class B>
void call_immediate(Cpu<B>& cpu, u16 target) {
    cpu.idle_after_immediate(1);
    cpu.call(target);
}

/// Opcodes 00 yyy 000.
template <unsigned Y, class B>
void relative_jumps(Cpu<B>& cpu) {
    if constexpr (Y == 1) {  // EX AF,AF'
        const u16 other = std::exchange(cpu.regs.af_alt, word(cpu.a, cpu.f));
        cpu.a = high(other);
        cpu.f = low(other);
    } else if constexpr (Y == 2) {  // DJNZ e
        cpu.idle_after_fetch(1);
        cpu.regs.bc -= 0x100;
        jump_relative(cpu, high(cpu.regs.bc) != 0);
    } else if constexpr (Y == 3) {  // JR e
        jump_relative(cpu, true);
    } else if constexpr (Y >= 4) {  // JR cc,e
        jump_relative(cpu, holds<Y - 4>(cpu.f));
    }
}

/// LD A,(rr) and LD (rr),A, and the same with (nn).
template <class B>
void transfer_accumulator(Cpu<B>& cpu, u16 address, bool loads) {
    cpu.regs.wz = loads ? address + 1 : word(cpu.a, low(address + 1));
    if (loads) {
        cpu.a = cpu.read(address);
    } else {
        cpu.write(address, cpu.a);
    }
}

/// Opcodes 00 ppq 001 to 00 ppq 011.
template <Opcode Op, class B>
void pair_operations(Cpu<B>& cpu, u16& hl) {
    u16& rr = pair(cpu.regs, Op.p(), hl);
    if constexpr (Op.z() == 1 && !Op.q()) {  // LD rr,nn
        rr = cpu.immediate_word();
    } else if constexpr (Op.z() == 1) {  // ADD HL,rr
        cpu.idle_after_fetch(7);
        const alu::Word sum = alu::add_words(hl, rr, cpu.f);
        cpu.regs.wz = hl + 1;
        hl = cpu.apply(sum);
    } else if constexpr (Op.z() == 3) {  // INC rr, DEC rr
        cpu.idle_after_fetch(2);
        rr += Op.q() ? -1 : 1;
    } else if constexpr (Op.p() == Pair::hl) {
        transfer_word(cpu, hl, Op.q());
    } else {
        transfer_accumulator(cpu, Op.p() == Pair::sp ? cpu.immediate_word() : rr, Op.q());
    }
}

/// INC r and DEC r.
template <Opcode Op, class B, bool Indexed>
void count(Cpu<B>& cpu, Hl<Indexed> hl) {
    constexpr auto step = Op.z() == 4 ? alu::increment : alu::decrement;
    if constexpr (Op.target() == Operand::memory) {
        const u16 address = memory_operand(cpu, hl);
        const u8 value = cpu.read(address);
        cpu.idle(address, 1);
        cpu.write(address, cpu.apply(step(value, cpu.f)));
    } else {
        set(cpu, Op.target(), hl.pair, cpu.apply(step(get(cpu, Op.target(), hl.pair), cpu.f)));
    }
}

/// LD r,n.
template <Operand Target, class B, bool Indexed>
void load_immediate(Cpu<B>& cpu, Hl<Indexed> hl) {
    if constexpr (Target != Operand::memory) {
        set(cpu, Target, hl.pair, cpu.immediate());
    } else if constexpr (Indexed) {
        const u16 address = displace(cpu, hl.pair);
        const u8 value = cpu.immediate();
        cpu.idle_after_immediate(2);
        cpu.write(address, value);
    } else {
        cpu.write(hl.pair, cpu.immediate());
    }
}

/// Opcodes 00 yyy 111.
template <unsigned Y, class B>
void accumulator_operations(Cpu<B>& cpu) {
    if constexpr (Y < 4) {  // RLCA, RRCA, RLA, RRA
        cpu.a = cpu.apply(alu::rotate_accumulator(alu::Shift{Y}, cpu.a, cpu.f));
    } else if constexpr (Y == 4) {  // DAA
        cpu.a = cpu.apply(alu::decimal_adjust(cpu.a, cpu.f));
    } else if constexpr (Y == 5) {  // CPL
        cpu.a = cpu.apply(alu::complement(cpu.a, cpu.f));
    } else {  // SCF, CCF
        const bool clears = Y == 7 && (cpu.f & flag::c) != 0;
        cpu.set_flags(alu::change_carry(clears ? flag::h : flag::c, cpu.a, cpu.f, cpu.regs.q));
    }
}

/// LD r,r', with HALT in the place of LD (HL),(HL). Beside (IX+d), H and L keep their meaning.
template <Operand Target, Operand Source, class B, bool Indexed>
void load(Cpu<B>& cpu, Hl<Indexed> hl) {
    if constexpr (Target == Operand::memory && Source == Operand::memory) {
        cpu.attention = cpu.regs.halted = true;
    } else if constexpr (Target == Operand::memory) {
        cpu.write(memory_operand(cpu, hl), get(cpu, Source, cpu.regs.hl));
    } else if constexpr (Source == Operand::memory) {
        set(cpu, Target, cpu.regs.hl, cpu.read(memory_operand(cpu, hl)));
    } else {
        set(cpu, Target, hl.pair, get(cpu, Source, hl.pair));
    }
}

/// ADD, ADC, SUB, SBC, AND, XOR, OR and CP.
template <unsigned Y, class B>
void arithmetic(Cpu<B>& cpu, u8 operand) {
    cpu.a = cpu.apply(alu::operate<alu::Operation{Y}>(cpu.a, operand, cpu.f));
}

/// Opcodes 11 ppq 001.
template <Opcode Op, class B>
void pops_and_others(Cpu<B>& cpu, u16& hl) {
    Registers& regs = cpu.regs;
    if constexpr (!Op.q() && Op.p() == Pair::sp) {  // POP AF
        const u16 af = cpu.pop();
        cpu.a = high(af);
        cpu.f = low(af);
    } else if constexpr (!Op.q()) {  // POP rr
        pair(regs, Op.p(), hl) = cpu.pop();
    } else if constexpr (Op.y() == 1) {  // RET
        cpu.jump(cpu.pop());
    } else if constexpr (Op.y() == 3) {  // EXX
        std::swap(regs.bc, regs.bc_alt);
        std::swap(regs.de, regs.de_alt);
        std::swap(regs.hl, regs.hl_alt);
    } else if constexpr (Op.y() == 5) {  // JP (HL)
        cpu.pc = hl;
    } else {  // LD SP,HL
        cpu.idle_after_fetch(2);
        regs.sp = hl;
    }
}

/// Opcodes 11 yyy 011.
template <unsigned Y, class B>
void ports_and_others(Cpu<B>& cpu, u16& hl) {
    Registers& regs = cpu.regs;
    if constexpr (Y == 0) {  // JP nn
        cpu.jump(cpu.immediate_word());
    } else if constexpr (Y == 2) {  // OUT (n),A
        const u8 port = cpu.immediate();
        regs.wz = word(cpu.a, port + 1);
        cpu.out(word(cpu.a, port), cpu.a);
    } else if constexpr (Y == 3) {  // IN A,(n)
        const u16 port = word(cpu.a, cpu.immediate());
        regs.wz = port + 1;
        cpu.a = cpu.in(port);
    } else if constexpr (Y == 4) {  // EX (SP),HL
        regs.wz = cpu.pop();
        cpu.idle(regs.sp - 1, 1);
        cpu.push(std::exchange(hl, regs.wz));
        cpu.idle(regs.sp, 2);
    } else if constexpr (Y == 5) {  // EX DE,HL
        std::swap(regs.de, regs.hl);
    } else if constexpr (Y == 6) {  // DI
        regs.iff1 = regs.iff2 = false;
    } else if constexpr (Y == 7) {  // EI
        cpu.attention = regs.after_ei = regs.iff1 = regs.iff2 = true;
    }
}

/// Opcodes 00 yyy zzz.
template <Opcode Op, class B, bool Indexed>
void first_quarter(Cpu<B>& cpu, Hl<Indexed> hl) {
    if constexpr (Op.z() == 0) {
        relative_jumps<Op.y()>(cpu);
    } else if constexpr (Op.z() <= 3) {
        pair_operations<Op>(cpu, hl.pair);
    } else if constexpr (Op.z() <= 5) {
        count<Op>(cpu, hl);
    } else if constexpr (Op.z() == 6) {
        load_immediate<Op.target()>(cpu, hl);
    } else {
        accumulator_operations<Op.y()>(cpu);
    }
}

/// Opcodes 11 yyy zzz, but for the prefixes.
template <Opcode Op, class B>
void last_quarter(Cpu<B>& cpu, u16& hl) {
    if constexpr (Op.z() == 0) {  // RET cc
        cpu.idle_after_fetch(1);
        if (holds<Op.y()>(cpu.f)) cpu.jump(cpu.pop());
    } else if constexpr (Op.z() == 1) {
        pops_and_others<Op>(cpu, hl);
    } else if constexpr (Op.z() == 2) {  // JP cc,nn
        const u16 target = cpu.regs.wz = cpu.immediate_word();
        if (holds<Op.y()>(cpu.f)) cpu.pc = target;
    } else if constexpr (Op.z() == 3) {
        ports_and_others<Op.y()>(cpu, hl);
    } else if constexpr (Op.z() == 4) {  // CALL cc,nn
        const u16 target = cpu.regs.wz = cpu.immediate_word();
        if (holds<Op.y()>(cpu.f)) call_immediate(cpu, target);
    } else if constexpr (Op.z() == 5 && Op.q()) {  // CALL nn
        call_immediate(cpu, cpu.immediate_word());
    } else if constexpr (Op.z() == 5) {  // PUSH rr
        cpu.idle_after_fetch(1);
        cpu.push(Op.p() == Pair::sp ? word(cpu.a, cpu.f) : pair(cpu.regs, Op.p(), hl));
    } else if constexpr (Op.z() == 6) {
        arithmetic<Op.y()>(cpu, cpu.immediate());
    } else {  // RST p
        cpu.idle_after_fetch(1);
        cpu.call(Op.y() * 8);
        cpu.bus.restarted(cpu.pc);
    }
}

template <Opcode Op, class B, bool Indexed>
void main_group(Cpu<B>& cpu, Hl<Indexed> hl) {
    if constexpr (Op.x() == 0) {
        first_quarter<Op>(cpu, hl);
    } else if constexpr (Op.x() == 1) {
        load<Op.target(), Op.source()>(cpu, hl);
    } else if constexpr (Op.x() == 2 && Op.source() == Operand::memory) {
        arithmetic<Op.y()>(cpu, cpu.read(memory_operand(cpu, hl)));
    } else if constexpr (Op.x() == 2) {
        arithmetic<Op.y()>(cpu, get(cpu, Op.source(), hl.pair));
    } else {
        last_quarter<Op>(cpu, hl.pair);
    }
}

}  // namespace spritescope::z80::detail
