// The 6502's registers, and the arithmetic that acts on them.
#pragma once

#include "core/base/bytes.hpp"

namespace spritescope::mos6502 {

namespace flag {
inline constexpr u8 carry = 0x01;
inline constexpr u8 zero = 0x02;
inline constexpr u8 interrupt = 0x04;
inline constexpr u8 decimal = 0x08;
inline constexpr u8 pushed = 0x30;  ///< not flags: these bits are set in every byte that PHP or BRK pushes
inline constexpr u8 overflow = 0x40;
inline constexpr u8 negative = 0x80;
}  // namespace flag

struct Registers {
    u16 pc = 0;
    u8 a = 0;
    u8 x = 0;
    u8 y = 0;
    u8 s = 0xFD;
    u8 p = flag::interrupt;
    bool jammed = false;  ///< `pc` is then the address of the opcode that did it

    constexpr bool has(u8 flags) const { return (p & flags) != 0; }
    constexpr void set(u8 flags, bool on) { p = (p & ~flags) | (on ? flags : 0); }
    constexpr unsigned carry() const { return p & flag::carry; }

    /// Sets N and Z from the low byte of `value`, and returns that byte.
    constexpr u8 test(unsigned value) {
        const u8 result = value;
        p = (p & ~(flag::negative | flag::zero)) | (result & flag::negative) | (result == 0 ? flag::zero : 0);
        return result;
    }

    constexpr u8 compare(u8 left, u8 right) {
        set(flag::carry, left >= right);
        return test(left - right);
    }

    constexpr void test_bits(u8 value) {
        constexpr u8 copied = flag::negative | flag::overflow;
        p = (p & ~copied) | (value & copied);
        set(flag::zero, (a & value) == 0);
    }

    constexpr u8 shift_left(u8 value, unsigned incoming) {
        set(flag::carry, bit(value, 7));
        return test(value << 1 | incoming);
    }

    constexpr u8 shift_right(u8 value, unsigned incoming) {
        set(flag::carry, bit(value, 0));
        return test(value >> 1 | incoming << 7);
    }

    /// In decimal mode Z comes from the binary sum, and N and V from the sum before its high digit is corrected.
    constexpr void add(u8 value) {
        unsigned sum = a + value + carry();
        test(sum);
        if (has(flag::decimal)) {
            unsigned low = (a & 0x0F) + (value & 0x0F) + carry();
            if (low > 9) low = ((low + 6) & 0x0F) + 0x10;
            sum = (a & 0xF0) + (value & 0xF0) + low;
            set(flag::negative, bit(sum, 7));
        }
        set(flag::overflow, bit(~(a ^ value) & (a ^ sum), 7));
        if (has(flag::decimal) && sum >= 0xA0) sum += 0x60;
        set(flag::carry, sum > 0xFF);
        a = sum;
    }

    /// In decimal mode all flags come from the binary difference.
    constexpr void subtract(u8 value) {
        const int borrow = 1 - static_cast<int>(carry());
        int difference = a - value - borrow;
        test(difference);
        set(flag::overflow, bit((a ^ value) & (a ^ difference), 7));
        set(flag::carry, difference >= 0);
        if (has(flag::decimal)) {
            int low = (a & 0x0F) - (value & 0x0F) - borrow;
            if (low < 0) low = ((low - 6) & 0x0F) - 0x10;
            difference = (a & 0xF0) - (value & 0xF0) + low;
            if (difference < 0) difference -= 0x60;
        }
        a = difference;
    }

    /// ARR: the adder is at work too, which gives the odd flags and the decimal correction.
    constexpr void and_rotate_right(u8 value) {
        const u8 masked = a & value;
        a = test(masked >> 1 | carry() << 7);
        set(flag::overflow, bit(a, 6) != bit(a, 5));
        set(flag::carry, bit(a, 6));
        if (!has(flag::decimal)) return;
        if ((masked & 0x0F) >= 5) a = (a & 0xF0) | ((a + 6) & 0x0F);
        set(flag::carry, masked >= 0x50);
        if (masked >= 0x50) a += 0x60;
    }
};

}  // namespace spritescope::mos6502
