// The General Instrument AY-3-8910 and Yamaha's YM2149: three square waves, one noise and one envelope generator.
// Only the sound is here. A machine keeps the registers that its program can read, and the two I/O ports.
#pragma once

#include <array>

#include "core/sound/counters.hpp"

namespace spritescope::sound {

class Ay {
public:
    static constexpr int channels = 3;

    /// The YM's envelope has 32 levels, and the AY's 16.
    enum class Type { ym2149, ay8910 };

    /// Time is counted in the caller's clocks, `clocks_per_cycle` of them to a cycle of the chip's own.
    explicit Ay(int clocks_per_cycle);

    void set_type(Type type) { type_ = type; }
    /// Clears the registers, as the RESET pin does.
    void reset();
    void write(unsigned number, u8 value);

    /// No output changes sooner than this, unless a register is written.
    int quiet_clocks() const;
    void advance(int clocks);
    /// From 0 to 1.
    float level(int channel) const;

private:
    enum Register : u8 {
        tone_period = 0,
        noise_period = 6,
        mixer = 7,
        amplitude = 8,
        envelope_period = 11,
        envelope_shape = 13,
        register_count = 16,
    };

    bool tone_enabled(int channel) const { return !bit(registers_[mixer], channel); }
    bool noise_enabled(int channel) const { return !bit(registers_[mixer], channels + channel); }
    bool follows_envelope(int channel) const { return bit(registers_[amplitude + channel], 4); }
    unsigned fixed_amplitude(int channel) const { return bits(registers_[amplitude + channel], 3, 0); }
    bool envelope_repeats() const;
    bool envelope_is_held() const;
    int envelope_level() const;

    Type type_ = Type::ym2149;
    std::array<u8, register_count> registers_{};
    Divider prescaler_;
    std::array<Divider, channels> tones_{};
    std::array<bool, channels> tone_outputs_{};
    Divider noise_;
    PolynomialCounter<17, 3> noise_bits_;
    Divider envelope_;
    int envelope_step_ = 0;  ///< counts through two ramps, after which every shape holds or repeats
};

}  // namespace spritescope::sound
