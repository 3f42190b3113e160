// What the layers draw from and into.
#pragma once

#include <algorithm>
#include <vector>

#include "machines/next/memories.hpp"

namespace spritescope::next {

/// One column of one layer: its colour, the layer that it comes from, and what the mixer needs to know.
using Pixel = u16;

namespace pixel {
inline constexpr Pixel below_ula = 0x1000;    ///< of a tile, even a transparent one
inline constexpr Pixel bare_border = 0x2000;  ///< border with no tile, which does not cover sprites
inline constexpr Pixel priority = priority_bit;
inline constexpr Pixel clear = no_dot;

constexpr Pixel from(Layer layer) {
    return static_cast<Pixel>(static_cast<int>(layer) << 9);
}
constexpr Layer layer_of(Pixel value) {
    return static_cast<Layer>(bits(value, 11, 9));
}
constexpr bool is_clear(Pixel value) {
    return static_cast<i16>(value) < 0;
}
/// Clear if the top eight bits of its colour are `transparency`, register $14.
constexpr Pixel keyed(Pixel value, u8 transparency) {
    return static_cast<Pixel>(value & 0x1FE) == static_cast<Pixel>(transparency << 1) ? value | clear : value;
}
inline Lanes keyed(Lanes values, u8 transparency) {
    return values | (((values & 0x1FE) == all(transparency << 1)) & all(clear));
}
}  // namespace pixel

using Line = std::array<Pixel, picture_columns>;

/// Columns of a line, or pixels; `to` is not included.
struct Span {
    int from;
    int to;

    constexpr int size() const { return to - from; }
    /// The part inside `bounds`. If there is none, it is empty but still lies within this span.
    constexpr Span within(Span bounds) const {
        const int first = std::clamp(bounds.from, from, to);
        return {first, std::clamp(bounds.to, first, to)};
    }
    /// Where whole sets of lanes start, to cover it.
    constexpr int first_lane() const { return from & -lane_count; }
    /// The pixels that these columns touch.
    constexpr Span pixels() const { return {from / 2, (to + 1) / 2}; }
};

/// The columns of row `y` inside `area`.
constexpr Span columns_of(Rect area, int y) {
    return y >= area.y && y < area.bottom() ? Span{2 * area.x, 2 * area.right()} : Span{0, 0};
}

/// A clip window that counts from the paper's corner, and ends with its last row.
constexpr Rect on_paper(ClipWindow window) {
    window.y2 = std::min(window.y2, paper.height - 1);
    const Rect area = window.rect();
    return {paper.x + area.x, paper.y + area.y, area.width, area.height};
}

/// Makes the columns of `span` transparent, but for those `inside`.
inline void clip(Line& line, Span span, Span inside) {
    const Span kept = span.within(inside);
    for (int column = span.from; column < kept.from; ++column) line[column] |= pixel::clear;
    for (int column = kept.to; column < span.to; ++column) line[column] |= pixel::clear;
}

/// LoRes and the small Layer 2 wrap a scrolled row only once, so a scroll above 192 can reach beyond their memory.
constexpr int wrap_192(int row) {
    return row < paper.height ? row : (row + 256 - paper.height) & 0xFF;
}

/// The moment that a layer is drawn at.
struct Scan {
    const RegisterFile& registers;  ///< as the layers have sampled them, which lags behind the writes
    const Memories& memories;
    int y;
    FrameNumber frame;

    const PaletteEntry* palette(PaletteUser user) const {
        return &memories.palettes.entries[shown_palette_start(user, registers)];
    }
};

/// The bytes of RAM that a row of a layer may read: `size` from `start`, and again every `period` if that is not 0.
struct Footprint {
    u32 start = 0;
    u32 size = 0;
    u32 period = 0;  ///< a power of two

    constexpr bool contains(u32 address) const { return ((address - start) & (period - 1)) < size; }
};

/// The bytes that a layer's pixel is made from, for an explanation.
struct PixelSources {
    struct RamByte {
        const char* role;
        u32 address;
    };

    std::vector<RamByte> ram;
    std::vector<int> registers;
    int palette_entry = -1;  ///< among all the palettes; none where the fallback colour shows
};

}  // namespace spritescope::next
