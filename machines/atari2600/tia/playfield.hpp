// The playfield: 20 bits of four pixels each, repeated or reflected in the right half.
#pragma once

#include <algorithm>
#include <utility>

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/graphics_bits.hpp"
#include "machines/atari2600/tia/line_mask.hpp"

namespace spritescope::atari2600 {

inline constexpr int playfield_bit_width = 4;
inline constexpr int playfield_half_bits = 20;
inline constexpr int right_half_clock = hblank_clocks + screen_width / 2;

class Playfield {
public:
    /// CTRLPF's bit, as sampled for this line's right half.
    bool reflected() const { return reflected_ != 0; }
    void set_reflected(bool reflected) { reflected_ = reflected ? 1 : 0; }

    /// The registers hold these values from `h` on. A bit is fetched on every fourth pixel, and held.
    void show(int h, u8 pf0, u8 pf1, u8 pf2) {
        const u64 left = pf0 >> 4 | reversed_bits[pf1] << 4 | pf2 << 12;
        const u64 right = reflected() ? reversed_bits[pf2] | pf1 << 8 | (reversed_bits[pf0] & 0x0F) << 16 : left;
        pattern_ = left | right << playfield_half_bits;
        const u64 fetched = first_dots(std::max(next_fourth_clock(h) - hblank_clocks, 0) / playfield_bit_width);
        set_line((line_ & fetched) | (pattern_ & ~fetched));
    }

    void next_line() { set_line(pattern_); }

    /// Brings `mask`, which only this changes, up to date for the whole line.
    void draw(LineMask& mask) {
        if (std::exchange(changed_, 0) == 0) return;
        const auto group = [&](int index) -> u64 { return stretched_bits[2][line_ >> 8 * index & 0xFF]; };
        mask = LineMask::of_pixels({group(0), group(1), group(2), group(3), group(4)});
    }

private:
    void set_line(u64 line) {
        changed_ |= line != line_ ? 1 : 0;
        line_ = line;
    }

    // Forty bits, the leftmost in bit 0.
    u64 pattern_ = 0;  ///< as the registers would draw a whole line
    u64 line_ = 0;     ///< as fetched so far on this line, and then as `pattern_`
    u32 reflected_ = 0;
    u32 changed_ = 0;
};

struct PlayfieldSource {
    u8 address;
    int bit;
};

/// The register bit that shows at pixel `x`.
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
