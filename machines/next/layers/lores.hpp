// LoRes: 128 x 96 pixels of 8 bits, or of 4 in the Radastan mode. It takes the place of the ULA's paper.
#pragma once

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

class LoresRow {
public:
    explicit LoresRow(const Scan& scan);

    /// Over the ULA's line.
    void draw(Span span, Line& line) const;
    PixelSources sources(int column) const;
    Footprint footprint() const { return {start_, row_bytes}; }

private:
    static constexpr u32 row_bytes = 128;

    u8 scrolled(int x) const { return static_cast<u8>(x - paper.x + scan_.registers[reg::lores_scroll_x]); }
    u32 address(int x) const { return start_ + scrolled(x) / (radastan_ ? 4 : 2); }
    u8 index(int x) const;

    const Scan& scan_;
    bool radastan_;
    u32 start_ = page::bank_5 * page_size;
    int palette_offset_;
};

}  // namespace spritescope::next
