#include "machines/next/scene/cluster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "core/debug/phrases.hpp"
#include "machines/next/sprites/attributes.hpp"

namespace spritescope::next {
namespace {

std::vector<Colour> colours_in_order(const Bitmap& bitmap) {
    std::vector<Colour> colours;
    for (const Colour colour : bitmap.pixels) {
        if (scene::is_opaque(colour) && std::ranges::count(colours, colour) == 0) colours.push_back(colour);
    }
    return colours;
}

TileValues tile_values(const Bitmap& tile, std::optional<int> bank, PalettePlan& palette) {
    TileValues values{};
    std::ranges::transform(tile.pixels, values.begin(), [&](Colour colour) {
        if (!scene::is_opaque(colour)) return 0;
        return bank ? palette.index_in(*bank, colour) : palette.index_of(colour);
    });
    return values;
}

/// `offset` is from the anchor for a relative, and from the art's corner for an anchor.
Bytes attribute_record(Point offset, bool is_anchor, PatternUse use, std::optional<int> bank, int scale) {
    Bytes bytes(attribute_bytes);
    const auto set = [&](BitField field, int value) { bytes[field.index] = field.with(bytes[field.index], value); };
    set(attribute::x_low, offset.x);
    set(attribute::y_low, offset.y);
    set(attribute::palette_offset, bank.value_or(0));
    set(attribute::mirror_x, use.mirror_x ? 1 : 0);
    set(attribute::mirror_y, use.mirror_y ? 1 : 0);
    set(attribute::rotate, use.rotate ? 1 : 0);
    set(attribute::visible, 1);
    set(attribute::extended, 1);
    set(attribute::pattern, use.pattern / 2);
    set(is_anchor ? attribute::anchor_n6 : attribute::relative_n6, use.pattern % 2);
    set(attribute::scale_x, std::countr_zero(static_cast<unsigned>(scale)));
    set(attribute::scale_y, std::countr_zero(static_cast<unsigned>(scale)));
    if (is_anchor) {
        set(attribute::four_bit, bank ? 1 : 0);
    } else {
        set(attribute::kind, 1);
    }
    return bytes;
}

scene::Lines dotted_rows(const Bitmap& tile, int scale) {
    scene::Lines rows;
    for (int y = 0; y < tile.height * scale; ++y) {
        rows[y] = std::ranges::any_of(scene::row_of(tile, y / scale), [](Colour it) { return scene::is_opaque(it); });
    }
    return rows;
}

std::string cluster_technique(int anchors, int relatives, bool four_bit, int scale) {
    const std::string sprites = relatives == 0
                                    ? count_phrase(anchors, "sprite")
                                    : count_phrase(anchors, "anchor") + " and " + count_phrase(relatives, "relative");
    return fmt::format("{}, {}-bit{}", sprites, four_bit ? 4 : 8, scale > 1 ? fmt::format(", scaled {}x", scale) : "");
}

}  // namespace

std::optional<scene::Figure> make_cluster(scene::Rendition rendition, const scene::Coarse& art, Casting& casting) {
    constexpr Rect relative_reach{-128, -128, 256, 256};
    const int scale = art.scale.x;
    const std::optional<int> bank = casting.palette.bank_for(colours_in_order(art.cells));
    const std::size_t patterns_before = casting.patterns.count();
    scene::Figure figure{std::move(rendition)};
    Point anchor;
    int anchors = 0;
    for (const Point corner : scene::cover_with_tiles(art.cells, pattern_side)) {
        const Bitmap tile = scene::crop(art.cells, {corner.x, corner.y, pattern_side, pattern_side});
        const auto use = casting.patterns.store(tile_values(tile, bank, casting.palette), bank.has_value());
        if (!use) {
            casting.patterns.keep_only(patterns_before);
            return std::nullopt;
        }
        const Point at{art.corner.x + corner.x * scale, art.corner.y + corner.y * scale};
        const Point from_anchor{at.x - anchor.x, at.y - anchor.y};
        const bool is_anchor = anchors == 0 || !relative_reach.contains(from_anchor);
        if (is_anchor) anchor = at, ++anchors;
        figure.pieces.push_back({{at.x, at.y, pattern_side * scale, pattern_side * scale},
                                 dotted_rows(tile, scale),
                                 attribute_record(is_anchor ? at : from_anchor, is_anchor, *use, bank, scale)});
    }
    const int relatives = static_cast<int>(figure.pieces.size()) - anchors;
    figure.technique = cluster_technique(anchors, relatives, bank.has_value(), scale);
    return figure;
}

}  // namespace spritescope::next
