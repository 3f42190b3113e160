// From levels at exact clocks to samples: the pass band, aliasing, offset, timing and drift.
#include "core/sound/circuit.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <numbers>
#include <random>

#include "tests/support/listening.hpp"

namespace spritescope::sound {
namespace {

using test::listening_rate;

constexpr Raster pal_raster{.clock_rate = 21'477'270, .clocks_per_line = 1368, .lines = 313};

/// Port 0 sets the left level and port 1 the right, 100 to full scale.
class Converter final : public Circuit {
public:
    void write(u16 port, u8 value) override { (port == 0 ? level_.left : level_.right) = value / 100.0F; }
    int quiet_clocks() const override { return end_of_frame; }
    void advance(int /*clocks*/) override {}
    Stereo level() const override { return level_; }

private:
    Stereo level_;
};

std::unique_ptr<Synthesizer> converter_at(int sample_rate = listening_rate) {
    return synthesize(std::make_unique<Converter>(), sample_rate);
}

/// Between 0 and full scale on the left.
test::Sound square_wave(Clock half_period) {
    return test::play(*converter_at(), pal_raster, test::toggle(pal_raster, half_period, 0, 0, 100));
}

double square_overtone(int number) {
    return 2 / (std::numbers::pi * number);
}

}  // namespace

TEST_CASE("A square wave keeps its Fourier series up to 18 kHz, on its own side") {
    constexpr Clock half_period = 10'007;
    const double hertz = pal_raster.clock_rate / 2 / half_period;
    const test::Sound sound = square_wave(half_period);
    CHECK(test::pitch(sound.left) == Approx(hertz).epsilon(1e-5));
    for (int number = 1; number * hertz < 18'000; number += 2) {
        CHECK(test::amplitude_at(sound.left, number * hertz) == Approx(square_overtone(number)).epsilon(0.005));
    }
    CHECK(test::loudness(sound.right) == 0);
}

TEST_CASE("Overtones above half the sample rate fold back at least 80 dB below the tone") {
    const Clock half_period = GENERATE(4801, 1301, 701, 431, 223, 97);
    const double hertz = pal_raster.clock_rate / 2 / half_period;
    const test::Sound sound = square_wave(half_period);
    int checked = 0;
    for (int number = 1; checked < 12; number += 2) {
        const double folded = std::abs(std::remainder(number * hertz, listening_rate));
        if (number * hertz < listening_rate / 2.0 || folded > 20'000) continue;
        CAPTURE(hertz, number, folded);
        CHECK(20 * std::log10(test::amplitude_at(sound.left, folded) / square_overtone(1)) < -80);
        ++checked;
    }
}

TEST_CASE("A steady level dies away to exact silence") {
    const std::array writes{SoundWrite{0, 0, 90}};
    CHECK(test::loudness(test::play(*converter_at(), pal_raster, writes).left) == 0);
}

TEST_CASE("A level beyond full scale is clipped and does not wrap round") {
    std::vector<i16> samples;
    converter_at()->render(std::array{SoundWrite{0, 0, 250}}, pal_raster, samples);
    CHECK(samples[2 * Resampler::taps] == INT16_MAX);
}

TEST_CASE("A step lands at its clock, to a twentieth of a sample") {
    const Clock clock = GENERATE(0, 111, 20'000, 200'321);
    std::vector<i16> samples;
    converter_at()->render(std::array{SoundWrite{clock, 1, 80}}, pal_raster, samples);
    const test::Signal right = test::split_sides(samples).right;
    const auto above = std::ranges::find_if(right, [](double level) { return level >= 0.4; });
    REQUIRE(above != right.end());
    const double halfway = static_cast<double>(above - right.begin()) - (above[0] - 0.4) / (above[0] - above[-1]);
    const double delay = (Resampler::taps - 3) / 2.0;
    CHECK(halfway == Approx(clock / pal_raster.clock_rate * listening_rate + delay).margin(0.05));
}

TEST_CASE("The count of samples never drifts from the clock, whatever the frames' lengths") {
    const int sample_rate = GENERATE(8000, 44'100, 48'000);
    const auto synthesizer = converter_at(sample_rate);
    std::mt19937 random(2);
    Raster raster = pal_raster;
    i64 clocks = 0;
    i64 count = 0;
    for (int frame = 0; frame < 1000; ++frame) {
        raster.lines = 1 + static_cast<int>(random() % 320);
        std::vector<i16> samples;
        synthesizer->render({}, raster, samples);
        clocks += raster.length();
        count += std::ssize(samples) / 2;
    }
    CHECK(count == clocks * sample_rate / 21'477'270);
}

TEST_CASE("Where frames end makes no difference to the sound, even with writes past their end") {
    std::mt19937 random(3);
    std::vector<SoundWrite> writes;
    for (Clock clock = 0; clock < pal_raster.length(); clock += static_cast<Clock>(random() % 3000)) {
        writes.push_back({clock, static_cast<u16>(random() % 2), static_cast<u8>(random() % 80)});
    }
    std::vector<i16> whole;
    converter_at()->render(writes, pal_raster, whole);

    Raster line = pal_raster;
    line.lines = 1;
    const auto synthesizer = converter_at();
    std::vector<i16> pieces;
    synthesizer->render(writes, line, pieces);
    for (int n = 1; n < pal_raster.lines; ++n) synthesizer->render({}, line, pieces);
    CHECK(std::ranges::equal(whole, pieces, [](int a, int b) { return std::abs(a - b) <= 1; }));
}

}  // namespace spritescope::sound
