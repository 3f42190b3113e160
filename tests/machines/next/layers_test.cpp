#include <catch2/catch.hpp>

#include "tests/machines/next/running.hpp"

namespace spritescope::test {
namespace {

/// The first column of row 100 that differs from row 99, after the copper has waited for X = 112 and made one move.
int first_changed_column(NexBuilder& nex, u8 number, u8 value) {
    nex.send_to_nextreg(0x60, {0x80 | 10 << 1, 100 - 32, number, value, 0xFF, 0xFF}).nextreg(0x62, 0x40);
    const auto machine = run_next(nex);
    const Frame& frame = machine->video().frame();
    const auto row = frame.pixels.begin() + 100 * frame.stride;
    return static_cast<int>(std::mismatch(row, row + frame.stride, row - frame.stride).first - row);
}

}  // namespace

// The columns follow from the pipeline's stages in the design; a logic simulation of it agrees.
TEST_CASE("a write in mid-line shows from the column at which the pipeline samples it") {
    NexBuilder nex;
    nex.set_bank(5, Bytes(0x4000, 0x0F));  // every cell half blue paper and half white ink
    nex.set_bank(10, Bytes(0x4000, 0x1C));
    nex.nextreg(0x43, 0).nextreg(0x40, 17).nextreg(0x4A, 0xE0);
    const auto [number, value, column] = GENERATE(table<u8, u8, int>({
        {0x41, 0xFC, 224},  // a palette entry, at once
        {0x68, 0x80, 227},  // the ULA's enable
        {0x69, 0x80, 230},  // Layer 2, which fetches a pixel ahead
        {0x26, 0x04, 256},  // the ULA's scroll, a whole cell after the next
    }));
    CHECK(first_changed_column(nex, number, value) == column);
}

TEST_CASE("a write to the row under the beam shows only to the right of it") {
    NexBuilder nex;
    nex.set_bank(10, Bytes(0x4000, 0x1C));
    nex.nextreg(0x69, 0x80).nextreg(0x57, 20).wait_for_line(64).emit({0x06, 24, 0x10, -2});  // a quarter of a line
    nex.emit({0x3E, 0xE0}).store_a(0xE000).store_a(0xE0FF);
    const auto machine = run_next(nex);
    CHECK(machine->video().frame().at({32, 96}) == 0x038);
    CHECK(machine->video().frame().at({287, 96}) == 0x1C0);
}

TEST_CASE("Radastan uses the ULA+ palette, unless ULANext is on too") {
    const bool ulanext = GENERATE(false, true);
    NexBuilder nex;
    nex.nextreg(0x43, ulanext ? 1 : 0).nextreg(0x40, 0x10).nextreg(0x41, 0xE0).nextreg(0x40, 0xD0).nextreg(0x41, 0x1C);
    const auto machine = run_next(nex.nextreg(0x15, 0x80).nextreg(0x6A, 0x21).nextreg(0x68, 0x08));
    CHECK(machine->video().frame().at({100, 100}) == (ulanext ? 0x1C0 : 0x038));
}

TEST_CASE("flashing cells swap their colours every 16 frames") {
    NexBuilder nex;
    nex.set_bank(5, Bytes(0x4000, 0x87));
    const auto machine = run_next(nex);
    int swaps = 0;
    for (int frame = 0; frame < 32; ++frame) {
        const Colour before = machine->video().frame().at({32, 32});
        machine->run(end_of_frame, nullptr);
        swaps += machine->video().frame().at({32, 32}) != before ? 1 : 0;
    }
    CHECK(swaps == 2);
}

}  // namespace spritescope::test
