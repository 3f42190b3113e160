#include "machines/msx2/v9938/sprite_line.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace spritescope::msx2 {

std::optional<int> SpriteLine::collision_x(bool opaque_colour_0) const {
    int leftmost = dots_per_line;
    for (int back = 1; back < placed; ++back) {
        const Slice& slice = slices[back];
        if (!slice.colour.collides(opaque_colour_0)) continue;
        u32 others = 0;
        for (int front = 0; front < back; ++front) {
            if (slices[front].colour.collides(opaque_colour_0)) others |= slices[front].dots_from(slice.x);
        }
        if (const u32 shared = slice.dots_on_screen() & others; shared != 0) {
            leftmost = std::min(leftmost, slice.x + std::countl_zero(shared));
        }
    }
    return leftmost < dots_per_line ? std::optional(leftmost) : std::nullopt;
}

void SpriteSearch::refresh(const SpriteTable& table) {
    // Interleaved or not, the Y of every sprite is among the 128 cells that start with the first.
    const u8* cells = &table.at(table.attribute_address(0, Attribute::y));
    const int spacing = static_cast<int>(&table.at(table.attribute_address(1, Attribute::y)) - cells);
    const std::array layout{table.size(), table.end_marker(), spacing};
    if (layout == layout_ && std::memcmp(cells, attributes_.data(), attributes_.size()) == 0) return;
    layout_ = layout;
    std::copy_n(cells, attributes_.size(), attributes_.begin());

    covering_.fill(0);
    list_length_ = table.list_length();
    for (int sprite = 0; sprite < list_length_; ++sprite) {
        const int y = table.attribute(sprite, Attribute::y);
        for (int line = 0; line < table.size(); ++line) covering_[static_cast<u8>(y + line)] |= 1U << sprite;
    }
}

[[gnu::flatten]] void SpriteSearch::examine(const Setup& setup, const Vram& vram, int y, bool fetch_dropped,
                                            SpriteLine& line) {
    const SpriteTable table(setup, vram);
    refresh(table);
    line.clear();
    int count = 0;
    for (u32 left = covering_[table.y_attribute_at(y)]; left != 0; left &= left - 1) {
        const int sprite = std::countr_zero(left);
        if (count == table.limit()) {
            line.first_dropped = sprite;
            if (!fetch_dropped) break;
        }
        line.slices[count++] = table.slice(sprite, table.line_at(sprite, y));
    }
    line.fetched = count;
    line.placed = std::min(count, table.limit());
}

}  // namespace spritescope::msx2
