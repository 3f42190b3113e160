// The NMOS 6502's opcode matrix, shared by the processor and the disassembler. Undocumented operations have dasm's
// names.
#pragma once

#include <array>

#include "core/base/bytes.hpp"

namespace spritescope::mos6502 {

// clang-format off
enum class Operation : u8 {
    // These write to their operand.
    sta, stx, sty, sax, sha, shs, shx, shy, asl, lsr, rol, ror, inc, dec, slo, sre, rla, rra, isb, dcp,
    // These do not.
    lda, ldx, ldy, lax, las, lxa, ora, and_, eor, adc, sbc, cmp, cpx, cpy, bit, anc, asr, arr, ane, sbx,
    tax, tay, txa, tya, tsx, txs, inx, iny, dex, dey, clc, sec, cli, sei, clv, cld, sed, nop, jam,
    bpl, bmi, bvc, bvs, bcc, bcs, bne, beq, jmp, jsr, rts, rti, brk, pha, php, pla, plp,
};
// clang-format on

constexpr bool writes_operand(Operation operation) {
    return operation <= Operation::dcp;
}

enum class Mode : u8 {
    imp,  ///< implied
    acc,  ///< the accumulator
    imm,  ///< #$12
    rel,  ///< a branch
    zp,   ///< $12
    zpx,  ///< $12,x
    zpy,  ///< $12,y
    izx,  ///< ($12,x)
    izy,  ///< ($12),y
    abs,  ///< $1234
    abx,  ///< $1234,x
    aby,  ///< $1234,y
    ind,  ///< ($1234)
    sub,  ///< JSR's $1234, whose high byte is fetched last
};

struct Opcode {
    Operation operation;
    Mode mode;
};

inline constexpr std::array<Opcode, 256> opcodes = [] {
    using enum Operation;
    using enum Mode;
    // clang-format off
    return std::array<Opcode, 256>{{
        {brk, imp},  {ora, izx},  {jam, imp},  {slo, izx},  {nop, zp},   {ora, zp},   {asl, zp},   {slo, zp},    // $00
        {php, imp},  {ora, imm},  {asl, acc},  {anc, imm},  {nop, abs},  {ora, abs},  {asl, abs},  {slo, abs},   // $08
        {bpl, rel},  {ora, izy},  {jam, imp},  {slo, izy},  {nop, zpx},  {ora, zpx},  {asl, zpx},  {slo, zpx},   // $10
        {clc, imp},  {ora, aby},  {nop, imp},  {slo, aby},  {nop, abx},  {ora, abx},  {asl, abx},  {slo, abx},   // $18
        {jsr, sub},  {and_, izx}, {jam, imp},  {rla, izx},  {bit, zp},   {and_, zp},  {rol, zp},   {rla, zp},    // $20
        {plp, imp},  {and_, imm}, {rol, acc},  {anc, imm},  {bit, abs},  {and_, abs}, {rol, abs},  {rla, abs},   // $28
        {bmi, rel},  {and_, izy}, {jam, imp},  {rla, izy},  {nop, zpx},  {and_, zpx}, {rol, zpx},  {rla, zpx},   // $30
        {sec, imp},  {and_, aby}, {nop, imp},  {rla, aby},  {nop, abx},  {and_, abx}, {rol, abx},  {rla, abx},   // $38
        {rti, imp},  {eor, izx},  {jam, imp},  {sre, izx},  {nop, zp},   {eor, zp},   {lsr, zp},   {sre, zp},    // $40
        {pha, imp},  {eor, imm},  {lsr, acc},  {asr, imm},  {jmp, abs},  {eor, abs},  {lsr, abs},  {sre, abs},   // $48
        {bvc, rel},  {eor, izy},  {jam, imp},  {sre, izy},  {nop, zpx},  {eor, zpx},  {lsr, zpx},  {sre, zpx},   // $50
        {cli, imp},  {eor, aby},  {nop, imp},  {sre, aby},  {nop, abx},  {eor, abx},  {lsr, abx},  {sre, abx},   // $58
        {rts, imp},  {adc, izx},  {jam, imp},  {rra, izx},  {nop, zp},   {adc, zp},   {ror, zp},   {rra, zp},    // $60
        {pla, imp},  {adc, imm},  {ror, acc},  {arr, imm},  {jmp, ind},  {adc, abs},  {ror, abs},  {rra, abs},   // $68
        {bvs, rel},  {adc, izy},  {jam, imp},  {rra, izy},  {nop, zpx},  {adc, zpx},  {ror, zpx},  {rra, zpx},   // $70
        {sei, imp},  {adc, aby},  {nop, imp},  {rra, aby},  {nop, abx},  {adc, abx},  {ror, abx},  {rra, abx},   // $78
        {nop, imm},  {sta, izx},  {nop, imm},  {sax, izx},  {sty, zp},   {sta, zp},   {stx, zp},   {sax, zp},    // $80
        {dey, imp},  {nop, imm},  {txa, imp},  {ane, imm},  {sty, abs},  {sta, abs},  {stx, abs},  {sax, abs},   // $88
        {bcc, rel},  {sta, izy},  {jam, imp},  {sha, izy},  {sty, zpx},  {sta, zpx},  {stx, zpy},  {sax, zpy},   // $90
        {tya, imp},  {sta, aby},  {txs, imp},  {shs, aby},  {shy, abx},  {sta, abx},  {shx, aby},  {sha, aby},   // $98
        {ldy, imm},  {lda, izx},  {ldx, imm},  {lax, izx},  {ldy, zp},   {lda, zp},   {ldx, zp},   {lax, zp},    // $A0
        {tay, imp},  {lda, imm},  {tax, imp},  {lxa, imm},  {ldy, abs},  {lda, abs},  {ldx, abs},  {lax, abs},   // $A8
        {bcs, rel},  {lda, izy},  {jam, imp},  {lax, izy},  {ldy, zpx},  {lda, zpx},  {ldx, zpy},  {lax, zpy},   // $B0
        {clv, imp},  {lda, aby},  {tsx, imp},  {las, aby},  {ldy, abx},  {lda, abx},  {ldx, aby},  {lax, aby},   // $B8
        {cpy, imm},  {cmp, izx},  {nop, imm},  {dcp, izx},  {cpy, zp},   {cmp, zp},   {dec, zp},   {dcp, zp},    // $C0
        {iny, imp},  {cmp, imm},  {dex, imp},  {sbx, imm},  {cpy, abs},  {cmp, abs},  {dec, abs},  {dcp, abs},   // $C8
        {bne, rel},  {cmp, izy},  {jam, imp},  {dcp, izy},  {nop, zpx},  {cmp, zpx},  {dec, zpx},  {dcp, zpx},   // $D0
        {cld, imp},  {cmp, aby},  {nop, imp},  {dcp, aby},  {nop, abx},  {cmp, abx},  {dec, abx},  {dcp, abx},   // $D8
        {cpx, imm},  {sbc, izx},  {nop, imm},  {isb, izx},  {cpx, zp},   {sbc, zp},   {inc, zp},   {isb, zp},    // $E0
        {inx, imp},  {sbc, imm},  {nop, imp},  {sbc, imm},  {cpx, abs},  {sbc, abs},  {inc, abs},  {isb, abs},   // $E8
        {beq, rel},  {sbc, izy},  {jam, imp},  {isb, izy},  {nop, zpx},  {sbc, zpx},  {inc, zpx},  {isb, zpx},   // $F0
        {sed, imp},  {sbc, aby},  {nop, imp},  {isb, aby},  {nop, abx},  {sbc, abx},  {inc, abx},  {isb, abx},   // $F8
    }};
    // clang-format on
}();

}  // namespace spritescope::mos6502
