// A sprite's attributes and colour table, decoded.
#pragma once

#include "core/video/field.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

std::vector<Field> sprite_fields(const SpriteTable& table, int sprite);
/// The colour table row by row, and the addresses that the chip really reads.
std::vector<FieldTable> sprite_details(const SpriteTable& table, int sprite);
std::vector<std::string> sprite_notes(const V9938& vdp, int sprite);
/// Without EC's shift. Colour 0 is drawn, so that the shape can be seen.
Bitmap sprite_picture(const V9938& vdp, int sprite);

/// In the first column of a dot.
Colour sprite_colour(const V9938& vdp, unsigned code);

}  // namespace spritescope::msx2
