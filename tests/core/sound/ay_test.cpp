// The AY against the formulas and figures of its data sheet. Time is in the chip's own cycles.
#include "core/sound/ay.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>
#include <random>
#include <set>

namespace spritescope::sound {
namespace {

Ay ay_with(std::initializer_list<std::pair<unsigned, unsigned>> registers) {
    Ay ay(1);
    for (const auto& [number, value] : registers) ay.write(number, value);
    return ay;
}

int cycles_to_change(Ay& ay, int channel) {
    const float before = ay.level(channel);
    int cycles = 0;
    while (ay.level(channel) == before && cycles < 1'000'000) {
        const int quiet = ay.quiet_clocks();
        ay.advance(quiet);
        cycles += quiet;
    }
    return cycles;
}

std::vector<float> sample_ay(Ay& ay, int count, int cycles_apart) {
    std::vector<float> levels;
    for (int n = 0; n < count; ++n) {
        levels.push_back(ay.level(0));
        ay.advance(cycles_apart);
    }
    return levels;
}

/// One ramp's 32 levels, drawn as the data sheet draws them.
char ramp_figure(std::span<const float> levels) {
    const std::set<float> distinct(levels.begin(), levels.end());
    if (distinct == std::set<float>{0}) return '_';
    if (distinct == std::set<float>{1}) return '^';
    if (distinct.size() != 32) return '?';
    return std::ranges::is_sorted(levels) ? '/' : std::ranges::is_sorted(levels, std::greater{}) ? '\\' : '?';
}

}  // namespace

TEST_CASE("An AY tone lasts 16 cycles times its period, and 0 counts as 1") {
    const unsigned channel = GENERATE(0, 1, 2);
    const unsigned period = GENERATE(0, 1, 2, 254, 0x123, 0xFFF);
    Ay ay =
        ay_with({{2 * channel, period & 0xFF}, {2 * channel + 1, 0xF0 | period >> 8}, {7, 0x38}, {8 + channel, 15}});
    const int half = 8 * static_cast<int>(std::max(period, 1U));
    for (int edge = 0; edge < 3; ++edge) CHECK(cycles_to_change(ay, channel) == half);
}

TEST_CASE("An AY tone whose period is cut short turns over at once") {
    Ay ay = ay_with({{0, 200}, {7, 0x3E}, {8, 15}});
    ay.advance(8 * 100);
    ay.write(0, 10);
    CHECK(cycles_to_change(ay, 0) == 8);
    CHECK(cycles_to_change(ay, 0) == 80);
}

TEST_CASE("AY noise moves every 16 cycles times its period") {
    const unsigned period = GENERATE(0, 1, 7, 31);
    Ay ay = ay_with({{6, 0xE0 | period}, {7, 0x37}, {8, 15}});
    int common = 0;
    for (int edge = 0; edge < 200; ++edge) common = std::gcd(common, cycles_to_change(ay, 0));
    CHECK(common == 16 * static_cast<int>(std::max(period, 1U)));
}

TEST_CASE("AY noise repeats after 131071 steps") {
    constexpr int steps = (1 << 17) - 1;  // a prime, so nothing shorter can divide it
    Ay ay = ay_with({{6, 1}, {7, 0x37}, {8, 15}});
    const std::vector<float> first = sample_ay(ay, steps, 16);
    CHECK(std::ranges::count(first, 1.0F) == 1 << 16);
    CHECK(std::ranges::equal(first, sample_ay(ay, steps, 16)));
}

TEST_CASE("An AY channel is high only while its tone and its noise both are") {
    Ay tone = ay_with({{0, 3}, {6, 1}, {7, 0x3E}, {8, 15}});
    Ay noise = ay_with({{0, 3}, {6, 1}, {7, 0x37}, {8, 15}});
    Ay both = ay_with({{0, 3}, {6, 1}, {7, 0x36}, {8, 15}});
    std::vector<float> product = sample_ay(tone, 2000, 8);
    std::ranges::transform(product, sample_ay(noise, 2000, 8), product.begin(), std::multiplies{});
    CHECK(std::ranges::equal(product, sample_ay(both, 2000, 8)));
}

TEST_CASE("Each AY amplitude is 3 dB below the next, and 0 is silent") {
    CHECK(ay_with({{7, 0x3F}, {8, 0}}).level(0) == 0);
    for (unsigned amplitude = 1; amplitude < 16; ++amplitude) {
        const double decibels = 20 * std::log10(ay_with({{7, 0x3F}, {8, amplitude}}).level(0));
        CHECK(decibels == Approx(-3.01 * (15 - amplitude)).margin(0.01));
    }
}

TEST_CASE("The AY's sixteen envelopes have their shapes, at 256 cycles times the period to a ramp") {
    const std::array figures{R"(\___)", R"(\___)", R"(\___)", R"(\___)", R"(/___)", R"(/___)", R"(/___)", R"(/___)",
                             R"(\\\\)", R"(\___)", R"(\/\/)", R"(\^^^)", R"(////)", R"(/^^^)", R"(/\/\)", R"(/___)"};
    const unsigned period = GENERATE(1, 0x105);
    Ay ay = ay_with({{7, 0x3F}, {8, 0x10}, {11, period & 0xFF}, {12, period >> 8}});
    for (unsigned shape = 0; shape < figures.size(); ++shape) {
        ay.write(13, shape);
        std::string figure;
        for (int ramp = 0; ramp < 4; ++ramp) figure += ramp_figure(sample_ay(ay, 32, 256 * period / 32));
        CHECK(figure == figures[shape]);
    }
}

TEST_CASE("Writing R13 restarts the AY's envelope, even with the same shape") {
    Ay ay = ay_with({{7, 0x3F}, {8, 0x10}, {11, 10}, {13, 0}});
    ay.advance(256 * 10 + 24);
    REQUIRE(ay.level(0) == 0);
    ay.write(13, 0);
    CHECK(ay.level(0) == 1);
    CHECK(cycles_to_change(ay, 0) == 80);
}

TEST_CASE("The AY-3-8910's envelope has the 16 levels of the fixed amplitudes") {
    Ay ay = ay_with({{7, 0x3F}, {8, 0x10}, {11, 1}, {13, 12}});
    ay.set_type(Ay::Type::ay8910);
    const std::vector<float> levels = sample_ay(ay, 32, 8);
    for (unsigned step = 0; step < 32; ++step) CHECK(levels[step] == ay_with({{7, 0x3F}, {8, step / 2}}).level(0));
}

TEST_CASE("Skipping an AY's quiet time gives what single cycles give") {
    std::mt19937 random(1);
    Ay skipping(3);
    Ay stepping(3);
    const auto levels = [](const Ay& ay) { return std::array{ay.level(0), ay.level(1), ay.level(2)}; };
    int faults = 0;
    for (int round = 0; round < 3000; ++round) {
        const unsigned number = random() % 14;
        const bool is_high_byte = (number < 6 && number % 2 == 1) || number == 12;
        const u8 value = is_high_byte ? 0 : random() % 64;
        skipping.write(number, value);
        stepping.write(number, value);
        const int clocks = std::min<int>(skipping.quiet_clocks(), 1 + random() % 500);
        for (int clock = 0; clock < clocks; ++clock) {
            if (levels(stepping) != levels(skipping)) ++faults;
            stepping.advance(1);
        }
        skipping.advance(clocks);
    }
    CHECK(faults == 0);
}

}  // namespace spritescope::sound
