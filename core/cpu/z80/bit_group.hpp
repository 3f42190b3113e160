// The instructions after CB: rotates, shifts, BIT, RES and SET.
#pragma once

#include "core/cpu/z80/operands.hpp"

namespace spritescope::z80::detail {

constexpr bool is_bit_test(Opcode op) {
    return op.x() == 1;
}

/// All but BIT.
template <class B>
u8 change_bits(Cpu<B>& cpu, Opcode op, u8 value) {
    if (op.x() == 0) return cpu.apply(alu::shift(static_cast<alu::Shift>(op.y()), value, cpu.f));
    return static_cast<u8>(op.x() == 2 ? value & ~(1U << op.y()) : value | 1U << op.y());
}

/// The undocumented opcodes after DD CB and FD CB copy the result into a register as well.
template <class B>
void bits_in_memory(Cpu<B>& cpu, Opcode op, u16 address) {
    const u8 value = cpu.read(address);
    cpu.idle(address, 1);
    if (is_bit_test(op)) return cpu.set_flags(alu::test_bit(op.y(), value, high(cpu.regs.wz), cpu.f));
    const u8 result = change_bits(cpu, op, value);
    cpu.write(address, result);
    set(cpu, op.source(), cpu.regs.hl, result);
}

template <class B>
void bit_group(Cpu<B>& cpu) {
    const Opcode op(cpu.fetch());
    if (op.source() == Operand::memory) return bits_in_memory(cpu, op, cpu.regs.hl);
    const u8 value = get(cpu, op.source(), cpu.regs.hl);
    if (is_bit_test(op)) return cpu.set_flags(alu::test_bit(op.y(), value, value, cpu.f));
    set(cpu, op.source(), cpu.regs.hl, change_bits(cpu, op, value));
}

/// The displacement comes before the opcode, which is therefore read without an M1 cycle.
template <class B>
void indexed_bit_group(Cpu<B>& cpu, u16 index) {
    const u16 address = displace(cpu, index);
    const Opcode op(cpu.immediate());
    cpu.idle_after_immediate(2);
    bits_in_memory(cpu, op, address);
}

}  // namespace spritescope::z80::detail
