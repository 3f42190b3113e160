// From a cartridge's instructions to samples.
#include <catch2/catch.hpp>

#include "machines/msx2/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::msx2 {
namespace {

constexpr double cycles_a_second = 3'579'545;

/// The code starts at 0x4010, with interrupts off and the cartridge in pages 1 and 2.
test::Signal play_cartridge(const std::vector<Bytes>& instructions) {
    Bytes rom{'A', 'B', 0x0B, 0x40, 0, 0, 0, 0, 0, 0, 0, 0xF3, 0x3E, 0xD4, 0xD3, 0xA8};  // di; ld a,; out (0A8h),a
    for (const Bytes& instruction : instructions) rom.insert(rom.end(), instruction.begin(), instruction.end());
    rom.resize(0x8000, 0x76);  // halt
    const Program program{.path = "tone.rom", .name = "tone.rom", .bytes = rom};
    return test::play(type, program, 5, {.mapper = "konami-scc"}).left;
}

Bytes set_psg(u8 number, u8 value) {
    return {0x3E, number, 0xD3, 0xA0, 0x3E, value, 0xD3, 0xA1};
}

Bytes store_byte(u8 page, u8 offset, u8 value) {
    return {0x3E, value, 0x32, offset, page};
}

}  // namespace

TEST_CASE("A cartridge's PSG tone is heard") {
    const test::Signal signal = play_cartridge({set_psg(2, 254), set_psg(3, 0), set_psg(7, 0xBD), set_psg(9, 15)});
    CHECK(test::pitch(signal) == Approx(cycles_a_second / 2 / (16 * 254)).epsilon(1e-4));
}

TEST_CASE("A cartridge's SCC tone is heard") {
    std::vector<Bytes> code{store_byte(0x90, 0, 0x3F)};
    for (u8 n = 0; n < 32; ++n) code.push_back(store_byte(0x98, n, n < 16 ? 0x70 : 0x90));
    code.insert(code.end(), {store_byte(0x98, 0x80, 253), store_byte(0x98, 0x8A, 15), store_byte(0x98, 0x8F, 1)});
    CHECK(test::pitch(play_cartridge(code)) == Approx(cycles_a_second / (32 * 254)).epsilon(1e-4));
}

TEST_CASE("A loop that toggles the key click sounds at its own length") {
    // Each instruction takes the Z80's T-states and the MSX's one more.
    constexpr int loop_cycles = 8 + 12 + 8 + (99 * 14 + 9) + 13;
    const test::Signal signal = play_cartridge({
        {0xEE, 0x80},  // xor 80h
        {0xD3, 0xAA},  // out (0AAh),a
        {0x06, 100},   // ld b,100
        {0x10, 0xFE},  // djnz $
        {0x18, 0xF6},  // jr to the start
    });
    CHECK(test::pitch(signal) == Approx(cycles_a_second / (2 * loop_cycles)).epsilon(1e-4));
}

}  // namespace spritescope::msx2
