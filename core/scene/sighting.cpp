#include "core/scene/sighting.hpp"

#include <algorithm>

#include "core/scene/bitmaps.hpp"

namespace spritescope::scene {
namespace {

Rect screen_box(const Sighting& sighting) {
    const Bitmap& picture = sighting.rendition->picture();
    return {sighting.on_screen.x, sighting.on_screen.y, picture.width, picture.height};
}

Rect intersection(Rect a, Rect b) {
    const Point corner{std::max(a.x, b.x), std::max(a.y, b.y)};
    return {corner.x, corner.y, std::min(a.right(), b.right()) - corner.x, std::min(a.bottom(), b.bottom()) - corner.y};
}

Colour colour_on_screen(const Sighting& sighting, Point p) {
    return pixel_at(sighting.rendition->picture(), p.x - sighting.on_screen.x, p.y - sighting.on_screen.y);
}

/// Whether the art of `cover` lies on the stage where `covered` has the pixel that it shows at `p`.
bool meet_on_stage(const Scene& scene, const Sighting& cover, const Sighting& covered, Point p) {
    const int column =
        (p.x - covered.on_screen.x) * scene.sprites[covered.sprite].art->width / screen_box(covered).width;
    const Point in_art{covered.on_stage.x + column - cover.on_stage.x, p.y - cover.on_screen.y};
    const Image& art = *scene.sprites[cover.sprite].art;
    return Rect{0, 0, art.width, art.height}.contains(in_art) && is_opaque(art.at(in_art.x, in_art.y));
}

}  // namespace

Lines line_range(int top, int height) {
    const int first = std::clamp(top, 0, stage_height);
    const int count = std::clamp(top + height, first, stage_height) - first;
    return ~Lines() >> (stage_height - count) << first;
}

WrongCover find_wrong_cover(const Scene& scene, const StageMap& map, const Sighting& cover, const Sighting& covered) {
    const Rect shared = intersection(intersection(screen_box(cover), screen_box(covered)), map.screen);
    WrongCover wrong;
    for (int y = shared.y; y < shared.bottom() && shared.width > 0; ++y) {
        for (int x = shared.x; x < shared.right(); ++x) {
            const Colour above = colour_on_screen(cover, {x, y});
            const Colour below = colour_on_screen(covered, {x, y});
            if (!is_opaque(above) || !is_opaque(below)) continue;
            const bool meet = meet_on_stage(scene, cover, covered, {x, y});
            wrong.by_place |= !meet;
            wrong.by_order |= meet && cover.sprite > covered.sprite && above != below;
        }
    }
    return wrong;
}

}  // namespace spritescope::scene
