#pragma once

#include "core/video/beam.hpp"

namespace spritescope {

/// Machines only log these, so a run that nobody listens to pays nothing for sound.
struct SoundWrite {
    Clock clock = 0;  ///< in the frame that `Machine::run` was running; the last few may pass its length
    u16 port = 0;     ///< as the machine's sound/ports.hpp numbers them
    u8 value = 0;
};

}  // namespace spritescope
