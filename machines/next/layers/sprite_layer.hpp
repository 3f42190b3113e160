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
    for (int x = pixels.first_lane(); x < pixels.to; x += lane_count) {
        const SpriteDot* dots = &buffer.dots[x];
        Lanes shown = load_lanes(dots) & all(no_dot);
        if (!all_negative(shown)) {
            const Lanes entries = gather([&](int i) { return palette[palette_index(dots[i])]; });
            shown |= (entries & all(colour_bits)) | all(pixel::from(Layer::sprites));
        }
        store_interleaved(&line[2 * x], shown, shown);
    }
    clip(line, span, inside);
}

}  // namespace spritescope::next
