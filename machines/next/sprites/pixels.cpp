#include "machines/next/sprites/pixels.hpp"

#include <algorithm>

namespace spritescope::next {
namespace {

using PatternRow = std::array<Lanes, 2>;

inline PatternRow read_row(const u8* pattern, bool four_bit, int row) {
    if (!four_bit) return {widen(pattern + row * pattern_side), widen(pattern + row * pattern_side + lane_count)};
    const Lanes pairs = widen(pattern + row * pattern_side / 2);
    return interleave(pairs >> 4, pairs & 0x0F);
}

template <int Stride>
inline PatternRow read_strided(const u8* first) {
    return {gather([&](int i) { return first[i * Stride]; }),
            gather([&](int i) { return first[(lane_count + i) * Stride]; })};
}

inline PatternRow read_column(const u8* pattern, bool four_bit, int column) {
    if (!four_bit) return read_strided<pattern_side>(pattern + column);
    const auto [upper, lower] = read_strided<pattern_side / 2>(pattern + column / 2);
    const int shift = column % 2 == 0 ? 4 : 0;
    return {upper >> shift & 0x0F, lower >> shift & 0x0F};
}

/// The pattern's values along one line of the sprite, from left to right.
inline PatternRow read_line(const Sprite& sprite, int line_within, const PatternMemory& patterns) {
    const u8* pattern = &patterns[pattern_address(sprite, 0)];
    const unsigned first = pattern_pixel(sprite, {0, line_within});
    const auto row = static_cast<int>(first / pattern_side);
    const auto column = static_cast<int>(first % pattern_side);
    const PatternRow values =
        sprite.rotate ? read_column(pattern, sprite.four_bit, column) : read_row(pattern, sprite.four_bit, row);
    const bool backwards = (sprite.rotate ? row : column) != 0;
    return backwards ? PatternRow{reversed(values[1]), reversed(values[0])} : values;
}

template <int Scale>
inline void stretch(Lanes left, Lanes right, SpriteDot* out) {
    for (const Lanes half : {left, right}) {
        if constexpr (Scale == 1) {
            store_lanes(out, half);
        } else {
            const auto [first, second] = interleave(half, half);
            stretch<Scale / 2>(first, second, out);
        }
        out += Scale * lane_count;
    }
}

}  // namespace

void fetch_row(const Sprite& sprite, int number, int line_within, const PatternMemory& patterns, u8 transparency,
               DotRow& row) {
    const Lanes clear_value = all(sprite.four_bit ? transparency & 0x0F : transparency);
    const auto dots_of = [&](Lanes values) {
        const Lanes opaque = ((values + all(sprite.palette_offset << 4)) & 0xFF) | all(number << 8);
        return values == clear_value ? all(no_dot) : opaque;
    };
    const PatternRow values = read_line(sprite, line_within, patterns);
    const Lanes left = dots_of(values[0]);
    const Lanes right = dots_of(values[1]);
    switch (sprite.scale_x) {
    case 0: stretch<1>(left, right, row.data()); break;
    case 1: stretch<2>(left, right, row.data()); break;
    case 2: stretch<4>(left, right, row.data()); break;
    default: stretch<8>(left, right, row.data()); break;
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
