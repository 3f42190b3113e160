#include "tests/support/listening.hpp"

#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>

namespace spritescope::test {
namespace {

constexpr double settling_seconds = 0.2;
constexpr std::size_t samples_to_hear = 2 * static_cast<std::size_t>((settling_seconds + 0.25) * listening_rate);

}  // namespace

Sound split_sides(std::span<const i16> samples, double skipped) {
    Sound sound;
    for (auto n = 2 * static_cast<std::size_t>(skipped * listening_rate); n + 1 < samples.size(); n += 2) {
        sound.left.push_back(samples[n] / 32767.0);
        sound.right.push_back(samples[n + 1] / 32767.0);
    }
    return sound;
}

std::vector<SoundWrite> toggle(const Raster& raster, Clock half_period, u16 port, u8 low, u8 high) {
    std::vector<SoundWrite> writes(static_cast<std::size_t>(raster.clock_rate / 2 / half_period));
    for (int edge = 0; edge < std::ssize(writes); ++edge)
        writes[edge] = {edge * half_period, port, edge % 2 == 0 ? low : high};
    return writes;
}

Sound play(Synthesizer& synthesizer, const Raster& raster, std::span<const SoundWrite> writes) {
    std::vector<i16> samples;
    for (Clock start = 0; samples.size() < samples_to_hear; start += raster.length()) {
        std::vector<SoundWrite> frame;
        for (; !writes.empty() && writes.front().clock < start + raster.length(); writes = writes.subspan(1)) {
            frame.push_back({writes.front().clock - start, writes.front().port, writes.front().value});
        }
        synthesizer.render(frame, raster, samples);
    }
    return split_sides(samples, settling_seconds);
}

Sound play(const MachineType& type, const Program& program, FrameNumber skipped_frames, const LoadOptions& options) {
    const auto machine = type.create(program, options);
    while (machine->now().frame <= machine->info().boot_frames + skipped_frames) machine->run(end_of_frame, nullptr);
    const auto synthesizer = type.make_synthesizer(listening_rate);
    std::vector<SoundWrite> writes;
    std::vector<i16> samples;
    machine->listen(&writes);
    while (samples.size() < samples_to_hear) {
        machine->run(end_of_frame, nullptr);
        synthesizer->render(writes, machine->video().frame().raster, samples);
        writes.clear();
    }
    machine->listen(nullptr);
    return split_sides(samples, settling_seconds);
}

double pitch(const Signal& signal) {
    const double average = std::accumulate(signal.begin(), signal.end(), 0.0) / static_cast<double>(signal.size());
    const double margin = loudness(signal) / 2;
    std::vector<double> rises;
    bool was_low = false;
    for (std::size_t n = 1; n < signal.size(); ++n) {
        if (signal[n] < average - margin) was_low = true;
        if (!was_low || signal[n] < average) continue;
        rises.push_back(static_cast<double>(n) - (signal[n] - average) / (signal[n] - signal[n - 1]));
        was_low = false;
    }
    if (rises.size() < 2) return 0;
    return static_cast<double>(rises.size() - 1) * listening_rate / (rises.back() - rises.front());
}

double amplitude_at(const Signal& signal, double hertz) {
    constexpr double turn = 2 * std::numbers::pi;
    std::complex<double> sum;
    double weights = 0;
    for (std::size_t n = 0; n < signal.size(); ++n) {
        // A Hann window, squared: other tones leak in by far less than 16 bits can show.
        const double hann = 1 - std::cos(turn * static_cast<double>(n) / static_cast<double>(signal.size()));
        sum += signal[n] * std::polar(hann * hann, turn * hertz * static_cast<double>(n) / listening_rate);
        weights += hann * hann;
    }
    return 2 * std::abs(sum) / weights;
}

double loudness(const Signal& signal) {
    const double energy = std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0);
    return std::sqrt(energy / static_cast<double>(signal.size()));
}

}  // namespace spritescope::test
