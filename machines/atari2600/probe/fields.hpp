// The TIA's registers and objects as decoded fields.
#pragma once

#include "machines/atari2600/probe/object_state.hpp"

namespace spritescope::atari2600 {

/// The bit fields of any TIA register; the first is the one that matters most.
std::vector<Field> register_fields(int address, u8 value);

std::vector<Field> object_fields(const ObjectState& state);

}  // namespace spritescope::atari2600
