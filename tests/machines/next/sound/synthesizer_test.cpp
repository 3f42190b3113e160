#include <catch2/catch.hpp>

#include "machines/next/sound/ports.hpp"
#include "machines/next/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::next {
namespace {

using SoundWrites = std::vector<SoundWrite>;

constexpr Raster audio_raster{.clock_rate = 28e6, .clocks_per_line = 1824, .lines = 311};
constexpr u8 all_sound_on = 0x0A;

test::Sound play_next(SoundWrites first, const SoundWrites& then = {}) {
    first.insert(first.end(), then.begin(), then.end());
    return test::play(*make_synthesizer(test::listening_rate), audio_raster, first);
}

/// 1.75 MHz over 16 times 125 is 875 Hz.
SoundWrites ay_tone(int chip, int channel) {
    const auto port = [&](int number) { return static_cast<u16>(sound_port::ay + 16 * chip + number); };
    return {{0, port(2 * channel), 125}, {0, port(7), 0x38}, {0, port(8 + channel), 15}};
}

SoundWrites toggled_at_875_hertz(u16 port, u8 low, u8 high) {
    return test::toggle(audio_raster, 16'000, port, low, high);
}

std::string sides_heard(const test::Sound& sound) {
    return std::string(test::loudness(sound.left) > 0 ? "L" : "") + (test::loudness(sound.right) > 0 ? "R" : "");
}

}  // namespace

TEST_CASE("Each of the Next's AYs runs at 1.75 MHz") {
    CHECK(test::pitch(play_next(ay_tone(GENERATE(0, 1, 2), 0)).left) == Approx(875).epsilon(1e-4));
}

TEST_CASE("The Next's AY channels go left and right as ABC, ACB or mono") {
    const auto spread = [](int chip, const SoundWrites& set_up) {
        std::string sides;
        for (int channel = 0; channel < 3; ++channel)
            sides += sides_heard(play_next(set_up, ay_tone(chip, channel))) + " ";
        return sides;
    };
    CHECK(spread(0, {{0, sound_port::peripheral_3, all_sound_on}}) == "L LR R ");
    CHECK(spread(0, {{0, sound_port::peripheral_3, all_sound_on | 0x20}}) == "L R LR ");
    CHECK(spread(1, {{0, sound_port::peripheral_4, 0x40}}) == "LR LR LR ");
    CHECK(spread(2, {{0, sound_port::peripheral_4, 0x60}}) == "L LR R ");
    CHECK(spread(1, {{0, sound_port::ay_select + 1, 0xDE}}) == "L L  ");
    CHECK(spread(2, {{0, sound_port::ay_select + 2, 0xBD}}) == " R R ");
}

TEST_CASE("With TurboSound off, only the selected AY is heard") {
    const SoundWrites set_up{{0, sound_port::ay_select + 1, 0xFE}, {0, sound_port::peripheral_3, 0}};
    CHECK(sides_heard(play_next(set_up, ay_tone(1, 1))) == "LR");
    CHECK(sides_heard(play_next(set_up, ay_tone(0, 1))).empty());
}

TEST_CASE("Mode 3 of register $06 clears the AYs and keeps them clear") {
    const SoundWrites reset{{0, sound_port::peripheral_2, 3}};
    CHECK(sides_heard(play_next(reset, ay_tone(0, 1))).empty());
    CHECK(sides_heard(play_next(ay_tone(0, 1), {reset[0], {0, sound_port::peripheral_2, 0}})).empty());
}

TEST_CASE("Register $06 chooses between the YM's 32 envelope steps and the AY's 16") {
    const SoundWrites ramp{{0, 7, 0x3F}, {0, 8, 0x10}, {0, 11, 25}, {0, 13, 12}};
    const double sixteen_steps = 16 * 1.75e6 / (256 * 25);
    const auto staircase = [&](u8 mode) {
        return test::amplitude_at(play_next({{0, sound_port::peripheral_2, mode}}, ramp).left, sixteen_steps);
    };
    // Only a staircase of 16 even steps has no overtone at the rate of its steps.
    CHECK(staircase(1) < staircase(0) / 100);
}

TEST_CASE("The beeper and the DACs stand to an AY channel as the Next's mixer weighs them") {
    const double ay_unit = test::amplitude_at(play_next(ay_tone(0, 0)).left, 875) / 255;
    const auto [port, high, left, right] = GENERATE(table<u16, u8, double, double>({
        {sound_port::beeper, 0x10, 512, 512},
        {sound_port::beeper, 0x08, 128, 128},
        {sound_port::beeper, 0xE7, 0, 0},
        {sound_port::dac, 0xFF, 1020, 0},
        {sound_port::dac + 1, 0x80, 512, 0},
        {sound_port::dac + 2, 0xFF, 0, 1020},
        {sound_port::dac + 3, 0x40, 0, 256},
    }));
    const test::Sound sound = play_next(toggled_at_875_hertz(port, 0, high));
    CHECK(test::amplitude_at(sound.left, 875) / ay_unit == Approx(left).margin(0.5));
    CHECK(test::amplitude_at(sound.right, 875) / ay_unit == Approx(right).margin(0.5));
}

TEST_CASE("The Next's DACs are silent while register $08 disables them") {
    const SoundWrites tone = toggled_at_875_hertz(sound_port::dac, 0, 0xFF);
    CHECK(sides_heard(play_next({{0, sound_port::peripheral_3, all_sound_on}}, tone)) == "L");
    CHECK(sides_heard(play_next({{0, sound_port::peripheral_3, 0x02}}, tone)).empty());
}

}  // namespace spritescope::next
