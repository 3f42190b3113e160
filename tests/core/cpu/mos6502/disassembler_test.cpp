#include "core/cpu/mos6502/disassembler.hpp"

#include <catch2/catch.hpp>

namespace spritescope::mos6502 {

TEST_CASE("the 6502 disassembler writes each addressing mode as dasm does") {
    const auto [opcode, text, length, target] = GENERATE(table<int, std::string, int, int>({
        {0xEA, "nop", 1, -1},
        {0x0A, "asl", 1, -1},
        {0x28, "plp", 1, -1},
        {0x29, "and #$FC", 2, -1},
        {0xD0, "bne $EFFE", 2, 0xEFFE},
        {0x85, "sta $FC", 2, 0xFC},
        {0xD7, "dcp $FC,x", 2, 0xFC},
        {0xB6, "ldx $FC,y", 2, 0xFC},
        {0x61, "adc ($FC,x)", 2, 0xFC},
        {0xB3, "lax ($FC),y", 2, 0xFC},
        {0x20, "jsr $12FC", 3, 0x12FC},
        {0xBC, "ldy $12FC,x", 3, 0x12FC},
        {0xF9, "sbc $12FC,y", 3, 0x12FC},
        {0x6C, "jmp ($12FC)", 3, 0x12FC},
    }));
    const Disassembly got = disassemble(0xF000, {static_cast<u8>(opcode), 0xFC, 0x12});
    CHECK(got.text == text);
    CHECK(got.length == length);
    CHECK((got.target ? int{*got.target} : -1) == target);
}

TEST_CASE("6502 flags are capitals when set") {
    CHECK(flag_letters({.p = flag::negative | flag::interrupt | flag::carry}) == "Nv--dIzC");
}

}  // namespace spritescope::mos6502
