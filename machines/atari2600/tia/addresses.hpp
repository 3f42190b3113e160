// The TIA's objects, registers and register bits, by the names of the Stella Programmer's Guide.
#pragma once

#include "core/video/write.hpp"

namespace spritescope::atari2600 {

/// The five that move are in the order of their RESxx and HMxx registers. The rest are layers.
namespace object {
enum : ObjectId { p0, p1, m0, m1, bl, pf, background, blank };
inline constexpr int movable = bl + 1;
inline constexpr int colliding = pf + 1;

constexpr bool is_player(ObjectId id) {
    return id <= p1;
}
constexpr bool is_missile(ObjectId id) {
    return id == m0 || id == m1;
}
/// 0 or 1: which of a pair of registers, such as NUSIZ0 and NUSIZ1, serves a player or missile.
constexpr int side(ObjectId id) {
    return id & 1;
}
}  // namespace object

namespace reg {
// clang-format off
enum : u8 {
    vsync, vblank, wsync, rsync, nusiz0, nusiz1, colup0, colup1, colupf, colubk, ctrlpf, refp0, refp1, pf0, pf1, pf2,
    resp0, resp1, resm0, resm1, resbl, audc0, audc1, audf0, audf1, audv0, audv1, grp0, grp1, enam0, enam1, enabl,
    hmp0, hmp1, hmm0, hmm1, hmbl, vdelp0, vdelp1, vdelbl, resmp0, resmp1, hmove, hmclr, cxclr,
    // The copies that VDELxx shows. They have no address on the chip; the debugger gives them these unused ones.
    old_grp0, old_grp1, old_enabl,
    // The read registers, at the mirror that does not clash with the write registers.
    cxm0p, cxm1p, cxp0fb, cxp1fb, cxm0fb, cxm1fb, cxblpf, cxppmm, inpt0, inpt1, inpt2, inpt3, inpt4, inpt5,
};
// clang-format on
inline constexpr int stored = cxm0p;  ///< registers below this hold a written value
inline constexpr int count = inpt5 + 1;

constexpr u8 written_at(u16 address) {
    return address & 0x3F;
}
constexpr u8 read_at(u16 address) {
    return cxm0p | (address & 0x0F);
}
constexpr bool is_reset(int address) {
    return address >= resp0 && address <= resbl;
}
constexpr bool is_strobe(int address) {
    return address == wsync || address == rsync || is_reset(address) || (address >= hmove && address <= cxclr);
}
constexpr bool is_audio(int address) {
    return address >= audc0 && address <= audv1;
}
}  // namespace reg

inline constexpr int enable_bit = 1;       ///< of VSYNC, VBLANK, ENAxx and RESMPx
inline constexpr int latch_bit = 6;        ///< of VBLANK: hold presses of the fire buttons
inline constexpr int dump_bit = 7;         ///< of VBLANK: ground the paddles' capacitors
inline constexpr int reflect_bit = 3;      ///< of REFPx
inline constexpr int delay_bit = 0;        ///< of VDELxx
inline constexpr int pf_reflect_bit = 0;   ///< of CTRLPF
inline constexpr int pf_score_bit = 1;     ///< of CTRLPF
inline constexpr int pf_priority_bit = 2;  ///< of CTRLPF

/// The chip keeps seven bits of a colour register.
constexpr u8 colour_code(u8 value) {
    return value & 0xFE;
}

/// Of a missile from NUSIZx, or of the ball from CTRLPF.
constexpr int width_in(u8 value) {
    return 1 << bits(value, 5, 4);
}

/// How many times a player's pixels are doubled: 0, 1 or 2.
constexpr int stretch_in(u8 nusiz) {
    constexpr unsigned double_size = 5;
    constexpr unsigned quad_size = 7;
    const unsigned size = bits(nusiz, 2, 0);
    return size == quad_size ? 2 : static_cast<int>(size == double_size);
}

/// Pixels to the right that an HMOVE at the start of a line gives: -7 to 8.
constexpr int motion_in(u8 hm) {
    return -(static_cast<i8>(hm) >> 4);
}

}  // namespace spritescope::atari2600
