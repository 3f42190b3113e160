// What the debugger calls the parts of the V9938.
#pragma once

#include "core/video/video_chip.hpp"
#include "machines/msx2/v9938/sprite_table.hpp"

namespace spritescope::msx2 {

/// After the sprites, in `ChipInfo::objects`.
inline constexpr ObjectId background_layer = sprite_count;
inline constexpr ObjectId backdrop_layer = sprite_count + 1;

const ChipInfo& v9938_info();
std::string location_name(Location location);
std::string_view mode_name(Mode mode);
/// "$7600"
std::string address_text(u32 address);

}  // namespace spritescope::msx2
