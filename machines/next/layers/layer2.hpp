// Layer 2: 256 x 192 stored by rows, or 320 x 256 and 640 x 256 stored by columns.
#pragma once

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

class Layer2Row {
public:
    /// The 8K pages that it may read, from its first: a scroll above 319 reaches beyond the picture's own ten.
    static constexpr int most_pages = 16;

    explicit Layer2Row(const Scan& scan);

    void draw(Span span, Line& line) const;
    PixelSources sources(int column) const;
    Footprint footprint() const;

private:
    u32 address(int x) const;
    u8 offset(unsigned value) const { return static_cast<u8>(value + palette_offset_); }
    template <bool Wide, bool FourBit>
    void draw_pixels(Span pixels, Line& line) const;

    const Scan& scan_;
    bool wide_;
    bool four_bit_;
    int scroll_;
    unsigned palette_offset_;
    u32 start_;  ///< of the row's first pixel, before scrolling
};

}  // namespace spritescope::next
