// All that a Z80 remembers: plain bytes with no padding, so that a machine can keep it in its state.
#pragma once

#include <type_traits>

#include "core/base/bytes.hpp"

namespace spritescope::z80 {

/// The bits of F.
namespace flag {
inline constexpr u8 c = 0x01;   ///< carry
inline constexpr u8 n = 0x02;   ///< the last operation subtracted
inline constexpr u8 pv = 0x04;  ///< parity or overflow
inline constexpr u8 x = 0x08;   ///< undocumented: as a rule, bit 3 of the result
inline constexpr u8 h = 0x10;   ///< half carry
inline constexpr u8 y = 0x20;   ///< undocumented: as a rule, bit 5 of the result
inline constexpr u8 z = 0x40;   ///< zero
inline constexpr u8 s = 0x80;   ///< sign
}  // namespace flag

constexpr u8 high(u16 pair) {
    return static_cast<u8>(pair >> 8);
}
constexpr u8 low(u16 pair) {
    return static_cast<u8>(pair);
}
constexpr u16 word(u8 high_byte, u8 low_byte) {
    return static_cast<u16>(high_byte << 8 | low_byte);
}

/// The default values are those after power-on.
struct Registers {
    u16 pc = 0;
    u16 sp = 0xFFFF;
    u16 bc = 0xFFFF;
    u16 de = 0xFFFF;
    u16 hl = 0xFFFF;
    u16 ix = 0xFFFF;
    u16 iy = 0xFFFF;
    u16 af_alt = 0xFFFF;
    u16 bc_alt = 0xFFFF;
    u16 de_alt = 0xFFFF;
    u16 hl_alt = 0xFFFF;
    u16 wz = 0;  ///< the internal address latch (MEMPTR), which shows in the flags of BIT n,(HL)
    u8 a = 0xFF;
    u8 f = 0xFF;
    u8 i = 0;
    u8 r = 0;
    u8 im = 0;
    u8 q = 0;  ///< F if the last instruction computed it, else 0; shows in the flags of SCF and CCF
    bool iff1 = false;
    bool iff2 = false;
    bool halted = false;         ///< `pc` is then the address after the HALT
    bool after_ei = false;       ///< INT waits for one more instruction
    bool after_prefix = false;   ///< the last instruction was a redundant DD or FD; INT and NMI both wait
    bool after_ld_a_ir = false;  ///< INT taken now clears P/V, a fault of the NMOS chip
    bool nmi = false;            ///< the latched edge of NMI: the machine sets it between runs, the CPU clears it
    bool unused = false;         ///< fills what would be padding

    constexpr u16 af() const { return word(a, f); }
    constexpr void set_af(u16 value) {
        a = high(value);
        f = low(value);
    }
    friend bool operator==(const Registers&, const Registers&) = default;
};

static_assert(std::has_unique_object_representations_v<Registers>);

}  // namespace spritescope::z80
