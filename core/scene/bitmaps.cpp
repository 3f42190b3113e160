#include "core/scene/bitmaps.hpp"

#include <algorithm>

namespace spritescope::scene {
namespace {

Colour commonest_colour(const Bitmap& bitmap, Rect cell, std::vector<Colour>& seen) {
    seen.clear();
    for (int y = cell.y; y < cell.bottom(); ++y) {
        for (int x = cell.x; x < cell.right(); ++x) {
            if (is_opaque(pixel_at(bitmap, x, y))) seen.push_back(pixel_at(bitmap, x, y));
        }
    }
    if (2 * std::ssize(seen) < cell.width * cell.height) return transparent;
    return std::ranges::max(seen, {}, [&](Colour colour) { return std::ranges::count(seen, colour); });
}

bool has_opaque_pixel(const Bitmap& bitmap, Rect part) {
    for (int y = part.y; y < part.bottom(); ++y) {
        for (int x = part.x; x < part.right(); ++x) {
            if (is_opaque(pixel_at(bitmap, x, y))) return true;
        }
    }
    return false;
}

}  // namespace

Rect opaque_bounds(const Bitmap& bitmap) {
    Point low{bitmap.width, bitmap.height};
    Point high;
    for (int y = 0; y < bitmap.height; ++y) {
        for (int x = 0; x < bitmap.width; ++x) {
            if (!is_opaque(pixel_at(bitmap, x, y))) continue;
            low = {std::min(low.x, x), std::min(low.y, y)};
            high = {std::max(high.x, x + 1), y + 1};
        }
    }
    return high.x == 0 ? Rect{} : Rect{low.x, low.y, high.x - low.x, high.y - low.y};
}

Bitmap crop(const Bitmap& bitmap, Rect part) {
    return make_bitmap(part.width, part.height, [&](int x, int y) { return pixel_at(bitmap, part.x + x, part.y + y); });
}

Bitmap resize(const Bitmap& bitmap, int width, int height) {
    std::vector<Colour> scratch;
    return make_bitmap(width, height, [&](int x, int y) {
        const Point from{x * bitmap.width / width, y * bitmap.height / height};
        const Point to{(x + 1) * bitmap.width / width, (y + 1) * bitmap.height / height};
        const Rect cell{from.x, from.y, std::max(1, to.x - from.x), std::max(1, to.y - from.y)};
        return commonest_colour(bitmap, cell, scratch);
    });
}

void paste(Bitmap& target, const Bitmap& source, Point corner) {
    const Rect area{0, 0, target.width, target.height};
    for (int y = 0; y < source.height; ++y) {
        for (int x = 0; x < source.width; ++x) {
            const Point to{corner.x + x, corner.y + y};
            const Colour colour = pixel_at(source, x, y);
            if (is_opaque(colour) && area.contains(to)) target.pixels[to.y * target.width + to.x] = colour;
        }
    }
}

Bitmap Coarse::picture(int width, int height) const {
    return make_bitmap(width, height, [&](int x, int y) {
        if (x < corner.x || y < corner.y) return transparent;
        return pixel_at(cells, (x - corner.x) / scale.x, (y - corner.y) / scale.y);
    });
}

Coarse coarsen(const Bitmap& bitmap, Point scale) {
    const Rect bounds = opaque_bounds(bitmap);
    const int columns = std::min((bounds.width + scale.x - 1) / scale.x, (bitmap.width - bounds.x) / scale.x);
    const int rows = std::min((bounds.height + scale.y - 1) / scale.y, (bitmap.height - bounds.y) / scale.y);
    const Bitmap part = crop(bitmap, {bounds.x, bounds.y, columns * scale.x, rows * scale.y});
    return {resize(part, columns, rows), {bounds.x, bounds.y}, scale};
}

std::vector<Point> cover_with_tiles(const Bitmap& bitmap, int size) {
    std::vector<Point> on_grid;
    for (int y = 0; y < bitmap.height; y += size) {
        for (int x = 0; x < bitmap.width; x += size) {
            if (has_opaque_pixel(bitmap, {x, y, size, size})) on_grid.push_back({x, y});
        }
    }
    std::vector<Point> corners;
    for (int y = 0; y < bitmap.height; ++y) {
        if (!has_opaque_pixel(bitmap, {0, y, bitmap.width, 1})) continue;
        for (int x = 0; x < bitmap.width; ++x) {
            if (!has_opaque_pixel(bitmap, {x, y, 1, size})) continue;
            corners.push_back({x, y});
            x += size - 1;
        }
        y += size - 1;
    }
    return corners.size() < on_grid.size() ? corners : on_grid;
}

}  // namespace spritescope::scene
