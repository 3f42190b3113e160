#include "machines/next/devices/ctc.hpp"

#include <algorithm>

#include "machines/next/timing.hpp"

namespace spritescope::next {
namespace {

namespace ctc_control {
constexpr u8 interrupt = 0x80;
constexpr u8 counter = 0x40;
constexpr u8 prescale_256 = 0x20;
constexpr u8 rising_edge = 0x10;
constexpr u8 waits_for_trigger = 0x08;
constexpr u8 constant_follows = 0x04;
constexpr u8 reset = 0x02;
constexpr u8 is_control = 0x01;
}  // namespace ctc_control

}  // namespace

int Ctc::Channel::prescaler() const {
    return control & ctc_control::prescale_256 ? 256 : 16;
}

u8 Ctc::Channel::count_at(Clock clock) const {
    return zero_at == end_of_frame ? count : static_cast<u8>((zero_at - clock + prescaler() - 1) / prescaler());
}

void Ctc::Channel::count_from(u8 value, Clock clock) {
    phase = Phase::running;
    count = value;
    zero_at = control & ctc_control::counter ? end_of_frame : clock + (value == 0 ? 256 : value) * prescaler();
}

Clock Ctc::next() const {
    return std::ranges::min_element(channels_, {}, &Channel::zero_at)->zero_at;
}

Ctc::Channels Ctc::expire() {
    Channel& channel = *std::ranges::min_element(channels_, {}, &Channel::zero_at);
    const auto number = static_cast<int>(&channel - channels_.data());
    const Clock clock = channel.zero_at;
    channel.count_from(channel.constant, clock);
    return 1U << number | trigger((number + 1) % channel_count, clock);
}

/// An edge at a channel's input, which ripples on for at most one round.
Ctc::Channels Ctc::trigger(int number, Clock clock) {
    Channels at_zero = 0;
    for (; !bit(at_zero, number); number = (number + 1) % channel_count) {
        Channel& channel = channels_[number];
        if (channel.phase == Phase::needs_trigger) {
            channel.count_from(channel.constant, clock);
            break;
        }
        if (channel.phase != Phase::running || !(channel.control & ctc_control::counter) || --channel.count != 0) break;
        channel.count = channel.constant;
        at_zero |= 1U << number;
    }
    return at_zero;
}

Ctc::Channels Ctc::write(int number, u8 value, Clock clock) {
    Channel& channel = channels_[number];
    if (!(channel.control & ctc_control::constant_follows)) {
        return value & ctc_control::is_control ? write_control(number, value, clock) : 0;
    }
    channel.control &= ~ctc_control::constant_follows;
    channel.constant = value;
    if (channel.phase == Phase::running) return 0;
    if ((channel.control & (ctc_control::counter | ctc_control::waits_for_trigger)) == ctc_control::waits_for_trigger) {
        channel.phase = Phase::needs_trigger;
        channel.count = value;
    } else {
        channel.count_from(value, clock);
    }
    return 0;
}

Ctc::Channels Ctc::write_control(int number, u8 value, Clock clock) {
    Channel& channel = channels_[number];
    const u8 count = channel.count_at(clock);
    const u8 changed = channel.control ^ value;
    channel.control = value;
    if (value & ctc_control::reset || channel.phase == Phase::reset) {
        channel = {end_of_frame, value, channel.constant, channel.constant,
                   value & ctc_control::constant_follows ? Phase::needs_constant : Phase::reset};
        return 0;
    }
    if (channel.phase == Phase::running && changed & (ctc_control::counter | ctc_control::prescale_256)) {
        channel.count_from(count, clock);
    }
    // Choosing the other edge is itself an edge.
    return changed & ctc_control::rising_edge ? trigger(number, clock) : 0;
}

u8 Ctc::read(int number, Clock clock) const {
    return channels_[number].count_at(clock);
}

Ctc::Channels Ctc::interrupts_enabled() const {
    Channels enabled = 0;
    for (int number = 0; number < channel_count; ++number) {
        if (channels_[number].control & ctc_control::interrupt) enabled |= 1U << number;
    }
    return enabled;
}

void Ctc::enable_interrupts(Channels channels) {
    for (int number = 0; number < channel_count; ++number) {
        u8& control = channels_[number].control;
        control = (control & ~ctc_control::interrupt) | (bit(channels, number) ? ctc_control::interrupt : 0);
    }
}

void Ctc::end_frame(Clock length) {
    for (Channel& channel : channels_) channel.zero_at = in_next_frame(channel.zero_at, length);
}

}  // namespace spritescope::next
