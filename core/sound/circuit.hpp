// Plays a machine's sound writes through its chips, from one change of the output to the next.
#pragma once

#include <memory>

#include "core/sound/resampler.hpp"
#include "core/sound/synthesizer.hpp"

namespace spritescope::sound {

/// A machine's sound chips and their mixer. Time is in the raster's clocks.
class Circuit {
public:
    virtual ~Circuit() = default;

    virtual void write(u16 port, u8 value) = 0;
    /// The level stays as it is for at least this long, which is 1 or more, unless a port is written.
    virtual int quiet_clocks() const = 0;
    /// By no more than `quiet_clocks()`.
    virtual void advance(int clocks) = 0;
    virtual Stereo level() const = 0;
};

std::unique_ptr<Synthesizer> synthesize(std::unique_ptr<Circuit> circuit, int sample_rate);

}  // namespace spritescope::sound
