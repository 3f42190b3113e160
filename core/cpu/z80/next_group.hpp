// The instructions that the Z80N adds after ED. Their machine cycles are those of the Next's FPGA design, where some
// T-states that do no work are memory reads, and so wait like any other.
#pragma once

#include <bit>

#include "core/cpu/z80/block_group.hpp"

namespace spritescope::z80::detail {

constexpr u8 mirror(u8 value) {
    unsigned mirrored = 0;
    for (int n = 0; n < 8; ++n) mirrored |= bits(value, n, n) << (7 - n);
    return static_cast<u8>(mirrored);
}

/// The ULA's screen address is 010 Y7 Y6 Y2 Y1 Y0, Y5 Y4 Y3 X7 X6 X5 X4 X3. These are the bits that Y gives.
constexpr u16 row_address(unsigned y) {
    return static_cast<u16>(bits(y, 7, 6) << 11 | bits(y, 2, 0) << 8 | bits(y, 5, 3) << 5);
}

constexpr u16 pixel_address(u8 x, u8 y) {
    return static_cast<u16>(0x4000 | row_address(y) | x >> 3);
}

constexpr u16 pixel_down(u16 address) {
    const unsigned y = bits(address, 12, 11) << 6 | bits(address, 7, 5) << 3 | bits(address, 10, 8);
    return static_cast<u16>((address & ~row_address(0xFF)) | row_address(y + 1));
}

/// The design clears the carry, whatever the sum.
template <class B>
void add_accumulator(Cpu<B>& cpu, u16& target) {
    target += cpu.a;
    cpu.set_flags(cpu.f & ~flag::c);
}

template <class B>
void add_immediate(Cpu<B>& cpu, u16& target) {
    const u8 first = cpu.immediate();
    cpu.idle_after_immediate(1);
    target += word(cpu.immediate(), first);
    cpu.idle_after_immediate(1);
}

/// The operand's high byte comes first, and each byte is pushed as it arrives.
template <class B>
void push_immediate(Cpu<B>& cpu) {
    for (int n = 0; n < 2; ++n) {
        const u8 value = cpu.immediate();
        cpu.write(--cpu.regs.sp, value);
    }
    cpu.read(cpu.pc);
}

template <class B>
[[gnu::noinline]] void write_next_register(B& bus, u8 number, u8 value, Clock clock) {
    bus.write_next_register(number, value, clock);
}

template <class B>
void next_register(Cpu<B>& cpu, bool from_accumulator) {
    const u8 number = cpu.immediate();
    const u8 value = from_accumulator ? cpu.a : cpu.immediate();
    write_next_register(cpu.bus, number, value, cpu.clock);
    cpu.read(cpu.pc);
    cpu.read(cpu.pc);
}

/// LDIX, LDDX, their repeats and LDPIRX: a byte that equals A is not written, and DE always goes up.
template <class B>
void masked_move(Cpu<B>& cpu, u16 source, bool repeats) {
    const u8 value = cpu.read(source);
    if (value == cpu.a) {
        cpu.read(cpu.regs.de);
    } else {
        cpu.write(cpu.regs.de, value);
    }
    finish_move(cpu, value, 1, repeats);
}

/// LDWS: along a row of the source, down a column of the target. The flags are those of adding 1 to D.
template <class B>
void move_down_column(Cpu<B>& cpu) {
    Registers& regs = cpu.regs;
    cpu.write(regs.de, cpu.read(regs.hl));
    set_low(regs.hl, low(regs.hl) + 1);
    set_high(regs.de, cpu.apply(alu::add(high(regs.de), 1)));
}

/// OUTINB: an OUTI that leaves B alone.
template <class B>
void output_without_count(Cpu<B>& cpu) {
    cpu.idle_after_fetch(1);
    const u8 value = cpu.read(cpu.regs.hl++);
    cpu.out(cpu.regs.bc, value);
    finish_transfer(cpu, value, low(cpu.regs.hl), cpu.regs.bc, false);
}

/// JP (C): the port picks one of 256 places, 64 bytes apart, in the current 16K.
template <class B>
void jump_by_port(Cpu<B>& cpu) {
    cpu.pc = static_cast<u16>((cpu.pc & 0xC000) | cpu.in(cpu.regs.bc) << 6);
    cpu.idle(cpu.regs.bc, 1);
}

template <class B>
void next_group(Cpu<B>& cpu, u8 opcode) {
    Registers& regs = cpu.regs;
    const int distance = high(regs.bc) & 31;
    switch (opcode) {
    case 0x23: cpu.a = std::rotl(cpu.a, 4); break;                                // SWAPNIB
    case 0x24: cpu.a = mirror(cpu.a); break;                                      // MIRROR A
    case 0x27: cpu.apply(alu::logical(cpu.a & cpu.immediate(), flag::h)); break;  // TEST n
    case 0x28: regs.de = u32{regs.de} << distance; break;                         // BSLA DE,B
    case 0x29: regs.de = static_cast<i16>(regs.de) >> distance; break;            // BSRA DE,B
    case 0x2A: regs.de >>= distance; break;                                       // BSRL DE,B
    case 0x2B: regs.de = ~((regs.de ^ 0xFFFF) >> distance); break;                // BSRF DE,B
    case 0x2C: regs.de = std::rotl(regs.de, distance); break;                     // BRLC DE,B
    case 0x30: regs.de = high(regs.de) * low(regs.de); break;                     // MUL D,E
    case 0x31: add_accumulator(cpu, regs.hl); break;                              // ADD HL,A
    case 0x32: add_accumulator(cpu, regs.de); break;                              // ADD DE,A
    case 0x33: add_accumulator(cpu, regs.bc); break;                              // ADD BC,A
    case 0x34: add_immediate(cpu, regs.hl); break;                                // ADD HL,nn
    case 0x35: add_immediate(cpu, regs.de); break;                                // ADD DE,nn
    case 0x36: add_immediate(cpu, regs.bc); break;                                // ADD BC,nn
    case 0x8A: push_immediate(cpu); break;                                        // PUSH nn
    case 0x90: output_without_count(cpu); break;                                  // OUTINB
    case 0x91:                                                                    // NEXTREG n,n
    case 0x92: next_register(cpu, opcode == 0x92); break;                         // NEXTREG n,A
    case 0x93: regs.hl = pixel_down(regs.hl); break;                              // PIXELDN
    case 0x94: regs.hl = pixel_address(low(regs.de), high(regs.de)); break;       // PIXELAD
    case 0x95: cpu.a = 0x80 >> (regs.de & 7); break;                              // SETAE
    case 0x98: jump_by_port(cpu); break;                                          // JP (C)
    case 0xA5: move_down_column(cpu); break;                                      // LDWS
    case 0xA4:                                                                    // LDIX
    case 0xB4:                                                                    // LDIRX
    case 0xB6: masked_move(cpu, regs.hl++, opcode != 0xA4); break;                // LDIRSCALE, which never scaled
    case 0xAC:                                                                    // LDDX
    case 0xBC: masked_move(cpu, regs.hl--, opcode != 0xAC); break;                // LDDRX
    case 0xB7: masked_move(cpu, (regs.hl & ~7U) | (regs.de & 7U), true); break;   // LDPIRX
    default: break;
    }
}

}  // namespace spritescope::z80::detail
