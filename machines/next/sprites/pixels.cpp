#include "machines/next/sprites/pixels.hpp"

#include <algorithm>

namespace spritescope::next {
namespace {

/// Eight of a pattern's pixels, `step` apart.
inline Lanes read_pattern(const u8* pattern, bool four_bit, int first, int step) {
    if (!four_bit && step == 1) return widen(pattern + first);
    if (!four_bit) return gather([&](int i) { return pattern[first + i * step]; });
    const Lanes bytes = gather([&](int i) { return pattern[(first + i * step) >> 1]; });
    const Lanes is_right = (all(first) + (lane_numbers & all(step))) & 1;
    return (is_right != 0 ? bytes : bytes >> 4) & 0x0F;
}

template <int Scale>
inline void stretch(Lanes dots, SpriteDot* out) {
    if constexpr (Scale == 1) {
        store_lanes(out, dots);
    } else {
        const auto [left, right] = interleave(dots, dots);
        stretch<Scale / 2>(left, out);
        stretch<Scale / 2>(right, out + Scale / 2 * lane_count);
    }
}

}  // namespace

void fetch_row(const Sprite& sprite, int number, int line_within, const PatternMemory& patterns, u8 transparency,
               DotRow& row) {
    const int first = pattern_pixel(sprite, {0, line_within});
    const int step = pattern_pixel(sprite, {1 << sprite.scale_x, line_within}) - first;
    const u8* pattern = &patterns[pattern_address(sprite, 0)];
    const Lanes clear_value = all(sprite.four_bit ? transparency & 0x0F : transparency);

    for (int x = 0; x < pattern_side; x += lane_count) {
        const Lanes values = read_pattern(pattern, sprite.four_bit, first + x * step, step);
        const Lanes opaque = ((values + all(sprite.palette_offset << 4)) & 0xFF) | all(number << 8);
        const Lanes dots = values == clear_value ? all(no_dot) : opaque;
        SpriteDot* out = &row[x << sprite.scale_x];
        switch (sprite.scale_x) {
        case 0: stretch<1>(dots, out); break;
        case 1: stretch<2>(dots, out); break;
        case 2: stretch<4>(dots, out); break;
        default: stretch<8>(dots, out); break;
        }
    }
    store_lanes(&row[sprite.width()], all(no_dot));
}

bool LineBuffer::draw(const DotRow& row, int from, int to, int left, bool zero_on_top) {
    if (!used) dots.fill(no_dot);
    used = true;
    to = std::min(to, picture.width - left);

    const Lanes earlier_yields = all(zero_on_top ? 0 : no_dot);
    Lanes apart = all(no_dot);
    for (int i = std::max(from, -left); i < to; i += lane_count) {
        const Lanes earlier = load_lanes(&dots[left + i]);
        const Lanes later = load_lanes(&row[i]) | (lane_numbers >= all(to - i));
        apart &= earlier | later;
        store_lanes(&dots[left + i], (~later & (earlier | earlier_yields)) < 0 ? later : earlier);
    }
    return !all_negative(apart);
}

}  // namespace spritescope::next
