#pragma once

#include "core/sound/sound_write.hpp"

namespace spritescope {

/// Turns a machine's sound writes into samples. It is no part of the machine's state.
class Synthesizer {
public:
    virtual ~Synthesizer() = default;

    /// Appends one frame's sound to `samples`, left and right in turn.
    virtual void render(std::span<const SoundWrite> writes, const Raster& raster, std::vector<i16>& samples) = 0;
};

}  // namespace spritescope
