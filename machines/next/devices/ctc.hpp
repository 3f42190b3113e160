// The counter and timer circuit: four channels at 28 MHz, each of which clocks the next.
#pragma once

#include <array>

#include "core/video/beam.hpp"

namespace spritescope::next {

class Ctc {
public:
    static constexpr int channel_count = 4;
    /// A bit for each channel.
    using Channels = unsigned;

    /// When a timer next reaches zero.
    Clock next() const;
    /// Does that, and returns the channels that reached zero.
    Channels expire();

    Channels write(int number, u8 value, Clock clock);
    u8 read(int number, Clock clock) const;

    Channels interrupts_enabled() const;
    void enable_interrupts(Channels channels);
    void end_frame(Clock length);

private:
    enum class Phase : u8 { reset, needs_constant, needs_trigger, running };

    struct Channel {
        Clock zero_at = end_of_frame;  ///< of a running timer
        u8 control = 0;
        u8 constant = 0;
        u8 count = 0;  ///< of all but a running timer
        Phase phase = Phase::reset;

        int prescaler() const;
        u8 count_at(Clock clock) const;
        void count_from(u8 value, Clock clock);
    };

    Channels write_control(int number, u8 value, Clock clock);
    Channels trigger(int number, Clock clock);

    std::array<Channel, channel_count> channels_;
};

}  // namespace spritescope::next
