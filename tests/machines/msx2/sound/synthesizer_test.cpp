#include <catch2/catch.hpp>

#include "machines/msx2/sound/ports.hpp"
#include "machines/msx2/sound/scc.hpp"
#include "machines/msx2/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::msx2 {
namespace {

constexpr double audio_cpu_rate = 3'579'545;
constexpr Raster audio_raster{.clock_rate = 6 * audio_cpu_rate, .clocks_per_line = 1368, .lines = 313};

test::Signal play_msx(const std::vector<SoundWrite>& writes) {
    return test::play(*make_synthesizer(test::listening_rate), audio_raster, writes).left;
}

/// Channel 1 at full volume, playing the bytes 0, 16, 32 and so on, which come out as 0, 15, 30.
Scc scc_with_ramp(u8 deformation, u8 period_high, u8 period_low) {
    Scc scc(1);
    for (u8 n = 0; n < 8; ++n) scc.write(n, 16 * n);
    scc.write(0xE0, deformation);
    scc.write(0x8A, 15);
    scc.write(0x8F, 1);
    scc.write(0x81, period_high);
    scc.write(0x80, period_low);
    return scc;
}

}  // namespace

TEST_CASE("The PSG runs at half the CPU's clock") {
    const test::Signal signal = play_msx({{0, 4, 254}, {0, 7, 0x3B}, {0, 10, 15}});
    CHECK(test::pitch(signal) == Approx(audio_cpu_rate / 2 / (16 * 254)).epsilon(1e-4));
}

TEST_CASE("A repeating PSG envelope sounds at the clock over 256 times its period") {
    const test::Signal signal = play_msx({{0, 7, 0x3F}, {0, 8, 0x10}, {0, 11, 32}, {0, 13, 12}});
    CHECK(test::pitch(signal) == Approx(audio_cpu_rate / 2 / (256 * 32)).epsilon(1e-3));
}

TEST_CASE("The key click follows its writes") {
    const std::vector<SoundWrite> writes = test::toggle(audio_raster, 12'000, sound_port::key_click, 0, 1);
    CHECK(test::pitch(play_msx(writes)) == Approx(audio_raster.clock_rate / 24'000).epsilon(1e-4));
}

TEST_CASE("An SCC channel sounds at the clock over 32 times its period plus 1; the fifth plays the fourth's wave") {
    const int channel = GENERATE(range(0, 5));
    const int period = GENERATE(20, 0x1FB);
    std::vector<SoundWrite> writes;
    const auto write = [&](int address, int value) {
        writes.push_back({0, static_cast<u16>(sound_port::scc + address), static_cast<u8>(value)});
    };
    for (int n = 0; n < 32; ++n) write(32 * std::min(channel, 3) + n, n < 16 ? 100 : -100);
    write(0x80 + 2 * channel, period);
    write(0x91 + 2 * channel, 0xF0 | period >> 8);
    write(0x8A + channel, 15);
    write(0x8F, 0x1F ^ 1 << channel);
    CHECK(test::loudness(play_msx(writes)) == 0);
    write(0x8F, 1 << channel);
    CHECK(test::pitch(play_msx(writes)) == Approx(audio_cpu_rate / (32 * (period + 1))).epsilon(1e-4));
}

TEST_CASE("The SCC's output is the byte times the volume, over 16 and rounded down") {
    const auto [byte, volume, level] =
        GENERATE(table<int, int, int>({{127, 15, 119}, {-128, 15, -120}, {1, 15, 0}, {-1, 1, -1}, {64, 0xF4, 16}}));
    Scc scc(1);
    scc.write(0, byte);
    scc.write(0x8A, volume);
    scc.write(0x8F, 1);
    scc.write(0x80, 100);
    CHECK(scc.level() == level);
}

TEST_CASE("An SCC channel stands still at a period below 9") {
    const auto [period, level] = GENERATE(table<u8, int>({{0, 0}, {8, 0}, {9, 30}}));
    Scc scc = scc_with_ramp(0, 0, period);
    scc.advance(20);
    CHECK(scc.level() == level);
}

TEST_CASE("A new SCC volume waits for the next byte") {
    Scc scc = scc_with_ramp(0, 0, 99);
    scc.advance(130);
    scc.write(0x8A, 0);
    CHECK(scc.level() == 15);
    CHECK(scc.quiet_clocks() == 70);
    scc.advance(70);
    CHECK(scc.level() == 0);
}

TEST_CASE("Writing an SCC period restarts the byte, or with deformation bit 5 the wave") {
    const auto [deformation, level] = GENERATE(table<u8, int>({{0x00, 30}, {0x20, 0}}));
    Scc scc = scc_with_ramp(deformation, 0, 99);
    scc.advance(250);
    scc.write(0x80, 99);
    CHECK(scc.level() == level);
    CHECK(scc.quiet_clocks() == 100);
}

TEST_CASE("The SCC's deformation register shortens periods") {
    const auto [deformation, cycles] = GENERATE(table<u8, int>({{0, 0xA21}, {1, 0x00B}, {2, 0x021}, {3, 0x021}}));
    CHECK(scc_with_ramp(deformation, 0x0A, 0x20).quiet_clocks() == cycles);
}

TEST_CASE("The SCC's deformation register locks waves") {
    const auto [deformation, channel, level] =
        GENERATE(table<u8, int, int>({{0x40, 0, 0}, {0x40, 3, 0}, {0x80, 2, 60}, {0x80, 3, 0}}));
    Scc scc(1);
    scc.write(0xFF, deformation);
    scc.write(32 * channel, 64);
    scc.write(0x8A + channel, 15);
    scc.write(0x8F, 0x1F);
    scc.write(0x80 + 2 * channel, 100);
    CHECK(scc.level() == level);
}

}  // namespace spritescope::msx2
