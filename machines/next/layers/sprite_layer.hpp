// The sprites as a layer: the clip window and the palette act on the line buffer only as it is shown.
#pragma once

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

/// Where sprites show.
inline Rect sprite_area(const RegisterFile& registers) {
    const ClipWindow window = registers.window(reg::sprite_window);
    if (!registers.has(field::over_border)) return on_paper(window);
    return registers.has(field::clip_over_border) ? window.wide_rect() : picture;
}

inline void draw_sprite_layer(const Scan& scan, const LineBuffer& buffer, Span span, Line& line) {
    const Span inside = span.within(columns_of(sprite_area(scan.registers), scan.y));
    const Span pixels = inside.pixels();
    const PaletteEntry* palette = scan.palette(PaletteUser::sprites);
    std::array<Pixel, picture.width> colours;
    for (int x = pixels.from; x < pixels.to; ++x) colours[x] = palette[palette_index(buffer.dots[x])];
    for (int x = pixels.from; x < pixels.to; ++x) {
        line[2 * x] = line[2 * x + 1] =
            (colours[x] & colour_bits) | pixel::from(Layer::sprites) | (buffer.dots[x] & no_dot);
    }
    clip(line, span, inside);
}

}  // namespace spritescope::next
