#include "machines/msx2/sound/scc.hpp"

#include <limits>

namespace spritescope::msx2 {
namespace {

constexpr u8 scc_controls = 0x80;
constexpr u8 scc_controls_end = 0xA0;
constexpr u8 scc_deformation = 0xE0;

/// Among the sixteen controls, which begin with two bytes of period for each channel.
constexpr unsigned first_volume = 10;
constexpr unsigned channel_enables = 15;

/// The bits of the deformation register.
constexpr u8 four_bit_period = 0x01;
constexpr u8 eight_bit_period = 0x02;
constexpr u8 period_restarts_wave = 0x20;
constexpr u8 lock_all_waves = 0x40;
constexpr u8 lock_last_wave = 0x80;

/// A channel stands still at any shorter one.
constexpr unsigned shortest_period = 9;

}  // namespace

void Scc::write(u8 address, u8 value) {
    if (address < scc_controls) {
        write_wave(address, value);
    } else if (address < scc_controls_end) {
        write_control(bits(address, 3, 0), value);
    } else if (address >= scc_deformation) {
        deformation_ = value;
    }
}

void Scc::write_wave(u8 address, u8 value) {
    const int wave = address / wave_length;
    const int locks = wave == wave_count - 1 ? lock_all_waves | lock_last_wave : lock_all_waves;
    if ((deformation_ & locks) == 0) waves_[wave][address % wave_length] = static_cast<i8>(value);
}

void Scc::write_control(unsigned number, u8 value) {
    if (number == channel_enables) {
        enables_ = value;
    } else if (number >= first_volume) {
        channels_[number - first_volume].volume = bits(value, 3, 0);
    } else {
        const int channel = static_cast<int>(number / 2);
        const unsigned old = channels_[channel].period;
        set_period(channel, bit(number, 0) ? bits(value, 3, 0) << 8 | bits(old, 7, 0) : bits(old, 11, 8) << 8 | value);
    }
}

/// The current byte starts again, which sample players use to move a channel by hand.
void Scc::set_period(int number, unsigned period) {
    Channel& channel = channels_[number];
    channel.period = period;
    if ((deformation_ & eight_bit_period) != 0) {
        period = bits(period, 7, 0);
    } else if ((deformation_ & four_bit_period) != 0) {
        period = bits(period, 11, 8);
    }
    channel.running = period >= shortest_period;
    channel.divider = {static_cast<int>(period + 1) * clocks_per_cycle_};
    if ((deformation_ & period_restarts_wave) != 0) channel.position = 0;
    latch(number);
}

/// The product's low four bits are dropped before the channels are added.
void Scc::latch(int number) {
    Channel& channel = channels_[number];
    channel.output = waves_[std::min(number, wave_count - 1)][channel.position] * channel.volume >> 4;
}

int Scc::quiet_clocks() const {
    int clocks = std::numeric_limits<int>::max();
    for (int number = 0; number < channel_count; ++number) {
        const Channel& channel = channels_[number];
        const bool audible = enabled(number) && (channel.volume != 0 || channel.output != 0);
        if (audible && channel.running) clocks = std::min(clocks, channel.divider.ticks_left());
    }
    return clocks;
}

void Scc::advance(int clocks) {
    for (int number = 0; number < channel_count; ++number) {
        Channel& channel = channels_[number];
        const int steps = channel.running ? channel.divider.advance(clocks) : 0;
        if (steps == 0) continue;
        channel.position = (channel.position + steps) % wave_length;
        latch(number);
    }
}

int Scc::level() const {
    int sum = 0;
    for (int number = 0; number < channel_count; ++number) sum += enabled(number) ? channels_[number].output : 0;
    return sum;
}

}  // namespace spritescope::msx2
