// The V9938's ports, commands and raster, with values from the data book.
#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

void point_at(Chip& chip, u32 address, bool write) {
    chip.set(reg::vram_bank, address >> 14);
    chip.out(VdpPort::control, address);
    chip.out(VdpPort::control, bits(address, 13, 8) | (write ? 0x40 : 0));
}

TEST_CASE("the VRAM pointer carries into R#14 only in the MSX2's own modes") {
    const auto [r0, next] = GENERATE(std::pair{0x06, 0x4000U}, std::pair{0x02, 0x0000U});
    Chip chip;
    chip.set(0, r0);
    chip.wait(ticks_per_line);
    point_at(chip, 0x3FFF, true);
    chip.out(VdpPort::vram, 1);
    chip.out(VdpPort::vram, 2);
    CHECK(chip.peek(0x3FFF) == 1);
    CHECK(chip.peek(next) == 2);
}

TEST_CASE("SCREEN 8 interleaves VRAM") {
    Chip chip;
    chip.poke(0x00010, 0xAA);
    chip.poke(0x10010, 0xBB);
    chip.set(0, 0x0E);
    chip.wait(ticks_per_line);
    point_at(chip, 0x20, false);
    CHECK(chip.in(VdpPort::vram) == 0xAA);
    CHECK(chip.in(VdpPort::vram) == 0xBB);
}

TEST_CASE("a byte sent before the last one had a slot replaces it, with a warning") {
    Chip chip;
    point_at(chip, 0x100, true);
    chip.go_to({-1, 10});  // just after a slot; the refresh takes the next
    chip.access_time = 12;
    chip.pc.address = 0x4321;
    chip.out(VdpPort::vram, 1);
    chip.out(VdpPort::vram, 2);
    CHECK(chip.peek(0x100) == 2);
    CHECK(chip.vdp().vram_address() == 0x101);
    std::vector<std::string> warnings;
    chip.vdp().notices().describe(warnings);
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], Catch::Contains("$4321"));
}

TEST_CASE("a register changes the picture from the beam on") {
    Chip chip;
    chip.out(VdpPort::control, 4);
    chip.go_to({100, 30});
    chip.out(VdpPort::control, 0x80 | reg::colours);
    const Frame& frame = chip.finish_frame();
    CHECK(frame.at({99, 30}) == 0);
    CHECK(frame.at({100, 30}) == 0117);
    CHECK(frame.pixels[frame.visible.bottom() * frame.stride - frame.stride] == 0117);
}

TEST_CASE("R#18 moves the raw frame within the border") {
    Chip chip;
    chip.poke(0, 0xF0);
    const Rect centred = chip.finish_frame().raw;
    chip.set(reg::adjust, 0x78);  // 7 up, 8 right
    chip.finish_frame();
    const Frame& frame = chip.finish_frame();
    CHECK(frame.raw == Rect{centred.x + 16, centred.y - 7, 512, 212});
    CHECK(frame.at({0, 0}) == 0777);
}

TEST_CASE("R#13 alternates the pages by tens of frames") {
    Chip chip;
    chip.poke(0x8000, 0xF0);
    chip.set(reg::name_table, 0x3F);
    chip.set(reg::blink_period, 0x12);
    std::string pages;
    for (int i = 0; i < 32; ++i) pages += chip.finish_frame().at({0, 0}) == 0777 ? '1' : '0';
    CHECK(pages == "00000000001111111111111111111100");
}

TEST_CASE("each logical operation combines the source with what is there") {
    const auto [operation, source, expected] = GENERATE(table<int, int, int>({{0, 6, 0x6C},
                                                                              {1, 6, 0x4C},
                                                                              {2, 6, 0xEC},
                                                                              {3, 6, 0xAC},
                                                                              {4, 6, 0x9C},
                                                                              {0, 0, 0x0C},
                                                                              {8, 0, 0xCC},
                                                                              {12, 0x10, 0xCC},
                                                                              {5, 6, 0xCC}}));
    Chip chip;
    chip.poke(0, 0xCC);
    chip.run({.colour = source, .code = 0x50 | operation});
    CHECK(chip.peek(0) == expected);
}

TEST_CASE("a block is cut at the side, and going up ends at the top") {
    Chip chip;
    chip.run({.dx = 252, .dy = 1, .nx = 20, .ny = 5, .colour = 0x77, .argument = 0x08, .code = 0xC0});
    std::vector<u32> filled;
    for (u32 address = 0; address < Vram::size; ++address) {
        if (chip.peek(address) == 0x77) filled.push_back(address);
    }
    CHECK(filled == std::vector<u32>{126, 127, 254, 255});
    CHECK(chip.vdp().peek({memory::registers, 42}) == 3);
}

TEST_CASE("an overlapping copy smears") {
    Chip chip;
    chip.poke(0, 0x12);
    chip.poke(1, 0x34);
    chip.run({.dx = 2, .nx = 8, .ny = 1, .code = 0xD0});
    CHECK(chip.peek(4) == 0x12);
    CHECK(chip.peek(5) == 0);
}

TEST_CASE("SRCH finds a colour, and reading S#9 clears BD") {
    Chip chip;
    chip.poke(50, 0x05);
    chip.run({.sx = 10, .colour = 5, .code = 0x60});
    CHECK(bit(chip.status(2), 4));
    CHECK(chip.status(8) == 101);
    CHECK(chip.status(9) == 0xFE);
    CHECK_FALSE(bit(chip.status(2), 4));
}

TEST_CASE("LINE stops at the top edge") {
    Chip chip;
    chip.run({.dy = 1, .nx = 10, .colour = 15, .argument = 0x09, .code = 0x70});
    CHECK(chip.peek(0) == 0xF0);
    CHECK(chip.peek(1023 * 128) == 0);
}

}  // namespace
}  // namespace spritescope::msx2
