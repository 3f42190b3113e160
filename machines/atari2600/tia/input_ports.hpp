// The TIA's six inputs: four paddle capacitors and two fire buttons.
#pragma once

#include <array>

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {

class InputPorts {
public:
    /// 0 is no paddle, and never charges. From 1 (anticlockwise) to 255 (clockwise) the charge is ever quicker.
    void set_paddle(int number, u8 position) { paddles_[number] = position; }

    void set_fire(int port, bool pressed) {
        const u8 mask = 1 << port;
        pressed_ = pressed ? pressed_ | mask : pressed_ & ~mask;
        latch();
    }

    void write_vblank(u8 value, i64 cycle) {
        if (dumped_) charging_since_ = cycle;
        dumped_ = bit(value, dump_bit);
        latching_ = bit(value, latch_bit);
        latch();
    }

    /// Only bit 7 is driven.
    u8 read(u8 address, i64 cycle) const {
        bool high = false;
        if (address <= reg::inpt3) {
            high = charged(paddles_[address - reg::inpt0], cycle);
        } else if (address <= reg::inpt5) {
            high = !bit(held_, address - reg::inpt4);
        }
        return high ? 0x80 : 0;
    }

private:
    /// Through the paddle's full megohm.
    static constexpr int longest_charge = 380 * cycles_per_line;

    void latch() { held_ = latching_ ? held_ | pressed_ : pressed_; }

    bool charged(u8 position, i64 cycle) const {
        return position != 0 && !dumped_ && cycle - charging_since_ > longest_charge * (256 - position) / 255;
    }

    i64 charging_since_ = 0;
    std::array<u8, 4> paddles_{};
    u8 pressed_ = 0;
    u8 held_ = 0;
    bool dumped_ = false;
    bool latching_ = false;
};

}  // namespace spritescope::atari2600
