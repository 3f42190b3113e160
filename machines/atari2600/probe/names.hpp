// The TIA as the debugger lists it: objects, memories and the names of registers.
#pragma once

#include "core/video/video_chip.hpp"
#include "machines/atari2600/tia/addresses.hpp"

namespace spritescope::atari2600 {

/// Addressed as `reg` is.
inline constexpr MemoryId tia_memory = 0;
/// Not on the chip: each object's x, worked out from its counter, so that it can be edited.
inline constexpr MemoryId position_memory = 1;

constexpr Location tia_location(int address) {
    return {tia_memory, static_cast<u32>(address)};
}

const ChipInfo& tia_info();
const std::string& object_name(ObjectId id);
std::string register_name(int address);
std::string location_name(Location location);

}  // namespace spritescope::atari2600
