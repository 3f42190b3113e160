#include <catch2/catch.hpp>

#include "machines/next/esxdos/folder.hpp"
#include "machines/next/loaders/nex.hpp"
#include "machines/next/machine.hpp"
#include "tests/machines/next/running.hpp"
#include "tests/support/errors.hpp"

namespace spritescope::test {
namespace {

std::string why_refused(const Program& program, const LoadOptions& options = {}) {
    return refusal_of([&] { next::create(program, options); });
}

/// Each bank is filled with its own number.
Program snapshot(std::initializer_list<int> banks, int paged_in = -1) {
    Bytes bytes(27);
    bytes[23] = 0x00;  // SP
    bytes[24] = 0x80;
    bytes[25] = 1;  // IM
    bytes[26] = 2;  // border
    for (const int bank : banks) {
        if (bytes.size() == 49179) bytes.insert(bytes.end(), {0x34, 0x12, static_cast<u8>(paged_in), 0});
        bytes.insert(bytes.end(), 0x4000, static_cast<u8>(bank));
    }
    return {.path = "GAME.SNX", .name = "GAME.SNX", .bytes = bytes};
}

Program version_1_3(u8 extended_screen, const Bytes& blocks) {
    Program program = NexBuilder().stop().program();
    program.bytes[7] = '3';
    program.bytes[10] = 64;
    program.bytes[152] = extended_screen;
    program.bytes.insert(program.bytes.begin() + 512, blocks.begin(), blocks.end());
    return program;
}

std::string warnings_with_stub_rom(NexBuilder& nex) {
    const Program program = nex.stop().program();
    auto board = std::make_unique<next::Board>(next::Rom::stub(), std::make_shared<next::Folder>(program));
    next::load_nex(program, *board);
    board->power_up();
    next::NextMachine machine(std::move(board), "");
    for (int frame = 0; frame < 3; ++frame) machine.run(end_of_frame, nullptr);
    REQUIRE(kept(machine, 1) == std::vector{7});
    return warnings_of(machine);
}

}  // namespace

TEST_CASE("NEX and SNA files are recognised by their content") {
    Program nex = NexBuilder().stop().program();
    Program sna = snapshot({5, 2, 0});
    nex.name = sna.name = "game.bin";
    CHECK(next::recognise(nex) == Match::certain);
    CHECK(next::recognise(sna) == Match::likely);
    sna.bytes.pop_back();
    CHECK(next::recognise(sna) == Match::no);
    sna.name = "GAME.SNA";
    CHECK(next::recognise(sna) == Match::plausible);
}

TEST_CASE("a damaged NEX file is refused with the cause") {
    Program program = NexBuilder().stop().program();
    CHECK_THAT(why_refused(program, {.mapper = "F8"}), Catch::Contains("no mappers"));
    SECTION("cut off") {
        program.bytes.pop_back();
        CHECK(why_refused(program) ==
              "test.nex: the NEX file is cut off: it ends after 16895 bytes, 1 short of the end of bank 2");
        program.bytes.resize(100);
        CHECK_THAT(why_refused(program), Catch::EndsWith("412 short of the end of the header"));
    }
    SECTION("a later version") {
        program.bytes[7] = '4';
        CHECK_THAT(why_refused(program), Catch::Contains("V1.4"));
    }
    SECTION("no such entry bank") {
        program.bytes[139] = 112;
        CHECK_THAT(why_refused(program), Catch::Contains("entry bank is 112"));
    }
    SECTION("only the name") {
        program.bytes[0] = 0;
        CHECK_THAT(why_refused(program), Catch::Contains("not a NEX file"));
    }
}

TEST_CASE("a V1.3 file shows its 320 x 256 screen and starts its copper") {
    Bytes blocks(512 + 81920 + 2048);
    blocks[2 * 7] = 0xE0;               // entry 7 is red
    blocks[512 + 319 * 256 + 255] = 7;  // the bottom right pixel
    const Bytes copper{0x7F, 0x55, 0xFF, 0xFF};
    std::ranges::copy(copper, blocks.end() - 2048);
    Program program = version_1_3(1, blocks);
    program.bytes[153] = 1;
    const auto machine = run_next(program);
    CHECK(machine->video().frame().at({319, 255}) == 0x1C0);
    CHECK(machine->video().frame().at({319, 254}) == 0);
    CHECK(machine->peek({0, 0x7F}) == 0x55);
}

TEST_CASE("a V1.3 tile screen sets the tilemap's registers and palette") {
    Program program = version_1_3(3, Bytes(512, 0x1C));
    std::ranges::copy(Bytes{0xA1, 0, 0x20, 0}, program.bytes.begin() + 154);
    const auto machine = run_next(program);
    CHECK(machine->peek({0, 0x6E}) == 0x20);
    CHECK(machine->video().frame().at({0, 0}) == 0x038);
    CHECK_THAT(why_refused(version_1_3(4, Bytes(512))), Catch::Contains("unknown kind 4"));
}

TEST_CASE("a NEX file with no entry address is only loaded") {
    Program program = NexBuilder().stop().program();
    program.bytes[15] = 0;
    CHECK_THAT(warnings_of(*run_next(program)), Catch::Contains("no entry address"));
}

TEST_CASE("a 48K snapshot pops its PC") {
    const auto machine = run_next(snapshot({5, 2, 0}), 0);
    CHECK(machine->pc().address == 0x0202);
    CHECK(machine->peek({cpu_memory, 0x4000}) == 5);
    CHECK(machine->peek({0, 0x07}) == 0);
}

TEST_CASE("a 128K snapshot puts each bank in its place") {
    const Program program = GENERATE(snapshot({5, 2, 3, 0, 1, 4, 6, 7}, 3), snapshot({5, 2, 2, 0, 1, 3, 4, 6, 7}, 2));
    const auto machine = run_next(program, 0);
    CHECK(machine->pc().address == 0x1234);
    CHECK(machine->peek({cpu_memory, 0xC000}) == program.bytes[49181]);
    for (u32 bank = 0; bank < 8; ++bank) CHECK(machine->peek({next::memory::ram, bank * 0x4000}) == bank);
}

TEST_CASE("a damaged snapshot is refused with the cause") {
    CHECK_THAT(why_refused(snapshot({5, 2})), Catch::StartsWith("GAME.SNX: ") && Catch::Contains("cut off"));
    CHECK_THAT(why_refused(snapshot({5, 2, 2, 0, 1, 3, 4, 6}, 2)), Catch::Contains("needs 147487 bytes"));
    Program program = snapshot({5, 2, 0});
    program.bytes[25] = 3;
    CHECK_THAT(why_refused(program), Catch::Contains("interrupt mode is 3"));
}

TEST_CASE("without a ROM, IM 1 still works, and a program that needs more is told so") {
    NexBuilder halts;
    CHECK(warnings_with_stub_rom(halts.emit({0xFB, 0x76, 0x76, 0x3E, 7}).keep_a()).empty());
    NexBuilder reads_font;
    CHECK_THAT(warnings_with_stub_rom(reads_font.emit({0x3A, 0x08, 0x3E, 0x3E, 7}).keep_a()),
               Catch::Contains("opense-basic"));
}

}  // namespace spritescope::test
