// The sound of Konami's SCC (051649): five channels that each play a wave of 32 signed bytes.
// The cartridge keeps the copy of the waves that a program can read.
#pragma once

#include <array>

#include "core/sound/counters.hpp"

namespace spritescope::msx2 {

class Scc {
public:
    /// Time is counted in the caller's clocks, `clocks_per_cycle` of them to a cycle of the CPU's.
    explicit Scc(int clocks_per_cycle) : clocks_per_cycle_(clocks_per_cycle) {}

    /// `address` is the offset from 0x9800.
    void write(u8 address, u8 value);

    /// The output changes no sooner than this, unless a register is written.
    int quiet_clocks() const;
    void advance(int clocks);
    /// The sum of the channels, each from -120 to 119.
    int level() const;

private:
    static constexpr int channel_count = 5;
    static constexpr int wave_count = 4;  ///< the last two channels share one
    static constexpr int wave_length = 32;

    struct Channel {
        u16 period = 0;  ///< as written
        u8 volume = 0;
        bool running = false;
        sound::Divider divider;
        int position = 0;
        int output = 0;  ///< latched at each step, so a new volume or wave waits for the next
    };

    bool enabled(int channel) const { return bit(enables_, channel); }
    void write_wave(u8 address, u8 value);
    void write_control(unsigned number, u8 value);
    void set_period(int number, unsigned period);
    void latch(int number);

    int clocks_per_cycle_;
    std::array<std::array<i8, wave_length>, wave_count> waves_{};
    std::array<Channel, channel_count> channels_{};
    u8 enables_ = 0;
    u8 deformation_ = 0;
};

}  // namespace spritescope::msx2
