// The TIA's two channels, whose pins are tied together.
#include <array>

#include "core/sound/circuit.hpp"
#include "machines/atari2600/sound/channel.hpp"
#include "machines/atari2600/sound/ports.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {
namespace {

class TiaAudio final : public sound::Circuit {
public:
    void write(u16 port, u8 value) override {
        switch (port) {
        case sound_port::audc0:
        case sound_port::audc1: channels_[port - sound_port::audc0].set_control(value); break;
        case sound_port::audf0:
        case sound_port::audf1: channels_[port - sound_port::audf0].set_frequency(value); break;
        case sound_port::audv0:
        case sound_port::audv1: channels_[port - sound_port::audv0].set_volume(value); break;
        default: break;
        }
    }

    int quiet_clocks() const override { return half_line_.ticks_left(); }

    void advance(int clocks) override {
        if (half_line_.advance(clocks) == 0) return;
        for (AudioChannel& channel : channels_) channel.tick();
    }

    /// Each unit of volume is 30 kilohms to ground against a shared pull-up of one, so loud sounds compress each other.
    sound::Stereo level() const override {
        const auto units = static_cast<float>(channels_[0].level() + channels_[1].level());
        const float mixed = units / (units + 30);
        return {mixed, mixed};
    }

private:
    sound::Divider half_line_{114};
    std::array<AudioChannel, 2> channels_{};
};

}  // namespace

std::unique_ptr<Synthesizer> make_synthesizer(int sample_rate) {
    return sound::synthesize(std::make_unique<TiaAudio>(), sample_rate);
}

}  // namespace spritescope::atari2600
