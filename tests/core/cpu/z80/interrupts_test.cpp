// Interrupts and HALT, by the Zilog manual's timings. The public vectors cover neither.
#include <catch2/catch.hpp>
#include <random>

#include "tests/core/cpu/z80/board.hpp"

namespace spritescope::z80::test {
namespace {

constexpr u8 nop = 0x00;
constexpr u8 halt = 0x76;
constexpr u8 di = 0xF3;
constexpr u8 ei = 0xFB;

Board interruptible(const Bytes& code, u8 mode = 1) {
    Board board(code);
    board.regs.im = mode;
    board.regs.iff1 = board.regs.iff2 = true;
    return board;
}

}  // namespace

TEST_CASE("INT takes 13 T-states in modes 0 and 1, and 19 in mode 2") {
    const auto [mode, data, t_states, handler] = GENERATE(table<u8, u8, int, u16>(
        {{0, 0xFF, 13, 0x38}, {0, 0xD7, 13, 0x10}, {1, 0xD7, 13, 0x38}, {2, 0xFF, 19, 0x1234}}));
    Board board = interruptible({nop}, mode);
    board.regs.i = 0x40;
    board.memory[0x40FF] = 0x34;
    board.memory[0x4100] = 0x12;
    board.step();
    board.interrupt = true;
    board.interrupt_data = data;

    CHECK(board.step() == t_states);
    CHECK(board.regs.pc == handler);
    CHECK(board.regs.wz == handler);
    CHECK(board.top_of_stack() == 1);
    CHECK(board.regs.r == 2);
    CHECK_FALSE(board.regs.iff1);
    CHECK_FALSE(board.regs.iff2);
    CHECK(board.interrupted == std::vector<u16>{1});
    CHECK(board.instructions == std::vector<u16>{0});
}

TEST_CASE("INT waits for the instruction after EI") {
    const auto [code, interrupted] = GENERATE(table<Bytes, std::vector<u16>>({
        {{nop, ei, nop, nop}, {3}},
        {{ei, ei, ei, nop, nop}, {4}},
        {{ei, halt, nop}, {2}},
        {{ei, di, nop}, {}},
    }));
    Board board(code);
    board.regs.im = 1;
    board.interrupt = true;
    board.run(60);
    CHECK(board.interrupted == interrupted);
}

TEST_CASE("NMI takes 11 T-states, ignores DI and EI's delay, and keeps IFF2 for RETN") {
    const u8 first = GENERATE(di, ei);
    Board board({first});
    board.memory[0x66] = 0xED;
    board.memory[0x67] = 0x45;
    board.step();
    board.regs.nmi = true;
    CHECK(board.step() == 11);
    CHECK(board.regs.pc == 0x66);
    CHECK_FALSE(board.regs.iff1);
    board.step();
    CHECK(board.regs.pc == 1);
    CHECK(board.regs.iff1 == (first == ei));
}

TEST_CASE("An INT that waited through an NMI is taken once RETN allows it") {
    Board board = interruptible({});
    board.memory[0x67] = 0xED;
    board.memory[0x68] = 0x45;
    board.interrupt = board.regs.nmi = true;
    board.run(60);
    CHECK(board.interrupted == std::vector<u16>{0, 0});
    CHECK(board.notices == "retn ");
}

TEST_CASE("The bus sees RETI, RETN, IM and RST") {
    const auto [code, notice] = GENERATE(table<Bytes, std::string>({{{0xED, 0x4D}, "reti "},
                                                                    {{0xED, 0x45}, "retn "},
                                                                    {{0xED, 0x5D}, "retn "},
                                                                    {{0xCF}, "rst 8 "},
                                                                    {{0xED, 0x5E}, "im 2 "},
                                                                    {{0xC9}, ""}}));
    Board board(code);
    board.step();
    CHECK(board.notices == notice);
}

TEST_CASE("No interrupt comes between a chain of prefixes and its instruction") {
    Board board = interruptible({0xDD, 0xFD, 0xDD, 0x23, nop});
    board.regs.ix = board.regs.iy = 0;
    board.step();
    board.interrupt = true;
    board.regs.nmi = GENERATE(false, true);
    board.run(4 + 4 + 10 + 1);
    CHECK(board.interrupted == std::vector<u16>{4});
    CHECK(board.regs.ix == 1);
    CHECK(board.regs.iy == 0);
}

TEST_CASE("A memory full of prefixes still stops at the deadline") {
    Board board(Bytes(0x10000, 0xDD));
    board.run(400);
    CHECK(board.clock == 400);
    CHECK(board.regs.r == 100);
}

TEST_CASE("INT straight after LD A,I clears P/V on the NMOS chip only") {
    const auto [model, steps, kept] =
        GENERATE(table<Model, int, bool>({{Model::z80, 1, false}, {Model::z80, 2, true}, {Model::z80n, 1, true}}));
    Board board = interruptible({0xED, 0x57, nop});
    board.model = model;
    board.run(4 * steps + 5);
    board.interrupt = true;
    board.step();
    CHECK(((board.regs.f & flag::pv) != 0) == kept);
}

TEST_CASE("INT comes between the passes of LDIR, which then goes on") {
    Board board = interruptible({0xED, 0xB0});
    board.regs.bc = 3;
    board.regs.de = 0x4000;
    CHECK(board.step() == 21);
    board.interrupt = true;
    board.step();
    CHECK(board.top_of_stack() == 0);
    CHECK(board.regs.bc == 2);
}

TEST_CASE("The last pass of a repeating instruction is that of the single one") {
    const u8 single = GENERATE(0xA0, 0xA1, 0xA2, 0xA3, 0xA8, 0xA9, 0xAA, 0xAB);
    const auto run = [&](u8 opcode) {
        Board board({0xED, opcode});
        board.regs.bc = bit(single, 1) ? 0x0180 : 1;
        board.regs.hl = 0x4000;
        CHECK(board.step() == 16);
        return board.regs;
    };
    CHECK(run(single | 0x10) == run(single));
}

TEST_CASE("HALT is skipped in whole fetches, with their waits and refreshes") {
    const int wait = GENERATE(0, 1);
    const Clock until = GENERATE(1, 5, 6, 999, 1000, 1001, 70'000);
    Board board = interruptible({halt});
    board.fetch_wait = wait;
    board.steady_fetches = GENERATE(true, false);
    board.regs.r = 0x80;
    board.run(until);

    const int fetches = (until + 3 + wait) / (4 + wait);
    CHECK(board.clock == fetches * (4 + wait));
    CHECK(board.regs.r == (0x80 | fetches % 128));
    CHECK(std::ssize(board.cycles) == (board.steady_fetches ? std::min(fetches, 2) : fetches));
    board.interrupt = true;
    board.step();
    CHECK(board.top_of_stack() == 1);
    CHECK_FALSE(board.regs.halted);
}

TEST_CASE("Random programs end the same, however their run is cut up") {
    std::mt19937 random(GENERATE(range(0, 40)));
    Bytes code(0x10000);
    const Bytes favoured{ei, 0xDD, 0xED, 0xCB, 0x57, 0x45};
    for (u8& byte : code) byte = random() % 4 == 0 ? favoured[random() % favoured.size()] : random();
    Board whole(code, random() % 2 == 0 ? Model::z80 : Model::z80n);
    Board cut = whole;
    for (Clock until = 500; until < 20'000; until += 500) {
        whole.run(until);
        while (cut.clock < until) cut.step();
        REQUIRE(whole.regs == cut.regs);
        REQUIRE(whole.clock == cut.clock);
        whole.interrupt = cut.interrupt = random() % 2 == 0;
        whole.regs.nmi = cut.regs.nmi = random() % 8 == 0;
    }
    CHECK(whole.instructions == cut.instructions);
    CHECK((whole.memory == cut.memory));
}

}  // namespace spritescope::z80::test
