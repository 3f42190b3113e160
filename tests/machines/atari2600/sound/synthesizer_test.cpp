#include <catch2/catch.hpp>

#include "machines/atari2600/sound/channel.hpp"
#include "machines/atari2600/sound/ports.hpp"
#include "machines/atari2600/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr Raster audio_raster{.clock_rate = 3'579'545, .clocks_per_line = 228, .lines = 262};
constexpr double audio_clock = audio_raster.clock_rate / 114;

std::vector<unsigned> waveform(u8 audc, u8 audf, int ticks) {
    AudioChannel channel;
    channel.set_control(audc);
    channel.set_frequency(audf);
    channel.set_volume(0xF9);
    for (int tick = 0; tick < 100; ++tick) channel.tick();
    std::vector<unsigned> levels;
    for (int tick = 0; tick < ticks; ++tick) {
        channel.tick();
        levels.push_back(channel.level());
    }
    return levels;
}

int shortest_repeat(const std::vector<unsigned>& levels) {
    int period = 1;
    while (!std::equal(levels.begin() + period, levels.end(), levels.begin())) ++period;
    return period;
}

std::vector<int> run_lengths(const std::vector<unsigned>& levels) {
    std::vector<int> runs{1};
    for (std::size_t n = 1; n < levels.size(); ++n) {
        if (levels[n] != levels[n - 1]) runs.push_back(0);
        ++runs.back();
    }
    return runs;
}

test::Signal play_tia(const std::vector<SoundWrite>& writes) {
    return test::play(*make_synthesizer(test::listening_rate), audio_raster, writes).left;
}

}  // namespace

TEST_CASE("Every AUDC waveform has the chip's period and pattern") {
    struct Pattern {
        u8 audc;
        int period;
        std::vector<int> runs;  ///< ticks between edges from the longest high on, as Stella 6.7's circuit gives them
    };
    const std::vector<Pattern> patterns{
        {1, 15, {4, 3, 1, 2, 2, 1, 1, 1}},
        {2, 465, {62, 44, 18, 31, 31, 13, 18, 13, 62, 49, 13, 31, 31, 18, 13, 18}},
        {3, 465, {12, 5, 1, 2, 5, 2, 1, 1, 12, 6, 1, 2, 5, 1, 2, 1}},
        {4, 2, {1, 1}},
        {5, 2, {1, 1}},
        {6, 31, {13, 18}},
        {7, 31, {4, 1, 2, 1, 1, 2, 2, 5, 3, 2, 1, 3, 1, 1, 1, 1}},
        {8, 511, {9, 5, 4, 1, 5, 3, 1, 1, 3, 2, 2, 2, 1, 5, 1, 2}},
        {9, 31, {5, 3, 2, 1, 3, 1, 1, 1, 1, 4, 1, 2, 1, 1, 2, 2}},
        {10, 31, {18, 13}},
        {12, 6, {3, 3}},
        {13, 6, {3, 3}},
        {14, 93, {44, 49}},
        {15, 93, {10, 6, 3, 6, 4, 9, 6, 5, 6, 4, 5, 10, 5, 3, 7, 4}},
    };
    for (const Pattern& pattern : patterns) {
        CAPTURE(int{pattern.audc});
        const std::vector<unsigned> levels = waveform(0xF0 | pattern.audc, 0, 4 * pattern.period);
        CHECK(shortest_repeat(levels) == pattern.period);
        const std::vector<int> runs = run_lengths(levels);
        CHECK_FALSE(std::ranges::search(runs, pattern.runs).empty());
        CHECK(shortest_repeat(waveform(pattern.audc, 0xE2, 12 * pattern.period)) == 3 * pattern.period);
    }
}

TEST_CASE("AUDC 0 and 11 hold the output at the volume") {
    CHECK(waveform(GENERATE(0, 11), 0, 100) == std::vector<unsigned>(100, 9));
}

TEST_CASE("An AUDF below the divider's count sends it the long way round") {
    AudioChannel channel;
    channel.set_control(4);
    channel.set_volume(1);
    channel.set_frequency(20);
    for (int tick = 0; tick < 10; ++tick) channel.tick();
    channel.set_frequency(3);
    int ticks = 0;
    for (const unsigned before = channel.level(); channel.level() == before && ticks < 99; ++ticks) channel.tick();
    CHECK(ticks == (32 - 10) + 4);
}

TEST_CASE("A TIA tone is twice the line rate, divided by AUDF + 1 and by its waveform's length") {
    const u16 channel = GENERATE(0, 1);
    const auto [audc, length, audf] = GENERATE(table<u8, int, u8>({{4, 2, 1}, {4, 2, 31}, {12, 6, 11}, {6, 31, 3}}));
    const test::Signal signal = play_tia({{0, static_cast<u16>(sound_port::audc0 + channel), audc},
                                          {0, static_cast<u16>(sound_port::audf0 + channel), audf},
                                          {0, static_cast<u16>(sound_port::audv0 + channel), 15}});
    CHECK(test::pitch(signal) == Approx(audio_clock / (audf + 1) / length).epsilon(1e-4));
}

TEST_CASE("One TIA channel at full volume halves the other") {
    std::vector<SoundWrite> writes{{0, sound_port::audc0, 4}, {0, sound_port::audf0, 9}, {0, sound_port::audv0, 15}};
    const double alone = test::loudness(play_tia(writes));
    writes.push_back({0, sound_port::audv1, 15});
    // 30 kilohms over the volume against 1: from 0 to 1/3 of the supply alone, and from 1/3 to 1/2 with the other.
    CHECK(test::loudness(play_tia(writes)) == Approx(alone / 2).epsilon(0.001));
}

}  // namespace spritescope::atari2600
