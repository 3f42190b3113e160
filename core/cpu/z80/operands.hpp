// How instructions reach the registers and memory that their opcodes name.
#pragma once

#include "core/cpu/z80/cpu.hpp"
#include "core/cpu/z80/opcode.hpp"

namespace spritescope::z80::detail {

/// What an instruction means by HL: the pair itself, or after a prefix IX or IY.
template <bool Indexed>
struct Hl {
    u16& pair;
};

constexpr void set_high(u16& pair, u8 value) {
    pair = word(value, low(pair));
}

constexpr void set_low(u16& pair, u8 value) {
    pair = word(high(pair), value);
}

constexpr u16& pair(Registers& regs, Pair which, u16& hl) {
    switch (which) {
    case Pair::bc: return regs.bc;
    case Pair::de: return regs.de;
    case Pair::hl: return hl;
    default: return regs.sp;
    }
}

/// `Operand::memory` reads as 0 and stores nothing, as IN (C), OUT (C),0 and the indexed bit operations need.
template <class B>
u8 get(const Cpu<B>& cpu, Operand which, u16 hl) {
    switch (which) {
    case Operand::b: return high(cpu.regs.bc);
    case Operand::c: return low(cpu.regs.bc);
    case Operand::d: return high(cpu.regs.de);
    case Operand::e: return low(cpu.regs.de);
    case Operand::h: return high(hl);
    case Operand::l: return low(hl);
    case Operand::a: return cpu.a;
    default: return 0;
    }
}

template <class B>
void set(Cpu<B>& cpu, Operand which, u16& hl, u8 value) {
    switch (which) {
    case Operand::b: set_high(cpu.regs.bc, value); break;
    case Operand::c: set_low(cpu.regs.bc, value); break;
    case Operand::d: set_high(cpu.regs.de, value); break;
    case Operand::e: set_low(cpu.regs.de, value); break;
    case Operand::h: set_high(hl, value); break;
    case Operand::l: set_low(hl, value); break;
    case Operand::a: cpu.a = value; break;
    default: break;
    }
}

/// Reads the d of (IX+d).
template <class B>
u16 displace(Cpu<B>& cpu, u16 index) {
    return cpu.regs.wz = static_cast<u16>(index + static_cast<i8>(cpu.immediate()));
}

/// The address of (HL) or (IX+d).
template <class B, bool Indexed>
u16 memory_operand(Cpu<B>& cpu, Hl<Indexed> hl) {
    if constexpr (!Indexed) return hl.pair;
    const u16 address = displace(cpu, hl.pair);
    cpu.idle_after_immediate(5);
    return address;
}

/// LD rr,(nn) and LD (nn),rr.
template <class B>
void transfer_word(Cpu<B>& cpu, u16& registers, bool loads) {
    const u16 address = cpu.immediate_word();
    cpu.regs.wz = address + 1;
    if (loads) {
        const u8 first = cpu.read(address);
        registers = word(cpu.read(address + 1), first);
    } else {
        cpu.write(address, low(registers));
        cpu.write(address + 1, high(registers));
    }
}

/// The data sheet's `cc` field: NZ, Z, NC, C, PO, PE, P, M.
template <unsigned Condition>
constexpr bool holds(u8 f) {
    constexpr u8 tested = std::array{flag::z, flag::c, flag::pv, flag::s}[Condition / 2];
    return ((f & tested) != 0) == bit(Condition, 0);
}

}  // namespace spritescope::z80::detail
