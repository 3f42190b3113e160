#include <utility>

#include "machines/next/sprites/attributes.hpp"

namespace spritescope::next {
namespace {

/// The fields that anchors and relatives keep in the same place.
Sprite common_part(const Attributes& own) {
    return {.pattern = 2 * own[attribute::pattern],
            .palette_offset = own[attribute::palette_offset],
            .scale_x = own[attribute::scale_x],
            .scale_y = own[attribute::scale_y],
            .visible = own.has(attribute::visible),
            .mirror_x = own.has(attribute::mirror_x),
            .mirror_y = own.has(attribute::mirror_y),
            .rotate = own.has(attribute::rotate)};
}

Sprite resolve_anchor(const Attributes& own, int number) {
    Sprite sprite = common_part(own);
    sprite.x = own[attribute::x_high] << 8 | own[attribute::x_low];
    sprite.y = own[attribute::y_high] << 8 | own[attribute::y_low];
    sprite.anchor = static_cast<ObjectId>(number);
    sprite.four_bit = own.has(attribute::four_bit);
    sprite.unified = own.has(attribute::unified);
    sprite.pattern += own[attribute::anchor_n6];
    return sprite;
}

/// A big sprite's offsets turn and scale with the anchor. They are negated in 8 bits, so -128 stays as it is.
Point unified_offset(Point offset, const Sprite& anchor) {
    if (anchor.rotate) offset = {-offset.y, offset.x};
    if (anchor.mirror_x) offset.x = -offset.x;
    if (anchor.mirror_y) offset.y = -offset.y;
    return {static_cast<i8>(offset.x) << anchor.scale_x, static_cast<i8>(offset.y) << anchor.scale_y};
}

void inherit_transform(Sprite& sprite, const Sprite& anchor) {
    if (anchor.rotate) {
        std::swap(sprite.mirror_x, sprite.mirror_y);
        sprite.mirror_x ^= sprite.rotate;
        sprite.mirror_y ^= sprite.rotate;
    }
    sprite.mirror_x ^= anchor.mirror_x;
    sprite.mirror_y ^= anchor.mirror_y;
    sprite.rotate ^= anchor.rotate;
    sprite.scale_x = anchor.scale_x;
    sprite.scale_y = anchor.scale_y;
}

Sprite resolve_relative(const Attributes& own, const Sprite& anchor) {
    Sprite sprite = common_part(own);
    sprite.anchor = anchor.anchor;
    sprite.visible &= anchor.visible;
    sprite.four_bit = anchor.four_bit;
    sprite.unified = anchor.unified;

    Point offset{static_cast<i8>(own[attribute::x_low]), static_cast<i8>(own[attribute::y_low])};
    if (anchor.unified) {
        offset = unified_offset(offset, anchor);
        inherit_transform(sprite, anchor);
    }
    sprite.x = (anchor.x + offset.x) & (coordinate_range - 1);
    sprite.y = (anchor.y + offset.y) & (coordinate_range - 1);

    if (anchor.four_bit) sprite.pattern += own[attribute::relative_n6];
    if (own.has(attribute::relative_pattern)) sprite.pattern = (sprite.pattern + anchor.pattern) % 128;
    if (own.has(attribute::relative_palette)) {
        sprite.palette_offset = (sprite.palette_offset + anchor.palette_offset) % 16;
    }
    return sprite;
}

}  // namespace

Sprite resolve(const Attributes& own, int number, const Sprites& earlier) {
    if (!own.is_relative()) return resolve_anchor(own, number);
    const ObjectId anchor = number == 0 ? no_object : earlier[number - 1].anchor;
    return resolve_relative(own, anchor == no_object ? Sprite{} : earlier[anchor]);
}

}  // namespace spritescope::next
