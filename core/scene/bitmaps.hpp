// Cutting and scaling art that is in a machine's colour codes.
#pragma once

#include "core/video/field.hpp"

namespace spritescope::scene {

/// `transparent` outside the bitmap.
inline Colour pixel_at(const Bitmap& bitmap, int x, int y) {
    const bool inside = Rect{0, 0, bitmap.width, bitmap.height}.contains({x, y});
    return inside ? bitmap.pixels[y * bitmap.width + x] : transparent;
}

inline std::span<const Colour> row_of(const Bitmap& bitmap, int y) {
    return std::span(bitmap.pixels).subspan(y * bitmap.width, bitmap.width);
}

inline bool is_opaque(Colour colour) {
    return colour != transparent;
}

/// A bitmap whose pixels are `colour_at(x, y)`.
template <class Function>
Bitmap make_bitmap(int width, int height, Function colour_at) {
    Bitmap bitmap{width, height, {}};
    bitmap.pixels.reserve(width * height);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) bitmap.pixels.push_back(colour_at(x, y));
    }
    return bitmap;
}

/// Empty for a blank bitmap.
Rect opaque_bounds(const Bitmap& bitmap);

/// `part` may reach outside the bitmap.
Bitmap crop(const Bitmap& bitmap, Rect part);

/// A pixel that stands for several is opaque if half of them are, and takes their commonest colour.
Bitmap resize(const Bitmap& bitmap, int width, int height);

/// Copies the opaque pixels of `source` that land inside `target`.
void paste(Bitmap& target, const Bitmap& source, Point corner);

/// The opaque part of some art, in pixels that the hardware stretches.
struct Coarse {
    Bitmap cells;
    Point corner;  ///< of the first cell, in the art
    Point scale;

    /// As it is shown, on a bitmap of the art's size.
    Bitmap picture(int width, int height) const;
};

/// Cells that would reach beyond the art's own box are left out.
Coarse coarsen(const Bitmap& bitmap, Point scale);

/// The corners of squares that cover every opaque pixel and do not overlap, in reading order. They keep to the grid
/// that starts at the art's corner, unless leaving it saves some.
std::vector<Point> cover_with_tiles(const Bitmap& bitmap, int size);

}  // namespace spritescope::scene
