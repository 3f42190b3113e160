#include "core/sound/resampler.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace spritescope::sound {
namespace {

using std::numbers::pi;

constexpr int taps = Resampler::taps;
/// Steps are tabulated for this many places between two samples, and interpolated between those.
constexpr int phases = 64;
/// As a share of the sample rate. The window's slope then runs from 0.38 to 0.5.
constexpr double cutoff = 0.44;
/// The output's coupling capacitor, in hertz.
constexpr double dc_cutoff = 10;

using Kernel = std::array<float, taps>;

/// A sinc under a Blackman window, `time` samples after its start.
double impulse(double time) {
    const double turn = 2 * pi * time / (taps - 1);
    const double window = 0.42 - 0.5 * std::cos(turn) + 0.08 * std::cos(2 * turn);
    const double angle = 2 * pi * cutoff * (time - (taps - 1) / 2.0);
    return window * std::sin(angle) / angle;
}

/// For each phase, how much a unit step rises from one sample to the next.
std::vector<Kernel> make_kernels() {
    std::vector<double> step{0};
    for (int n = 0; n < (taps - 1) * phases; ++n) step.push_back(step.back() + impulse((n + 0.5) / phases));
    const auto height = [&](int n) { return step[std::clamp(n, 0, (taps - 1) * phases)] / step.back(); };

    std::vector<Kernel> kernels(phases + 1);
    for (int phase = 0; phase <= phases; ++phase) {
        for (int tap = 0; tap < taps; ++tap) {
            const int since_step = tap * phases - phase;
            kernels[phase][tap] = static_cast<float>(height(since_step + phases) - height(since_step));
        }
    }
    return kernels;
}

/// `fraction` is the step's place between two samples, from 0 to below 1.
Kernel kernel_at(double fraction) {
    static const std::vector<Kernel> kernels = make_kernels();
    const int phase = static_cast<int>(fraction * phases);
    const auto share = static_cast<float>(fraction * phases - phase);
    const Kernel& early = kernels[phase];
    const Kernel& late = kernels[phase + 1];
    Kernel kernel;
    for (int tap = 0; tap < taps; ++tap) kernel[tap] = early[tap] + share * (late[tap] - early[tap]);
    return kernel;
}

}  // namespace

Resampler::Resampler(int sample_rate)
    : sample_rate_(sample_rate), retention_(std::exp(-2 * pi * dc_cutoff / sample_rate)) {}

void Resampler::begin_frame(double clock_rate, Clock length) {
    samples_per_clock_ = sample_rate_ / clock_rate;
    end_ = start_ + static_cast<double>(length) * sample_rate_ / clock_rate;  // exact where it is a whole number
    for (Side* side : {&left_, &right_}) side->changes.resize(static_cast<std::size_t>(end_) + taps + 1);
}

void Resampler::set_level(Clock clock, Stereo level) {
    if (level == level_) return;
    const Stereo jump{level.left - level_.left, level.right - level_.right};
    level_ = level;

    const double position = start_ + clock * samples_per_clock_;
    const auto first = static_cast<std::size_t>(position);
    const Kernel kernel = kernel_at(position - static_cast<double>(first));
    for (int tap = 0; tap < taps; ++tap) left_.changes[first + tap] += jump.left * kernel[tap];
    for (int tap = 0; tap < taps; ++tap) right_.changes[first + tap] += jump.right * kernel[tap];
}

/// A sum that leaks is a high-pass filter, and forgets rounding errors along with the offset.
i16 Resampler::next_sample(Side& side, std::size_t index) const {
    constexpr double inaudible = 1e-9;  // spares the host the slow arithmetic of denormal numbers
    side.output = (std::abs(side.output) < inaudible ? 0 : side.output * retention_) + side.changes[index];
    return static_cast<i16>(std::lrint(std::clamp(side.output, -1.0, 1.0) * INT16_MAX));
}

void Resampler::end_frame(std::vector<i16>& samples) {
    const auto count = static_cast<int>(end_);
    for (int index = 0; index < count; ++index) {
        samples.push_back(next_sample(left_, index));
        samples.push_back(next_sample(right_, index));
    }
    for (Side* side : {&left_, &right_}) side->changes.erase(side->changes.begin(), side->changes.begin() + count);
    start_ = end_ - count;
}

}  // namespace spritescope::sound
