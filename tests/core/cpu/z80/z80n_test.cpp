// The Z80N's own instructions. Results and times are those of the Next's FPGA design.
#include <catch2/catch.hpp>

#include "tests/core/cpu/z80/board.hpp"

namespace spritescope::z80::test {
namespace {

Board extended(Bytes code) {
    code.insert(code.begin(), 0xED);
    return Board(code, Model::z80n);
}

/// Copies from $4000, which holds 1, 2, 3 and so on, to $5000, which holds $EE.
Board mover(u8 opcode, u16 hl, u16 count, u8 a) {
    Board board = extended({opcode, 0x76});
    for (int n = 0; n < 16; ++n) {
        board.memory[0x4000 + n] = n + 1;
        board.memory[0x5000 + n] = 0xEE;
    }
    board.regs.hl = hl;
    board.regs.de = 0x5000;
    board.regs.bc = count;
    board.regs.a = a;
    return board;
}

}  // namespace

TEST_CASE("Z80N instructions take their T-states and reads, and an ordinary Z80 ignores them") {
    const auto [opcode, length, t_states, reads] = GENERATE(table<u8, int, int, int>({
        {0x23, 2, 8, 0},  {0x24, 2, 8, 0},  {0x27, 3, 11, 1}, {0x28, 2, 8, 0},  {0x29, 2, 8, 0},  {0x2A, 2, 8, 0},
        {0x2B, 2, 8, 0},  {0x2C, 2, 8, 0},  {0x30, 2, 8, 0},  {0x31, 2, 8, 0},  {0x32, 2, 8, 0},  {0x33, 2, 8, 0},
        {0x34, 4, 16, 2}, {0x35, 4, 16, 2}, {0x36, 4, 16, 2}, {0x8A, 4, 23, 3}, {0x90, 2, 16, 1}, {0x91, 4, 20, 4},
        {0x92, 3, 17, 3}, {0x93, 2, 8, 0},  {0x94, 2, 8, 0},  {0x95, 2, 8, 0},  {0xA4, 2, 16, 1}, {0xA5, 2, 14, 1},
        {0xAC, 2, 16, 1}, {0xB4, 0, 21, 1}, {0xB6, 0, 21, 1}, {0xB7, 0, 21, 1}, {0xBC, 0, 21, 1},
    }));
    CAPTURE(int{opcode});
    Board board = extended({opcode});
    CHECK(board.step() == t_states);
    CHECK(board.regs.pc == length);
    CHECK(std::ranges::count(board.cycles, Cycle::Kind::read, &Cycle::kind) == reads);

    Board plain({0xED, opcode});
    Registers expected = plain.regs;
    expected.pc = expected.r = 2;
    CHECK(plain.step() == 8);
    CHECK(plain.regs == expected);
}

TEST_CASE("SWAPNIB, MIRROR and SETAE change only A") {
    const auto [opcode, result] = GENERATE(table<u8, int>({{0x23, 0x1D}, {0x24, 0x8B}, {0x95, 0x04}}));
    Board board = extended({opcode});
    board.regs.a = 0xD1;
    board.regs.de = 0x00FD;
    board.step();
    CHECK(board.regs.a == result);
    CHECK(board.regs.f == 0);
}

TEST_CASE("TEST sets the flags of AND and keeps A") {
    Board board = extended({0x27, 0x0F});
    board.regs.set_af(0xF0FF);
    board.step();
    CHECK(board.regs.af() == word(0xF0, flag::z | flag::h | flag::pv));
}

TEST_CASE("The barrel shifts use five bits of B, and the rotate four") {
    const auto [opcode, b, de, result] = GENERATE(table<u8, u8, u16, u16>({
        {0x28, 4, 0x9234, 0x2340},
        {0x28, 16, 0x9234, 0x0000},
        {0x28, 31, 0xFFFF, 0x0000},
        {0x28, 33, 0x9234, 0x2468},
        {0x29, 4, 0x9234, 0xF923},
        {0x29, 4, 0x7234, 0x0723},
        {0x29, 31, 0x9234, 0xFFFF},
        {0x2A, 4, 0x9234, 0x0923},
        {0x2A, 16, 0x9234, 0x0000},
        {0x2B, 4, 0x1234, 0xF123},
        {0x2B, 20, 0x1234, 0xFFFF},
        {0x2B, 32, 0x1234, 0x1234},
        {0x2C, 4, 0x9234, 0x2349},
        {0x2C, 20, 0x9234, 0x2349},
        {0x30, 0, 0xFFFF, 0xFE01},
        {0x30, 0, 0x0C0D, 0x009C},
    }));
    Board board = extended({opcode});
    board.regs.bc = word(b, 0);
    board.regs.de = de;
    board.step();
    CHECK(board.regs.de == result);
    CHECK(board.regs.f == 0);
}

TEST_CASE("ADD rr,A is unsigned and clears the carry; ADD rr,nn leaves the flags") {
    const int which = GENERATE(0, 1, 2);
    const auto pair = std::array{&Registers::hl, &Registers::de, &Registers::bc}[which];
    Board board = extended({static_cast<u8>(0x34 + which), 0x80, 0x10, 0xED, static_cast<u8>(0x31 + which)});
    board.regs.*pair = 0xEF00;
    board.regs.set_af(0x90FF);
    board.step();
    CHECK(board.regs.*pair == 0xFF80);
    CHECK(board.regs.f == 0xFF);
    board.step();
    CHECK(board.regs.*pair == 0x0010);
    CHECK(board.regs.f == 0xFE);
}

TEST_CASE("PUSH nn has its high byte first") {
    Board board = extended({0x8A, 0x12, 0x34});
    board.step();
    CHECK(board.regs.sp == 0x7FFE);
    CHECK(board.top_of_stack() == 0x1234);
}

TEST_CASE("NEXTREG writes as soon as it has its operands") {
    Board board = extended({0x91, 0x15, 0x03, 0xED, 0x92, 0x50});
    board.regs.a = 0x21;
    board.run(21);
    CHECK(board.next_registers == std::vector<NextRegisterWrite>{{0x15, 0x03, 14}, {0x50, 0x21, 20 + 11}});
}

TEST_CASE("PIXELAD and PIXELDN follow the Spectrum's screen layout") {
    const auto address = [](int x, int y) { return 0x4000 + y / 64 * 2048 + y % 8 * 256 + y / 8 % 8 * 32 + x / 8; };
    Board board = extended({0x94, 0xED, 0x93});
    for (int y = 0; y < 192; ++y) {
        const int x = y * 37 % 256;
        board.regs.pc = 0;
        board.regs.de = word(y, x);
        board.step();
        REQUIRE(board.regs.hl == address(x, y));
        board.step();
        REQUIRE(board.regs.hl == address(x, y + 1));
    }
}

TEST_CASE("OUTINB leaves B alone") {
    Board board = mover(0x90, 0x4002, 0x305B, 0);
    board.step();
    CHECK(board.cycles.back() == Cycle{Cycle::Kind::out, 12, 0x305B, 3, 4});
    CHECK(board.regs.bc == 0x305B);
    CHECK(board.regs.hl == 0x4003);
}

TEST_CASE("JP (C) stays in the 16K of the address after it") {
    Board board = extended({});
    board.memory[0x7FFE] = 0xED;
    board.memory[0x7FFF] = 0x98;
    board.regs.pc = 0x7FFE;
    board.port_value = 0x81;
    CHECK(board.step() == 13);
    CHECK(board.regs.pc == 0x8000 + 0x81 * 64);
}

TEST_CASE("The masked moves skip bytes that equal A, and DE always goes up") {
    const auto [opcode, hl, hl_after, moved, written] = GENERATE(table<u8, u16, u16, int, Bytes>({
        {0xA4, 0x4001, 0x4002, 1, {2, 0xEE}},
        {0xA4, 0x4002, 0x4003, 1, {0xEE, 0xEE}},
        {0xAC, 0x4001, 0x4000, 1, {2, 0xEE}},
        {0xB4, 0x4000, 0x400A, 10, {1, 2, 0xEE, 4, 5, 6, 7, 8, 9, 10, 0xEE}},
        {0xBC, 0x400A, 0x4000, 10, {11, 10, 9, 8, 7, 6, 5, 4, 0xEE, 2, 0xEE}},
        {0xB7, 0x4005, 0x4005, 10, {1, 2, 0xEE, 4, 5, 6, 7, 8, 1, 2, 0xEE}},
    }));
    Board board = mover(opcode, hl, 10, 3);
    board.run(1000);
    CHECK(Bytes(&board.memory[0x5000], &board.memory[0x5000 + written.size()]) == written);
    CHECK(board.regs.hl == hl_after);
    CHECK(board.regs.de == 0x5000 + moved);
    CHECK(board.regs.bc == 10 - moved);
}

TEST_CASE("LDWS steps L and D, each on its own") {
    Board board = mover(0xA5, 0x40FF, 7, 0);
    board.memory[0x40FF] = 0x5A;
    board.regs.de = 0x7F10;
    board.step();
    CHECK(board.memory[0x7F10] == 0x5A);
    CHECK(board.regs.hl == 0x4000);
    CHECK(board.regs.de == 0x8010);
    CHECK(board.regs.bc == 7);
    CHECK(board.regs.f == (flag::s | flag::h | flag::pv));
}

}  // namespace spritescope::z80::test
