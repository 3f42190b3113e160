// The 6532 RIOT: 128 bytes of RAM, the interval timer, and the ports for the joysticks and the console's switches.
#pragma once

#include <array>

#include "core/base/bytes.hpp"

namespace spritescope::atari2600 {

/// The timer is kept as the cycle in which it passes zero, so that it needs no ticks.
class RiotTimer {
public:
    bool flag(i64 cycle) const { return cycle >= expiry_; }
    u8 value(i64 cycle) const { return flag(cycle) ? ~(cycle - expiry_) : (expiry_ - 1 - cycle) / interval_; }

    void start(u8 count, int interval, i64 cycle);
    /// Reading INTIM clears the flag, and the interval applies again in its old phase.
    void acknowledge(i64 cycle);

private:
    /// In this one cycle the flag cannot be cleared.
    bool wraps(i64 cycle) const { return flag(cycle) && value(cycle) == 0xFF; }

    i64 interval_ = 1024;
    i64 first_step_ = 1;
    i64 expiry_ =
        first_step_ + 0x80 * interval_;  ///< any count will do, but programs seed their dice with a non-zero one
};

class Riot {
public:
    static constexpr u16 swcha = 0x280;
    static constexpr u16 swacnt = 0x281;
    static constexpr u16 swchb = 0x282;
    static constexpr u16 swbcnt = 0x283;
    static constexpr u16 intim = 0x284;
    static constexpr u16 timint = 0x285;

    enum class Port : u8 { a, b };

    std::array<u8, 128> ram{};

    u8 peek(u16 address, i64 cycle) const;
    u8 read(u16 address, i64 cycle);
    void write(u16 address, u8 value, i64 cycle);

    /// The levels that the joysticks or the switches put on a port's pins.
    void set_pins(Port port, u8 levels);
    /// Whether the program has ever made outputs of the controller pins.
    bool drove_controllers() const { return drove_controllers_; }

private:
    u8 port_a() const { return pins_a_ & (output_a_ | ~direction_a_); }
    void watch_pa7(u8 before);

    RiotTimer timer_;
    u8 pins_a_ = 0xFF;
    u8 pins_b_ = 0xFF;
    u8 output_a_ = 0;
    u8 output_b_ = 0;
    u8 direction_a_ = 0;
    u8 direction_b_ = 0;
    u8 pa7_ = 0;  ///< the edge detector: `pa7_flag` and `pa7_rising`
    bool drove_controllers_ = false;
};

}  // namespace spritescope::atari2600
