// One of the TIA's two audio circuits: a frequency divider, a noise-tone generator and a volume.
// The waveforms are the chip's. Where in its cycle a waveform starts after AUDC changes is not.
#pragma once

#include "core/sound/counters.hpp"

namespace spritescope::atari2600 {

class AudioChannel {
public:
    void set_control(u8 audc);
    void set_frequency(u8 audf) { frequency_ = bits(audf, 4, 0); }
    void set_volume(u8 audv) { volume_ = bits(audv, 3, 0); }

    /// Twice a line.
    void tick();
    /// From 0 to 15.
    unsigned level() const { return high() ? volume_ : 0; }

private:
    /// AUDC's bits 1-0: which of the divider's pulses reach the generator.
    enum class Gate { open, also_open, divide_by_31, five_bit_poly };
    /// AUDC's bits 3-2: what a pulse does there.
    enum class Generator { four_bit_poly, divide_by_2, five_bit_poly, divide_by_6 };

    bool gate_is_open() const;
    void pulse();
    bool high() const;

    Gate gate_ = Gate::open;
    Generator generator_ = Generator::four_bit_poly;
    unsigned frequency_ = 0;
    unsigned volume_ = 0;

    unsigned divider_ = 0;
    sound::PolynomialCounter<4, 1> poly4_;
    sound::PolynomialCounter<5, 2> poly5_;
    sound::PolynomialCounter<9, 4> poly9_;
    bool sampled_poly5_ = false;
    unsigned pulses_ = 0;  ///< modulo 6
};

}  // namespace spritescope::atari2600
