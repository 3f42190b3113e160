// The interrupt controller. It either pulses INT, as a Spectrum does, or holds requests in a daisy chain for IM 2.
#pragma once

#include <bit>
#include <optional>

#include "machines/next/timing.hpp"

namespace spritescope::next {

/// A bit for each source, at its place in the chain, which is also its vector.
using InterruptSources = u32;

namespace interrupt {
inline constexpr InterruptSources line = 1U << 0;
inline constexpr int first_ctc = 3;
inline constexpr InterruptSources frame = 1U << 11;

/// Several registers have the line interrupt in bit 1 and the frame's in bit 0.
constexpr InterruptSources of_raster(unsigned two_bits) {
    return (bit(two_bits, 1) ? line : 0) | (bit(two_bits, 0) ? frame : 0);
}
constexpr u8 raster_bits(InterruptSources sources) {
    return (sources & line ? 2 : 0) | (sources & frame ? 1 : 0);
}
}  // namespace interrupt

class Interrupts {
public:
    /// What has asked since the program last cleared it, or is still being served.
    InterruptSources status() const { return status_ | requests_ | in_service_; }
    InterruptSources outstanding() const { return requests_ | in_service_; }
    int cpu_mode() const { return cpu_mode_; }
    bool pulsing(Clock clock) const { return clock < pulse_end_; }
    bool requested(Clock clock) const { return pulsing(clock) || first_in_chain() != 0; }

    void clear_status(InterruptSources sources) { status_ &= ~sources; }
    void set_cpu_mode(int mode) { cpu_mode_ = mode; }

    void set_chained(bool chained) {
        chained_ = chained ? 1 : 0;
        if (!chained) requests_ = in_service_ = 0;
    }

    void raise(InterruptSources sources, InterruptSources enabled, Clock clock, Clock pulse_length) {
        status_ |= sources;
        sources &= enabled;
        if (chained_ != 0) {
            requests_ |= sources & ~in_service_;
            // The frame interrupt alone still reaches a CPU that is not in IM 2.
            sources &= cpu_mode_ == 2 ? 0 : interrupt::frame;
        }
        if (sources == 0 || pulsing(clock)) return;
        pulse_end_ = clock + pulse_length;
        pulse_sources_ = sources;
    }

    struct Taken {
        InterruptSources source;
        std::optional<int> vector;  ///< none after a pulse, when nothing drives the bus
    };

    Taken acknowledge() {
        const InterruptSources source = first_in_chain();
        if (source == 0) return {pulse_sources_, std::nullopt};
        requests_ &= ~source;
        in_service_ |= source;
        return {source, std::countr_zero(source)};
    }

    /// RETI.
    void finish_service() {
        if (cpu_mode_ == 2) in_service_ &= in_service_ - 1;
    }

    void end_frame(Clock length) { pulse_end_ = in_next_frame(pulse_end_, length); }

private:
    /// The request that no earlier source holds up.
    InterruptSources first_in_chain() const { return cpu_mode_ == 2 ? outstanding() & -outstanding() & requests_ : 0; }

    InterruptSources status_ = 0;
    InterruptSources requests_ = 0;
    InterruptSources in_service_ = 0;
    InterruptSources pulse_sources_ = 0;
    Clock pulse_end_ = 0;
    int chained_ = 0;
    int cpu_mode_ = 0;
};

}  // namespace spritescope::next
