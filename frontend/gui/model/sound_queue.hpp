// Carries sound from the emulation, which makes it a frame at a time, to a device with a clock of its own.
#pragma once

#include <array>
#include <deque>

#include "core/base/bytes.hpp"

namespace spritescope::gui {

/// Samples are left and right in turn. Every start, stop and change of volume is a short fade, so none clicks.
class SoundQueue {
public:
    static constexpr int sample_rate = 48000;

    void push(std::span<const i16> samples);
    void pull(std::span<i16> samples);
    void clear();
    void set_volume(float volume) { volume_ = volume; }

    /// The factor, within 1% of 1, by which the emulation should change its pace to keep the queue at its level.
    double speed() const;
    double seconds_queued() const { return static_cast<double>(queue_.size()) / sample_rate; }
    bool silent() const;

private:
    using Pair = std::array<float, 2>;

    Pair next();

    std::deque<std::array<i16, 2>> queue_;
    double wanted_seconds_ = 0.06;  ///< grows whenever the host is too busy to keep the queue filled
    double usual_seconds_ = 0;
    bool playing_ = false;
    float volume_ = 1;
    float gain_ = 0;
    Pair last_{};
    Pair tail_{};  ///< the last sample before a break, dying away
};

}  // namespace spritescope::gui
