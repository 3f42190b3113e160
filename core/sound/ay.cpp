#include "core/sound/ay.hpp"

#include <cmath>

namespace spritescope::sound {
namespace {

/// A tick is half a period of the highest tone.
constexpr int cycles_per_tick = 8;
constexpr int longest_period = 0xFFFF;
constexpr int ramp_steps = 32;

/// The bits of R13.
constexpr u8 hold = 1;
constexpr u8 alternate = 2;
constexpr u8 attack = 4;
constexpr u8 continues = 8;

/// The converter is logarithmic: four of the YM's 32 steps halve the output.
const std::array<float, ramp_steps> converter = []() noexcept {
    std::array<float, ramp_steps> levels{};
    for (int step = 1; step < ramp_steps; ++step) levels[step] = std::exp2(static_cast<float>(step - 31) / 4);
    return levels;
}();

/// The step of the 32 that a four-bit amplitude stands for.
constexpr unsigned widen_amplitude(unsigned four_bits) {
    return four_bits == 0 ? 0 : four_bits * 2 + 1;
}

/// A period of 0 works as 1.
constexpr int period_of(unsigned value) {
    return static_cast<int>(std::max(value, 1U));
}

}  // namespace

Ay::Ay(int clocks_per_cycle) : prescaler_{clocks_per_cycle * cycles_per_tick} {
    reset();
}

void Ay::reset() {
    for (unsigned number = 0; number < register_count; ++number) write(number, 0);
}

void Ay::write(unsigned number, u8 value) {
    registers_[number % register_count] = value;
    for (int channel = 0; channel < channels; ++channel) {
        tones_[channel].period = period_of(bits(word_at(registers_, tone_period + 2 * channel), 11, 0));
    }
    noise_.period = 2 * period_of(bits(registers_[noise_period], 4, 0));
    envelope_.period = period_of(word_at(registers_, envelope_period));
    if (number % register_count == envelope_shape) envelope_step_ = envelope_.count = 0;
}

bool Ay::envelope_repeats() const {
    return (registers_[envelope_shape] & (continues | hold)) == continues;
}

bool Ay::envelope_is_held() const {
    return envelope_step_ >= ramp_steps && !envelope_repeats();
}

int Ay::envelope_level() const {
    const u8 shape = registers_[envelope_shape];
    const bool turned = envelope_step_ >= ramp_steps && (shape & alternate) != 0;
    const bool rising = ((shape & attack) != 0) != turned;
    if (envelope_is_held()) return rising && (shape & continues) != 0 ? ramp_steps - 1 : 0;
    const int along = envelope_step_ % ramp_steps;
    return rising ? along : ramp_steps - 1 - along;
}

int Ay::quiet_clocks() const {
    int ticks = longest_period;
    for (int channel = 0; channel < channels; ++channel) {
        if (!follows_envelope(channel) && fixed_amplitude(channel) == 0) continue;
        if (tone_enabled(channel)) ticks = std::min(ticks, tones_[channel].ticks_left());
        if (noise_enabled(channel)) ticks = std::min(ticks, noise_.ticks_left());
        if (follows_envelope(channel) && !envelope_is_held()) ticks = std::min(ticks, envelope_.ticks_left());
    }
    return prescaler_.ticks_left() + (ticks - 1) * prescaler_.period;
}

void Ay::advance(int clocks) {
    const int ticks = prescaler_.advance(clocks);
    if (ticks == 0) return;
    for (int channel = 0; channel < channels; ++channel) {
        if (tones_[channel].advance(ticks) % 2 != 0) tone_outputs_[channel] = !tone_outputs_[channel];
    }
    for (int steps = noise_.advance(ticks); steps > 0; --steps) noise_bits_.step();
    const int step = envelope_step_ + envelope_.advance(ticks);
    envelope_step_ = envelope_repeats() ? step % (2 * ramp_steps) : std::min(step, ramp_steps);
}

float Ay::level(int channel) const {
    // A source that is switched off counts as high, which lets programs play samples through the amplitude alone.
    if (tone_enabled(channel) && !tone_outputs_[channel]) return 0;
    if (noise_enabled(channel) && !noise_bits_.output()) return 0;
    if (!follows_envelope(channel)) return converter[widen_amplitude(fixed_amplitude(channel))];
    return converter[type_ == Type::ym2149 ? envelope_level() : widen_amplitude(envelope_level() / 2)];
}

}  // namespace spritescope::sound
