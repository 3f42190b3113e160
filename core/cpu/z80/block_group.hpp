// The block instructions: LDI, CPI, INI and OUTI, their downward twins, and the repeating forms of all eight.
#pragma once

#include "core/cpu/z80/operands.hpp"

namespace spritescope::z80::detail {

/// Block moves and searches take X and Y from bits 3 and 1 of an internal sum.
constexpr unsigned block_xy(unsigned sum) {
    return (sum & flag::x) | (sum << 4 & flag::y);
}

/// Winds back to the instruction's start, so that an interrupt can come between passes.
template <class B>
void repeat(Cpu<B>& cpu, u16 last_address) {
    cpu.idle(last_address, 5);
    cpu.pc -= 2;
    cpu.regs.wz = cpu.pc + 1;
    cpu.set_flags((cpu.f & ~alu::xy) | (high(cpu.pc) & alu::xy));
}

/// What follows the write in every kind of block move.
template <class B>
void finish_move(Cpu<B>& cpu, u8 value, int step, bool repeats) {
    const u16 target = cpu.regs.de;
    cpu.idle(target, 2);
    cpu.regs.de += step;
    const bool more = --cpu.regs.bc != 0;
    cpu.set_flags((cpu.f & (flag::s | flag::z | flag::c)) | block_xy(cpu.a + value) | (more ? flag::pv : 0));
    if (repeats && more) repeat(cpu, target);
}

template <class B>
void block_move(Cpu<B>& cpu, int step, bool repeats) {
    const u8 value = cpu.read(cpu.regs.hl);
    cpu.write(cpu.regs.de, value);
    cpu.regs.hl += step;
    finish_move(cpu, value, step, repeats);
}

template <class B>
void block_search(Cpu<B>& cpu, int step, bool repeats) {
    const u16 source = cpu.regs.hl;
    const alu::Byte difference = alu::subtract(cpu.a, cpu.read(source));
    cpu.idle(source, 5);
    cpu.regs.hl += step;
    cpu.regs.wz += step;
    const bool more = --cpu.regs.bc != 0;
    const unsigned half_borrow = (difference.flags & flag::h) != 0 ? 1 : 0;
    cpu.set_flags((difference.flags & (flag::s | flag::z | flag::h | flag::n)) | (cpu.f & flag::c) |
                  block_xy(difference.value - half_borrow) | (more ? flag::pv : 0));
    if (repeats && more && difference.value != 0) repeat(cpu, source);
}

/// The five T-states that repeat a port transfer pass B through the ALU once more, which changes H and P/V.
constexpr unsigned repeated_transfer_flags(unsigned f, u8 b) {
    const int adjustment = (f & flag::c) == 0 ? 0 : (f & flag::n) != 0 ? -1 : 1;
    const unsigned adjusted = b + adjustment;
    return ((f & ~flag::h) | ((adjusted ^ b) & flag::h)) ^ alu::parity(adjusted & 7) ^ flag::pv;
}

/// The flags come from adding the byte to `addend`, the low byte of an address.
template <class B>
void finish_transfer(Cpu<B>& cpu, u8 value, u8 addend, u16 target, bool repeats) {
    const u8 b = high(cpu.regs.bc);
    const unsigned sum = value + addend;
    cpu.set_flags(alu::sign_zero[b] | (bit(value, 7) ? flag::n : 0) | (sum > 0xFF ? flag::h | flag::c : 0) |
                  alu::parity((sum & 7) ^ b));
    if (!repeats || b == 0) return;
    repeat(cpu, target);
    cpu.set_flags(repeated_transfer_flags(cpu.f, b));
}

template <class B>
void block_input(Cpu<B>& cpu, int step, bool repeats) {
    Registers& regs = cpu.regs;
    cpu.idle_after_fetch(1);
    regs.wz = regs.bc + step;
    const u8 value = cpu.in(regs.bc);
    regs.bc -= 0x100;
    cpu.write(regs.hl, value);
    regs.hl += step;
    finish_transfer(cpu, value, low(regs.wz), regs.hl - step, repeats);
}

/// B counts down before it goes onto the address bus.
template <class B>
void block_output(Cpu<B>& cpu, int step, bool repeats) {
    Registers& regs = cpu.regs;
    cpu.idle_after_fetch(1);
    const u8 value = cpu.read(regs.hl);
    regs.bc -= 0x100;
    cpu.out(regs.bc, value);
    regs.wz = regs.bc + step;
    regs.hl += step;
    finish_transfer(cpu, value, low(regs.hl), regs.bc, repeats);
}

/// Opcodes 10 1rd 0zz after ED: r repeats, d goes down.
template <class B>
void block_group(Cpu<B>& cpu, Opcode op) {
    const int step = op.q() ? -1 : 1;
    const bool repeats = bit(op.y(), 1);
    switch (op.z()) {
    case 0: return block_move(cpu, step, repeats);
    case 1: return block_search(cpu, step, repeats);
    case 2: return block_input(cpu, step, repeats);
    default: return block_output(cpu, step, repeats);
    }
}

}  // namespace spritescope::z80::detail
