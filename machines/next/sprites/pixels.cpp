#include "machines/next/sprites/pixels.hpp"

#include <algorithm>

namespace spritescope::next {
namespace {

using PatternRow = std::array<SpriteDot, pattern_side>;

PatternRow read_pattern_row(const Sprite& sprite, int line_within, const PatternMemory& patterns) {
    const int first = pattern_pixel(sprite, {0, line_within});
    const int step = pattern_pixel(sprite, {1 << sprite.scale_x, line_within}) - first;
    const u8* pattern = &patterns[pattern_address(sprite, 0)];
    PatternRow values;
    if (sprite.four_bit) {
        for (int i = 0, pixel = first; i < pattern_side; ++i, pixel += step) {
            values[i] = pattern[pixel >> 1] >> (pixel & 1 ? 0 : 4) & 0x0F;
        }
    } else {
        for (int i = 0; i < pattern_side; ++i) values[i] = pattern[first + i * step];
    }
    return values;
}

template <int Scale>
void stretch(const PatternRow& dots, DotRow& row) {
    for (int i = 0; i < pattern_side; ++i) std::fill_n(&row[i * Scale], Scale, dots[i]);
}

}  // namespace

void fetch_row(const Sprite& sprite, int number, int line_within, const PatternMemory& patterns, u8 transparency,
               DotRow& row) {
    PatternRow dots = read_pattern_row(sprite, line_within, patterns);
    const SpriteDot clear_value = sprite.four_bit ? transparency & 0x0F : transparency;
    const auto offset = static_cast<SpriteDot>(sprite.palette_offset << 4);
    const auto signature = static_cast<SpriteDot>(number << 8);
#pragma GCC unroll 1
    for (SpriteDot& dot : dots) dot = dot == clear_value ? no_dot : ((dot + offset) & 0xFF) | signature;

    switch (sprite.scale_x) {
    case 0: return stretch<1>(dots, row);
    case 1: return stretch<2>(dots, row);
    case 2: return stretch<4>(dots, row);
    default: return stretch<8>(dots, row);
    }
}

bool LineBuffer::draw(const DotRow& row, int from, int to, int left, bool zero_on_top) {
    if (!used) dots.fill(no_dot);
    used = true;
    from = std::max(from, -left);
    to = std::min(to, picture.width - left);
    if (from >= to) return false;

    const SpriteDot* __restrict source = &row[from];
    SpriteDot* __restrict target = &dots[left + from];
    const SpriteDot earlier_yields = zero_on_top ? 0 : no_dot;
    SpriteDot apart = no_dot;
    for (int i = 0; i < to - from; ++i) {
        const SpriteDot earlier = target[i];
        const SpriteDot later = source[i];
        apart &= earlier | later;
        target[i] = static_cast<i16>(~later & (earlier | earlier_yields)) < 0 ? later : earlier;
    }
    return apart == 0;
}

}  // namespace spritescope::next
