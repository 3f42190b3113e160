// Measures sound as an instrument would, from the samples alone.
#pragma once

#include "core/machine/machine_type.hpp"
#include "core/sound/synthesizer.hpp"

namespace spritescope::test {

inline constexpr int listening_rate = 48000;

/// One side's samples; 1 is full scale.
using Signal = std::vector<double>;

struct Sound {
    Signal left;
    Signal right;
};

/// Leaves out the first `skipped` seconds.
Sound split_sides(std::span<const i16> samples, double skipped = 0);

/// Half a second of writes to one port, `low` and `high` in turn.
std::vector<SoundWrite> toggle(const Raster& raster, Clock half_period, u16 port, u8 low, u8 high);

/// A quarter of a second of what the writes lead to, once the jump of their start has died away.
/// Their clocks count from the first frame's start and may lie in any frame.
Sound play(Synthesizer& synthesizer, const Raster& raster, std::span<const SoundWrite> writes);
/// The same for a program. Listening starts `skipped_frames` after the firmware has started it.
Sound play(const MachineType& type, const Program& program, FrameNumber skipped_frames,
           const LoadOptions& options = {});

/// In hertz, from the times at which the signal rises through its average.
double pitch(const Signal& signal);
/// The peak of the sine wave of that frequency within the signal.
double amplitude_at(const Signal& signal, double hertz);
/// The root mean square.
double loudness(const Signal& signal);

}  // namespace spritescope::test
