// From an opcode to its instruction.
#pragma once

#include "core/cpu/z80/bit_group.hpp"
#include "core/cpu/z80/extended_group.hpp"
#include "core/cpu/z80/main_group.hpp"

// C++ has no other way to make one jump table out of 256 instances of a template.
// clang-format off
#define Z80_EACH_4(DO, n) DO(n) DO((n) + 1) DO((n) + 2) DO((n) + 3)
#define Z80_EACH_16(DO, n) Z80_EACH_4(DO, n) Z80_EACH_4(DO, (n) + 4) Z80_EACH_4(DO, (n) + 8) Z80_EACH_4(DO, (n) + 12)
#define Z80_EACH_64(DO, n) \
    Z80_EACH_16(DO, n) Z80_EACH_16(DO, (n) + 16) Z80_EACH_16(DO, (n) + 32) Z80_EACH_16(DO, (n) + 48)
#define Z80_EACH_OPCODE(DO) Z80_EACH_64(DO, 0) Z80_EACH_64(DO, 64) Z80_EACH_64(DO, 128) Z80_EACH_64(DO, 192)
// clang-format on

namespace spritescope::z80::detail {

/// The instruction after DD or FD.
template <class B>
void execute_indexed(Cpu<B>& cpu, u16& index) {
    const Clock after_prefix = cpu.clock;
    switch (cpu.fetch()) {
#define Z80_INDEXED(code)                                          \
    case code:                                                     \
        if constexpr ((code) == prefix::bits) {                    \
            return indexed_bit_group(cpu, index);                  \
        } else if constexpr (takes_index(code)) {                  \
            return main_group<Opcode(code)>(cpu, Hl<true>{index}); \
        }                                                          \
        break;
        Z80_EACH_OPCODE(Z80_INDEXED)
#undef Z80_INDEXED
    }
    // The prefix was redundant. Taking the fetch back ends the instruction here, so that no chain of them is endless.
    cpu.clock = after_prefix;
    --cpu.pc;
    --cpu.refresh;
    cpu.q = cpu.regs.q;
    cpu.attention = cpu.regs.after_prefix = true;
}

template <class B>
void execute(Cpu<B>& cpu, u8 opcode) {
    switch (opcode) {
#define Z80_UNPREFIXED(code)                                                 \
    case code:                                                               \
        if constexpr ((code) == prefix::bits) {                              \
            return bit_group(cpu);                                           \
        } else if constexpr ((code) == prefix::extended) {                   \
            return extended_group(cpu);                                      \
        } else if constexpr ((code) != prefix::ix && (code) != prefix::iy) { \
            return main_group<Opcode(code)>(cpu, Hl<false>{cpu.regs.hl});    \
        }                                                                    \
        break;
        Z80_EACH_OPCODE(Z80_UNPREFIXED)
#undef Z80_UNPREFIXED
    }
    execute_indexed(cpu, opcode == prefix::ix ? cpu.regs.ix : cpu.regs.iy);
}

}  // namespace spritescope::z80::detail

#undef Z80_EACH_4
#undef Z80_EACH_16
#undef Z80_EACH_64
#undef Z80_EACH_OPCODE
