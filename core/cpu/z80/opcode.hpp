// The fields of an opcode, shared by the CPU and the disassembler.
#pragma once

#include "core/base/bytes.hpp"

namespace spritescope::z80 {

namespace prefix {
inline constexpr u8 bits = 0xCB;
inline constexpr u8 ix = 0xDD;
inline constexpr u8 extended = 0xED;
inline constexpr u8 iy = 0xFD;
}  // namespace prefix

inline constexpr u8 halt_opcode = 0x76;

/// The data sheet's `r` field.
enum class Operand { b, c, d, e, h, l, memory, a };
/// The data sheet's `dd` field. PUSH and POP have AF in place of SP.
enum class Pair { bc, de, hl, sp };

/// The instruction set is regular in octal: an opcode is `xx yyy zzz`, and `yyy` is `pp q`.
/// It holds only the byte, so that it stays in a host register.
struct Opcode {
    u8 code;

    constexpr explicit Opcode(u8 byte) : code(byte) {}

    constexpr unsigned x() const { return bits(code, 7, 6); }
    constexpr unsigned y() const { return bits(code, 5, 3); }
    constexpr unsigned z() const { return bits(code, 2, 0); }
    constexpr Pair p() const { return static_cast<Pair>(bits(code, 5, 4)); }
    constexpr bool q() const { return bit(code, 3); }

    constexpr Operand target() const { return static_cast<Operand>(y()); }
    constexpr Operand source() const { return static_cast<Operand>(z()); }
    /// After ED: LDI and its fifteen relatives.
    constexpr bool is_block() const { return x() == 2 && y() >= 4 && z() < 4; }
};

/// Whether a DD or FD prefix changes the instruction. Before any other it is an instruction that does nothing.
constexpr bool takes_index(u8 code) {
    const Opcode op(code);
    const auto in_hl = [](Operand operand) { return operand >= Operand::h && operand <= Operand::memory; };
    switch (op.x()) {
    case 0:
        if (op.z() == 1 && op.q()) return true;
        return op.z() >= 1 && op.z() <= 6 && (op.z() <= 3 ? op.p() == Pair::hl : in_hl(op.target()));
    case 1: return code != halt_opcode && (in_hl(op.target()) || in_hl(op.source()));
    case 2: return in_hl(op.source());
    default:
        return code == prefix::bits || code == 0xE1 || code == 0xE3 || code == 0xE5 || code == 0xE9 || code == 0xF9;
    }
}

}  // namespace spritescope::z80
