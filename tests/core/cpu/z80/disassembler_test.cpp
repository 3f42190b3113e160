#include "core/cpu/z80/disassembler.hpp"

#include <catch2/catch.hpp>
#include <cstdlib>

#include "core/formats/files.hpp"
#include "tests/core/cpu/z80/board.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::z80::test {
namespace {

/// Each opcode of each group, with operands that are neither equal nor small.
std::vector<InstructionBytes> every_instruction() {
    std::vector<InstructionBytes> all;
    for (int code = 0; code < 256; ++code) {
        const auto opcode = static_cast<u8>(code);
        all.push_back({opcode, 0x92, 0x34, 0x56});
        for (const u8 prefix : {0xCB, 0xDD, 0xED, 0xFD}) all.push_back({prefix, opcode, 0x92, 0x34});
        for (const u8 prefix : {0xDD, 0xFD}) all.push_back({prefix, 0xCB, 0x12, opcode});
    }
    return all;
}

/// Undocumented opcodes that share their text with another, or that pasmo cannot spell.
bool is_beyond_pasmo(const InstructionBytes& bytes, const std::string& text) {
    const int column = bytes[1] & 7;
    if (bytes[0] == 0xED && bytes[1] >> 6 == 1 && column >= 4 && column <= 6) {
        return std::ranges::count(Bytes{0x44, 0x45, 0x4D, 0x46, 0x56, 0x5E}, bytes[1]) == 0;
    }
    if (bytes[0] == 0xED) return text == "in f,(c)" || text == "out (c),0" || bytes[1] == 0x63 || bytes[1] == 0x6B;
    return (bytes[0] == 0xDD || bytes[0] == 0xFD) && bytes[1] == 0xCB && (bytes[3] & 7) != 6;
}

}  // namespace

TEST_CASE("The assembler turns the disassembly back into the same bytes") {
    constexpr u16 origin = 0x4000;
    std::string source = " org $4000\n";
    Bytes expected;
    for (const InstructionBytes& bytes : every_instruction()) {
        const Disassembly line = disassemble(bytes, origin + expected.size(), Model::z80);
        if (is_beyond_pasmo(bytes, line.text)) continue;
        source += " " + line.text + "\n";
        expected.insert(expected.end(), bytes.begin(), bytes.begin() + line.length);
    }
    const spritescope::test::ScratchFolder folder;
    write_file(folder / "all.asm", source);
    REQUIRE(std::system(("cd '" + folder.path() + "' && pasmo all.asm all.bin").c_str()) == 0);
    CHECK(expected.size() > 2000);
    CHECK(read_file(folder / "all.bin") == expected);
}

TEST_CASE("An instruction is as long as the bytes that the CPU takes for it") {
    Board board({}, GENERATE(Model::z80, Model::z80n));
    const Registers start = board.regs;
    for (const InstructionBytes& bytes : every_instruction()) {
        const Disassembly line = disassemble(bytes, 0x1000, board.model);
        const auto begins = [&](const char* word) { return line.text.starts_with(word); };
        if (std::ranges::any_of(std::array{"j", "djnz", "call", "ret", "rst"}, begins)) continue;
        std::ranges::copy(bytes, board.memory.begin() + 0x1000);
        board.regs = start;
        board.regs.pc = 0x1000;
        const bool counts_with_b = begins("in") || begins("ot");
        board.regs.bc = counts_with_b ? 0x0100 : 1;  // so that repeating instructions end
        board.step();
        CAPTURE(line.text);
        REQUIRE(board.regs.pc == 0x1000 + line.length);
    }
}

TEST_CASE("Undocumented and Z80N instructions have their usual names") {
    const auto [bytes, text, length] = GENERATE(table<InstructionBytes, std::string, int>({
        {{0xDD, 0x66, 0x80}, "ld h,(ix-$80)", 3},
        {{0xFD, 0x65}, "ld iyh,iyl", 2},
        {{0xDD, 0xCB, 0x05, 0x04}, "rlc (ix+$05),h", 4},
        {{0xFD, 0xCB, 0xFF, 0x78}, "bit 7,(iy-$01)", 4},
        {{0xDD, 0xEB}, "db $DD", 1},
        {{0xED, 0x77}, "db $ED,$77", 2},
        {{0xED, 0x70}, "in f,(c)", 2},
        {{0xED, 0x6B, 0x34, 0x12}, "ld hl,($1234)", 4},
        {{0xED, 0x8A, 0x12, 0x34}, "push $1234", 4},
        {{0xED, 0x91, 0x15, 0x03}, "nextreg $15,$03", 4},
        {{0xED, 0x92, 0x15}, "nextreg $15,a", 3},
        {{0xED, 0x35, 0x34, 0x12}, "add de,$1234", 4},
        {{0xED, 0x30}, "mul d,e", 2},
        {{0xED, 0x98}, "jp (c)", 2},
    }));
    const Disassembly line = disassemble(bytes, 0, Model::z80n);
    CHECK(line.text == text);
    CHECK(line.length == length);
}

TEST_CASE("An address among the operands is the target") {
    CHECK(disassemble({0x18, 0xFC}, 0x0000, Model::z80).target == 0xFFFE);
    CHECK(disassemble({0x10, 0x7F}, 0x4000, Model::z80).target == 0x4081);
    CHECK(disassemble({0xDD, 0x22, 0x00, 0xC0}, 0, Model::z80).target == 0xC000);
    CHECK_FALSE(disassemble({0xDD, 0x36, 0x01, 0x02}, 0, Model::z80).target);
}

TEST_CASE("The Z80's flags are described as letters") {
    const std::vector<CpuRegister> registers = describe({.f = flag::s | flag::h | flag::c});
    const auto f = std::ranges::find(registers, "F", &CpuRegister::name);
    REQUIRE(f != registers.end());
    CHECK(f->meaning == "S--H---C");
}

}  // namespace spritescope::z80::test
