#include "core/cpu/mos6502/disassembler.hpp"

#include <fmt/core.h>

#include "core/cpu/mos6502/opcodes.hpp"

namespace spritescope::mos6502 {
namespace {

std::string_view mnemonic(Operation operation) {
    // In the order of `Operation`.
    constexpr std::string_view names =
        "sta stx sty sax sha shs shx shy asl lsr rol ror inc dec slo sre rla rra isb dcp "
        "lda ldx ldy lax las lxa ora and eor adc sbc cmp cpx cpy bit anc asr arr ane sbx "
        "tax tay txa tya tsx txs inx iny dex dey clc sec cli sei clv cld sed nop jam "
        "bpl bmi bvc bvs bcc bcs bne beq jmp jsr rts rti brk pha php pla plp ";
    static_assert(names.size() == 4 * (static_cast<std::size_t>(Operation::plp) + 1));
    return names.substr(4 * static_cast<std::size_t>(operation), 3);
}

}  // namespace

Disassembly disassemble(u16 address, const std::array<u8, 3>& bytes) {
    const Opcode opcode = opcodes[bytes[0]];
    const std::string_view name = mnemonic(opcode.operation);
    const auto with_byte = [&](std::string_view before, std::string_view after) {
        return Disassembly{2, fmt::format("{} {}${:02X}{}", name, before, bytes[1], after), bytes[1]};
    };
    const auto with_word = [&](std::string_view before, std::string_view after) {
        const u16 target = word_at(bytes, 1);
        return Disassembly{3, fmt::format("{} {}${:04X}{}", name, before, target, after), target};
    };
    switch (opcode.mode) {
    case Mode::imp:
    case Mode::acc: break;
    case Mode::imm: return {2, with_byte("#", "").text};
    case Mode::rel: {
        const u16 target = address + 2 + static_cast<i8>(bytes[1]);
        return {2, fmt::format("{} ${:04X}", name, target), target};
    }
    case Mode::zp: return with_byte("", "");
    case Mode::zpx: return with_byte("", ",x");
    case Mode::zpy: return with_byte("", ",y");
    case Mode::izx: return with_byte("(", ",x)");
    case Mode::izy: return with_byte("(", "),y");
    case Mode::abs:
    case Mode::sub: return with_word("", "");
    case Mode::abx: return with_word("", ",x");
    case Mode::aby: return with_word("", ",y");
    case Mode::ind: return with_word("(", ")");
    }
    return {1, std::string(name)};
}

std::string flag_letters(const Registers& registers) {
    constexpr std::string_view when_set = "NV--DIZC";
    std::string letters = "nv--dizc";
    for (int place = 0; place < 8; ++place) {
        if (bit(registers.p, 7 - place)) letters[place] = when_set[place];
    }
    return letters;
}

}  // namespace spritescope::mos6502
