// The Z80's arithmetic, as functions from operands to a result and its flags.
#pragma once

#include <array>
#include <bit>

#include "core/cpu/z80/registers.hpp"

namespace spritescope::z80::alu {

template <class T>
struct Result {
    T value;
    u8 flags;

    constexpr Result(unsigned wide_value, unsigned wide_flags)
        : value(static_cast<T>(wide_value)), flags(static_cast<u8>(wide_flags)) {}
};
using Byte = Result<u8>;
using Word = Result<u16>;

inline constexpr unsigned xy = flag::x | flag::y;
inline constexpr unsigned szpv = flag::s | flag::z | flag::pv;

template <class Rule>
constexpr std::array<u8, 256> tabulate(Rule rule) {
    std::array<u8, 256> table{};
    for (unsigned value = 0; value < table.size(); ++value) table[value] = static_cast<u8>(rule(value));
    return table;
}

/// The flags that depend on the result alone, indexed by it.
inline constexpr auto sign_zero = tabulate([](unsigned n) { return (n & (flag::s | xy)) | (n == 0 ? flag::z : 0); });
inline constexpr auto sign_zero_parity =
    tabulate([](unsigned n) { return sign_zero[n] | (std::popcount(n) % 2 == 0 ? flag::pv : 0); });
inline constexpr auto after_inc =
    tabulate([](unsigned n) { return sign_zero[n] | (n % 16 == 0 ? flag::h : 0) | (n == 0x80 ? flag::pv : 0); });
inline constexpr auto after_dec = tabulate(
    [](unsigned n) { return sign_zero[n] | flag::n | (n % 16 == 15 ? flag::h : 0) | (n == 0x7F ? flag::pv : 0); });

constexpr unsigned parity(unsigned value) {
    return sign_zero_parity[value & 0xFF] & flag::pv;
}

/// H, V and C. Bit n of `carries` is the carry or borrow into bit n; overflow is one into bit 7 or 8 but not both.
constexpr unsigned carry_flags(unsigned carries) {
    return (carries & flag::h) | ((carries >> 5 ^ carries >> 6) & flag::pv) | (carries >> 8 & flag::c);
}

constexpr Byte add(unsigned a, unsigned b, unsigned carry = 0) {
    const unsigned sum = a + b + carry;
    return {sum, sign_zero[sum & 0xFF] | carry_flags(a ^ b ^ sum)};
}

constexpr Byte subtract(unsigned a, unsigned b, unsigned borrow = 0) {
    const unsigned difference = a - b - borrow;
    return {difference, sign_zero[difference & 0xFF] | flag::n | carry_flags(a ^ b ^ difference)};
}

constexpr Byte logical(unsigned result, unsigned half_carry = 0) {
    return {result, sign_zero_parity[result] | half_carry};
}

/// In the order of bits 5-3 of their opcodes.
enum class Operation { add, adc, sub, sbc, bit_and, bit_xor, bit_or, cp };
enum class Shift { rlc, rrc, rl, rr, sla, sra, sll, srl };

template <Operation Op>
constexpr Byte operate(u8 a, u8 operand, u8 f) {
    if constexpr (Op == Operation::add) return add(a, operand);
    if constexpr (Op == Operation::adc) return add(a, operand, f & flag::c);
    if constexpr (Op == Operation::sub) return subtract(a, operand);
    if constexpr (Op == Operation::sbc) return subtract(a, operand, f & flag::c);
    if constexpr (Op == Operation::bit_and) return logical(a & operand, flag::h);
    if constexpr (Op == Operation::bit_xor) return logical(a ^ operand);
    if constexpr (Op == Operation::bit_or) return logical(a | operand);
    if constexpr (Op == Operation::cp) return {a, (subtract(a, operand).flags & ~xy) | (operand & xy)};
}

constexpr Byte increment(u8 value, u8 f) {
    return {value + 1U, after_inc[(value + 1) & 0xFF] | (f & unsigned{flag::c})};
}

constexpr Byte decrement(u8 value, u8 f) {
    return {value - 1U, after_dec[(value - 1) & 0xFF] | (f & unsigned{flag::c})};
}

/// The result with only C in its flags.
constexpr Byte shift_bits(Shift kind, unsigned value, u8 f) {
    const unsigned carry = f & flag::c;
    const unsigned top = value >> 7;
    const unsigned bottom = value & 1;
    switch (kind) {
    case Shift::rlc: return {value << 1 | top, top};
    case Shift::rrc: return {value >> 1 | bottom << 7, bottom};
    case Shift::rl: return {value << 1 | carry, top};
    case Shift::rr: return {value >> 1 | carry << 7, bottom};
    case Shift::sla: return {value << 1, top};
    case Shift::sra: return {value >> 1 | top << 7, bottom};
    case Shift::sll: return {value << 1 | 1, top};
    default: return {value >> 1, bottom};
    }
}

constexpr Byte shift(Shift kind, u8 value, u8 f) {
    const Byte shifted = shift_bits(kind, value, f);
    return logical(shifted.value, shifted.flags);
}

/// RLCA, RRCA, RLA and RRA.
constexpr Byte rotate_accumulator(Shift kind, u8 a, u8 f) {
    const Byte shifted = shift_bits(kind, a, f);
    return {shifted.value, (f & szpv) | (shifted.value & xy) | shifted.flags};
}

/// BIT. X and Y come from `leak`: the operand if it is a register, else the high byte of WZ.
constexpr u8 test_bit(unsigned number, u8 value, u8 leak, u8 f) {
    return static_cast<u8>((sign_zero_parity[value & 1U << number] & ~xy) | (leak & xy) | flag::h | (f & flag::c));
}

constexpr Byte decimal_adjust(u8 a, u8 f) {
    const bool carry = (f & flag::c) != 0 || a > 0x99;
    const unsigned correction = (carry ? 0x60 : 0) | ((f & flag::h) != 0 || a % 16 > 9 ? 0x06 : 0);
    const unsigned result = ((f & flag::n) != 0 ? a - correction : a + correction) & 0xFF;
    return {result, sign_zero_parity[result] | ((a ^ result) & flag::h) | (f & flag::n) | (carry ? flag::c : 0)};
}

constexpr Byte complement(u8 a, u8 f) {
    return {a ^ 0xFFU, (f & (szpv | flag::c)) | flag::h | flag::n | (~a & xy)};
}

/// SCF and CCF, which give `carries` as H and C. Old X and Y survive only if the last instruction left F alone.
constexpr u8 change_carry(unsigned carries, u8 a, u8 f, u8 q) {
    return static_cast<u8>((f & szpv) | (((q ^ f) | a) & xy) | carries);
}

constexpr Word add_words(unsigned a, unsigned b, u8 f) {
    const unsigned sum = a + b;
    return {sum, (f & szpv) | (sum >> 8 & xy) | ((a ^ b ^ sum) >> 8 & flag::h) | sum >> 16};
}

/// ADC HL and SBC HL.
constexpr Word add_words_with_carry(unsigned a, unsigned b, bool subtracts, u8 f) {
    const unsigned carry = f & flag::c;
    const unsigned result = subtracts ? a - b - carry : a + b + carry;
    const unsigned sign_and_zero = (result >> 8 & (flag::s | xy)) | ((result & 0xFFFF) == 0 ? flag::z : 0);
    return {result, sign_and_zero | carry_flags((a ^ b ^ result) >> 8) | (subtracts ? flag::n : 0)};
}

}  // namespace spritescope::z80::alu
