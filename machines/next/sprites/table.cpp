#include "machines/next/sprites/table.hpp"

namespace spritescope::next {

void SpriteTable::read(int number, const AttributeMemory& memory) {
    const Sprite fresh = resolve(memory[number], number, sprites_);
    Sprite& sprite = sprites_[number];
    const bool moves = fresh.visible != sprite.visible || fresh.y != sprite.y || fresh.scale_y != sprite.scale_y;
    if (moves) toggle_lines(number);
    sprite = fresh;
    if (moves) toggle_lines(number);

    stale_[number / 64] &= ~member(number);
    if (number + 1 < sprite_count && memory[number + 1].is_relative()) invalidate(number + 1);
}

void SpriteTable::toggle_lines(int number) {
    const Sprite& sprite = sprites_[number];
    if (!sprite.visible) return;
    const int end = sprite.y + sprite.height();
    for (int line = sprite.y; line < end; ++line) {
        covering_[line & (coordinate_range - 1)][number / 64] ^= member(number);
    }
}

}  // namespace spritescope::next
