#include "machines/atari2600/sound/channel.hpp"

namespace spritescope::atari2600 {

void AudioChannel::set_control(u8 audc) {
    gate_ = static_cast<Gate>(bits(audc, 1, 0));
    generator_ = static_cast<Generator>(bits(audc, 3, 2));
}

void AudioChannel::tick() {
    // The divider looks for equality, so an AUDF below its count sends it the long way round.
    if (divider_ != frequency_) {
        divider_ = bits(divider_ + 1, 4, 0);
        return;
    }
    divider_ = 0;
    if (gate_is_open()) pulse();
    poly5_.step();
}

bool AudioChannel::gate_is_open() const {
    switch (gate_) {
    // Two of the 31 states match, 13 and 18 steps apart, which is why the "pure" low tones are lopsided.
    case Gate::divide_by_31: return bits(poly5_.state, 4, 1) == 1;
    case Gate::five_bit_poly: return poly5_.output();
    default: return true;
    }
}

void AudioChannel::pulse() {
    poly4_.step();
    poly9_.step();
    sampled_poly5_ = poly5_.output();
    pulses_ = (pulses_ + 1) % 6;
}

bool AudioChannel::high() const {
    // Gate 0 joins the two polynomial counters into one: AUDC 0 jams it, and AUDC 8 makes it nine bits long.
    const bool joined = gate_ == Gate::open;
    switch (generator_) {
    case Generator::four_bit_poly: return joined || poly4_.output();
    case Generator::divide_by_2: return pulses_ % 2 != 0;
    case Generator::five_bit_poly: return joined ? poly9_.output() : sampled_poly5_;
    default: return pulses_ >= 3;
    }
}

}  // namespace spritescope::atari2600
