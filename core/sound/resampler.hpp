// Turns a level that jumps at exact clocks into samples. Each jump is drawn as a band-limited step, so the overtones
// of square waves that lie above half the sample rate are removed instead of folding back as other pitches.
#pragma once

#include "core/video/beam.hpp"

namespace spritescope::sound {

/// 1 is full scale.
struct Stereo {
    float left = 0;
    float right = 0;
    friend bool operator==(const Stereo&, const Stereo&) = default;
};

class Resampler {
public:
    /// The samples over which a step is spread. The sound is late by half as many.
    static constexpr int taps = 48;

    explicit Resampler(int sample_rate);

    void begin_frame(double clock_rate, Clock length);
    /// `clock` lies between 0 and the frame's length.
    void set_level(Clock clock, Stereo level);
    /// Appends left and right in turn, with any steady offset taken out. The part of a sample that is left over
    /// goes to the next frame, so the count never drifts from the clock.
    void end_frame(std::vector<i16>& samples);

private:
    struct Side {
        std::vector<float> changes;  ///< from each sample to the next
        double output = 0;
    };

    i16 next_sample(Side& side, std::size_t index) const;

    int sample_rate_;
    double retention_;  ///< what the output keeps of its value from one sample to the next
    double samples_per_clock_ = 0;
    double start_ = 0;  ///< of the frame, in samples; less than 1
    double end_ = 0;
    Stereo level_;
    Side left_;
    Side right_;
};

}  // namespace spritescope::sound
