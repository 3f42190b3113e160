// The playfield: 20 bits of four pixels each, repeated or reflected in the right half.
#pragma once

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/graphics_bits.hpp"
#include "machines/atari2600/tia/line_mask.hpp"

namespace spritescope::atari2600 {

inline constexpr int playfield_bit_width = 4;
inline constexpr int playfield_half_bits = 20;
inline constexpr int right_half_clock = hblank_clocks + screen_width / 2;

/// A whole line as these registers would draw it.
inline LineMask playfield_line(u8 pf0, u8 pf1, u8 pf2, bool reflected) {
    const u64 left = pf0 >> 4 | reversed_bits[pf1] << 4 | pf2 << 12;
    const u64 mirrored = reversed_bits[pf2] | pf1 << 8 | (reversed_bits[pf0] & 0x0F) << 16;
    const u64 both = left | (reflected ? mirrored : left) << playfield_half_bits;
    const auto group = [&](int index) -> u64 { return stretched_bits[2][both >> 8 * index & 0xFF]; };
    return LineMask::of_pixels({group(0), group(1), group(2), group(3), group(4)});
}

struct PlayfieldSource {
    u8 address;
    int bit;
};

/// The register bit that `playfield_line` puts at pixel `x`.
constexpr PlayfieldSource playfield_source(int x, bool reflected) {
    int index = x / playfield_bit_width;
    if (index >= playfield_half_bits) {
        index = reflected ? 2 * playfield_half_bits - 1 - index : index - playfield_half_bits;
    }
    if (index < 4) return {reg::pf0, 4 + index};
    if (index < 12) return {reg::pf1, 11 - index};
    return {reg::pf2, index - 12};
}

}  // namespace spritescope::atari2600
