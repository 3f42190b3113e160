#include "core/cpu/z80/disassembler.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "core/cpu/z80/mnemonics.hpp"
#include "core/cpu/z80/opcode.hpp"

namespace spritescope::z80 {
namespace {

/// Reads one instruction's bytes in order, and fills in the placeholders of its mnemonic.
class InstructionReader {
public:
    InstructionReader(const InstructionBytes& bytes, u16 address) : bytes_(bytes), address_(address) {}

    Disassembly read(Model model) {
        const std::string pattern = read_mnemonic(model);
        Disassembly result;
        if (pattern.empty()) {
            result.text = fmt::format("db ${:02X}", bytes_[0]);
            if (length_ == 2) result.text += fmt::format(",${:02X}", bytes_[1]);
        }
        beside_memory_ = pattern.find('M') != std::string::npos;
        for (const char letter : pattern) result.text += expand(letter);
        result.length = length_;
        result.target = target_;
        return result;
    }

private:
    u8 next() { return bytes_.at(length_++); }

    std::string read_mnemonic(Model model) {
        u8 opcode = next();
        if (opcode == prefix::ix || opcode == prefix::iy) {
            if (!takes_index(bytes_[1])) return {};
            pair_ = opcode == prefix::ix ? "ix" : "iy";
            opcode = next();
        }
        if (opcode == prefix::extended) return extended_mnemonic(next(), model);
        if (opcode != prefix::bits) return main_mnemonic(opcode);
        return indexed() ? bit_mnemonic(bytes_[3], true) : bit_mnemonic(next(), false);
    }

    bool indexed() const { return pair_ != "hl"; }

    std::string expand(char placeholder) {
        switch (placeholder) {
        case 'X': return pair_;
        case 'H': return indexed() && !beside_memory_ ? pair_ + "h" : "h";
        case 'L': return indexed() && !beside_memory_ ? pair_ + "l" : "l";
        case 'M': return memory_operand();
        case 'N': return fmt::format("${:02X}", next());
        case 'R': return fmt::format("${:02X}", bytes_[0] & 0x38);
        case 'W': {
            const u8 first = next();
            return address_operand(word(next(), first));
        }
        case 'P': {
            const u8 first = next();
            return address_operand(word(first, next()));
        }
        case 'E': {
            const auto offset = static_cast<i8>(next());
            return address_operand(address_ + length_ + offset);
        }
        default: return {placeholder};
        }
    }

    std::string memory_operand() {
        if (!indexed()) return "(hl)";
        const auto displacement = static_cast<i8>(next());
        if (bytes_[1] == prefix::bits) next();
        return fmt::format("({}{}${:02X})", pair_, displacement < 0 ? '-' : '+', std::abs(displacement));
    }

    std::string address_operand(u16 address) {
        target_ = address;
        return fmt::format("${:04X}", address);
    }

    InstructionBytes bytes_;
    u16 address_;
    int length_ = 0;
    std::string pair_ = "hl";
    bool beside_memory_ = false;
    std::optional<u16> target_;
};

std::string flag_letters(u8 f) {
    std::string letters = "SZYHXPNC";
    for (int n = 0; n < 8; ++n) {
        if (!bit(f, 7 - n)) letters[n] = '-';
    }
    return letters;
}

}  // namespace

Disassembly disassemble(const InstructionBytes& bytes, u16 address, Model model) {
    return InstructionReader(bytes, address).read(model);
}

std::vector<CpuRegister> describe(const Registers& registers) {
    return {{"PC", registers.pc, 16, registers.halted ? "halted" : ""},
            {"SP", registers.sp, 16},
            {"A", registers.a, 8},
            {"F", registers.f, 8, flag_letters(registers.f)},
            {"BC", registers.bc, 16},
            {"DE", registers.de, 16},
            {"HL", registers.hl, 16},
            {"IX", registers.ix, 16},
            {"IY", registers.iy, 16},
            {"AF'", registers.af_alt, 16},
            {"BC'", registers.bc_alt, 16},
            {"DE'", registers.de_alt, 16},
            {"HL'", registers.hl_alt, 16},
            {"I", registers.i, 8},
            {"R", registers.r, 8},
            {"IM", registers.im, 2},
            {"IFF1", registers.iff1 ? 1U : 0U, 1, registers.iff1 ? "interrupts enabled" : "interrupts disabled"},
            {"IFF2", registers.iff2 ? 1U : 0U, 1}};
}

}  // namespace spritescope::z80
