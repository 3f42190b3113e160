#include "machines/next/layers/mixer.hpp"

namespace spritescope::next {
namespace {

constexpr Line filled_line(Pixel value) {
    Line line{};
    line.fill(value);
    return line;
}

constexpr Line empty_line = filled_line(pixel::clear);
constexpr Line empty_line_below_ula = filled_line(pixel::clear | pixel::below_ula);
constexpr Lanes clear_mark = all(pixel::clear);

inline Lanes over(Lanes top, Lanes bottom) {
    return top < 0 ? bottom : top;
}

inline Lanes marked(Lanes pixels, Pixel mark) {
    return (pixels & all(mark)) != 0;
}

inline Lanes only_where(Lanes condition, Lanes pixels) {
    return pixels | (~condition & clear_mark);
}

inline Lanes promoted(Lanes layer2) {
    return only_where(marked(layer2, pixel::priority), layer2);
}

/// U where it lies above the sprites.
inline Lanes above(Lanes u, Lanes sprites) {
    return only_where(~marked(u, pixel::bare_border) | (sprites < 0), u);
}

inline Lanes stacked(Lanes ula, Lanes tiles) {
    const Lanes covering = only_where(marked(tiles, pixel::below_ula), ula & ~all(pixel::bare_border));
    return tiles < 0 ? ula : over(covering, tiles);
}

inline Lanes stencilled(Lanes ula, Lanes tiles) {
    return (ula & tiles & all(colour_bits)) | all(pixel::from(Layer::tilemap)) | ((ula | tiles) & clear_mark);
}

inline Lanes summed(Lanes layer2, Lanes partner, int less) {
    const auto channel = [&](int shift) {
        const Lanes sum = (layer2 >> shift & 7) + (((partner >> shift & 7) - all(less)) & (partner >= 0));
        return (sum < 0 ? all(0) : sum > 7 ? all(7) : sum) << shift;
    };
    return (layer2 & ~all(colour_bits)) | channel(6) | channel(3) | channel(0);
}

/// `rule` gets the same columns of each of `lines`.
template <class Rule, class... Lines>
void mix_columns(Span span, Line& result, Rule rule, const Lines&... lines) {
    for (int column = span.first_lane(); column < span.to; column += lane_count) {
        store_lanes(&result[column], rule(load_lanes(&lines[column])...));
    }
}

void mix_in_order(LayerOrder order, const LayerLines& layers, const Line& both, Lanes fallback, Span span,
                  Line& result) {
    const auto stack = [&](auto top_first) {
        const auto rule = [=](Lanes s, Lanes l, Lanes u) {
            return over(promoted(l), over(top_first(s, l, u), fallback));
        };
        mix_columns(span, result, rule, *layers.sprites, *layers.layer2, both);
    };
    switch (order) {
    case LayerOrder::slu: return stack([](Lanes s, Lanes l, Lanes u) { return over(s, over(l, u)); });
    case LayerOrder::lsu: return stack([](Lanes s, Lanes l, Lanes u) { return over(l, over(s, u)); });
    case LayerOrder::sul: return stack([](Lanes s, Lanes l, Lanes u) { return over(s, over(u, l)); });
    case LayerOrder::lus: return stack([](Lanes s, Lanes l, Lanes u) { return over(l, over(above(u, s), s)); });
    case LayerOrder::usl: return stack([](Lanes s, Lanes l, Lanes u) { return over(above(u, s), over(s, l)); });
    default: return stack([](Lanes s, Lanes l, Lanes u) { return over(above(u, s), over(l, s)); });
    }
}

/// Layer 2 is added to one of the ULA and the tilemap; what is left of them lies above or below the sprites.
void mix_blended(const RegisterFile& registers, const LayerLines& layers, const Line& shown_ula, const Line& both,
                 Lanes fallback, Span span, Line& result) {
    struct Roles {
        const Line* partner;
        const Line* ula;
        bool shows_tiles;
    };
    const std::array<Roles, 4> by_register_68{{{layers.ula, &empty_line, true},
                                               {&empty_line, &shown_ula, true},
                                               {&both, &empty_line, false},
                                               {layers.tilemap, &shown_ula, false}}};
    const Roles roles = by_register_68[registers[field::blend_partner]];
    const Lanes hidden_tiles = all(roles.shows_tiles ? 0 : pixel::clear);
    const int less = static_cast<LayerOrder>(registers[field::layer_order]) == LayerOrder::add_less_5 ? 5 : 0;

    const auto rule = [=](Lanes sprites, Lanes layer2, Lanes partner, Lanes ula, Lanes tiles) {
        const Lanes sum = summed(layer2, partner, less);
        const Lanes tile_below = marked(tiles, pixel::below_ula);
        const Lanes upper = tile_below ? ula : tiles | hidden_tiles;
        const Lanes lower = tile_below ? tiles | hidden_tiles : ula;
        return over(promoted(sum), over(upper, over(sprites, over(lower, over(sum, fallback)))));
    };
    mix_columns(span, result, rule, *layers.sprites, *layers.layer2, *roles.partner, *roles.ula, *layers.tilemap);
}

}  // namespace

void mix(const RegisterFile& registers, LayerLines layers, Span span, Line& result) {
    const bool has_tiles = layers.tilemap != nullptr;
    if (!has_tiles) layers.tilemap = registers.has(field::tilemap_on_top) ? &empty_line : &empty_line_below_ula;
    for (const Line** line : {&layers.ula, &layers.layer2, &layers.sprites}) {
        if (*line == nullptr) *line = &empty_line;
    }

    const Line& ula = registers.has(field::ula_disabled) ? empty_line : *layers.ula;
    Line combined;
    if (has_tiles && stencils(registers)) {
        mix_columns(span, combined, [](Lanes u, Lanes t) { return stencilled(u, t); }, ula, *layers.tilemap);
    } else if (has_tiles) {
        mix_columns(span, combined, [](Lanes u, Lanes t) { return stacked(u, t); }, ula, *layers.tilemap);
    }

    const Line& both = has_tiles ? combined : ula;
    const Lanes fallback = all(entry_from(registers[reg::fallback_colour]) | pixel::from(Layer::fallback));
    if (blends(registers)) return mix_blended(registers, layers, ula, both, fallback, span, result);
    mix_in_order(static_cast<LayerOrder>(registers[field::layer_order]), layers, both, fallback, span, result);
}

}  // namespace spritescope::next
