// From a program's instructions to samples.
#include <catch2/catch.hpp>

#include "machines/next/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::next {
namespace {

/// Runs the code from $8000 in a 48K snapshot, at 3.5 MHz with interrupts off.
test::Sound play_snapshot(const std::vector<Bytes>& instructions) {
    constexpr std::size_t header = 27;
    constexpr std::size_t stack_pointer = 23;
    Bytes snapshot(header + 0x4000);
    snapshot[stack_pointer + 1] = 0x70;
    snapshot[header + 0x3001] = 0x80;
    for (const Bytes& code : instructions) snapshot.insert(snapshot.end(), code.begin(), code.end());
    snapshot.resize(header + 0xC000, 0x76);  // halt
    return test::play(type, {.path = "tone.sna", .name = "tone.sna", .bytes = snapshot}, 2);
}

/// To port $FFFD or $BFFD.
Bytes out_to_ay(u8 port_high, u8 value) {
    return {0x01, 0xFD, port_high, 0x3E, value, 0xED, 0x79};
}

}  // namespace

TEST_CASE("A program's tone on any of the three AYs is heard on the side that it chose") {
    std::vector<Bytes> code{out_to_ay(0xFF, GENERATE(0xBF, 0xBE, 0xBD))};
    for (const auto& [number, value] : {std::pair{2, 125}, {7, 0x3D}, {9, 15}}) {
        code.insert(code.end(), {out_to_ay(0xFF, number), out_to_ay(0xBF, value)});
    }
    const test::Sound sound = play_snapshot(code);
    CHECK(test::loudness(sound.left) == 0);
    CHECK(test::pitch(sound.right) == Approx(1.75e6 / (16 * 125)).epsilon(1e-4));
}

TEST_CASE("A loop that toggles the beeper or a DAC sounds at its own length") {
    constexpr int loop_t_states = 7 + 11 + 7 + (99 * 13 + 8) + 12;
    const auto [port, left, right] = GENERATE(
        table<u8, bool, bool>({{0xFE, true, true}, {0x0F, true, false}, {0x4F, false, true}, {0xDF, true, true}}));
    const test::Sound sound = play_snapshot({
        {0xEE, 0x10},  // xor $10
        {0xD3, port},  // out (port),a
        {0x06, 100},   // ld b,100
        {0x10, 0xFE},  // djnz $
        {0x18, 0xF6},  // jr to the start
    });
    const double hertz = 3.5e6 / (2 * loop_t_states);
    CHECK(test::pitch(sound.left) == Approx(left ? hertz : 0).epsilon(1e-4));
    CHECK(test::pitch(sound.right) == Approx(right ? hertz : 0).epsilon(1e-4));
}

}  // namespace spritescope::next
