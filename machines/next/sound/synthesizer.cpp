// The Next's mixer: three AYs, the beeper and four DACs, in the proportions of the FPGA design.
#include "core/sound/circuit.hpp"
#include "machines/next/sound/ports.hpp"
#include "machines/next/sound/turbo_sound.hpp"
#include "machines/next/type.hpp"

namespace spritescope::next {
namespace {

class NextAudio final : public sound::Circuit {
public:
    void write(u16 port, u8 value) override {
        const auto among = [&](u16 first, int count) { return port >= first && port < first + count; };
        if (among(sound_port::ay, 16 * TurboSound::chip_count)) {
            turbo_sound_.write((port - sound_port::ay) / 16, (port - sound_port::ay) % 16, value);
        } else if (among(sound_port::ay_select, TurboSound::chip_count)) {
            turbo_sound_.select(port - sound_port::ay_select, value);
        } else if (among(sound_port::dac, dac_count)) {
            if (dacs_enabled_) dacs_[port - sound_port::dac] = value - dac_rest;
        } else {
            write_single_port(port, value);
        }
    }

    int quiet_clocks() const override { return turbo_sound_.quiet_clocks(); }
    void advance(int clocks) override { turbo_sound_.advance(clocks); }

    sound::Stereo level() const override {
        const auto mix = [&](float ay, int dacs) {
            return (ay * ay_weight + static_cast<float>(beeper_ + dacs * dac_weight)) / full_scale;
        };
        const sound::Stereo ay = turbo_sound_.level();
        return {mix(ay.left, dacs_[0] + dacs_[1]), mix(ay.right, dacs_[2] + dacs_[3])};
    }

private:
    static constexpr int dac_count = 4;
    static constexpr int dac_rest = 0x80;
    static constexpr int ear_weight = 512;
    static constexpr int mic_weight = 128;
    static constexpr int ay_weight = 255;
    static constexpr int dac_weight = 4;
    /// Half the span of all sources together, since the output swings to both sides of its average.
    static constexpr float full_scale = 2560;

    void write_single_port(u16 port, u8 value) {
        switch (port) {
        case sound_port::beeper: beeper_ = (bit(value, 4) ? ear_weight : 0) + (bit(value, 3) ? mic_weight : 0); break;
        case sound_port::peripheral_2: turbo_sound_.set_peripheral_2(value); break;
        case sound_port::peripheral_3:
            turbo_sound_.set_peripheral_3(value);
            dacs_enabled_ = bit(value, 3);
            if (!dacs_enabled_) dacs_ = {};
            break;
        case sound_port::peripheral_4: turbo_sound_.set_peripheral_4(value); break;
        default: break;
        }
    }

    TurboSound turbo_sound_;
    int beeper_ = 0;
    std::array<int, dac_count> dacs_{};  ///< from their resting value
    bool dacs_enabled_ = true;
};

}  // namespace

std::unique_ptr<Synthesizer> make_synthesizer(int sample_rate) {
    return sound::synthesize(std::make_unique<NextAudio>(), sample_rate);
}

}  // namespace spritescope::next
