// The host's sound device.
#pragma once

#include "frontend/gui/model/sound_queue.hpp"

namespace spritescope::gui {

/// With no device it takes nothing and stays silent.
class Speaker {
public:
    Speaker();
    Speaker(const Speaker&) = delete;
    Speaker& operator=(const Speaker&) = delete;
    ~Speaker();

    /// 0 if there is no device.
    int sample_rate() const { return device_ == 0 ? 0 : SoundQueue::sample_rate; }

    /// `volume` is from 0 to 1.
    void play(std::span<const i16> samples, float volume);
    /// Fades out; once that is over, a further call lets the device sleep.
    void hush();
    /// See `SoundQueue::speed`.
    double speed() const;

private:
    SoundQueue queue_;
    u32 device_ = 0;
};

}  // namespace spritescope::gui
