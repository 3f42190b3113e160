#include "machines/next/layers/mixer.hpp"

namespace spritescope::next {
namespace {

// All that follows is free of branches, so that the compiler mixes many columns at once.

constexpr Line filled_line(Pixel value) {
    Line line{};
    line.fill(value);
    return line;
}

constexpr Line empty_line = filled_line(pixel::clear);
constexpr Line empty_line_below_ula = filled_line(pixel::clear | pixel::below_ula);

constexpr Pixel over(Pixel top, Pixel bottom) {
    return pixel::is_clear(top) ? bottom : top;
}

constexpr Pixel only_if(bool condition, Pixel value) {
    return condition ? value : pixel::clear;
}

constexpr bool marked(Pixel value, Pixel mark) {
    return static_cast<Pixel>(value & mark) != 0;
}

constexpr Pixel promoted(Pixel layer2) {
    return only_if(marked(layer2, pixel::priority), layer2);
}

/// U where it lies above the sprites.
constexpr Pixel above(Pixel u, Pixel sprite) {
    return marked(u, pixel::bare_border) ? static_cast<Pixel>(u | (~sprite & pixel::clear)) : u;
}

constexpr Pixel stacked(Pixel ula, Pixel tile) {
    const auto covering = static_cast<Pixel>(ula & ~pixel::bare_border);
    const Pixel with_tile = over(only_if(marked(tile, pixel::below_ula), covering), tile);
    return pixel::is_clear(tile) ? ula : with_tile;
}

constexpr Pixel stencilled(Pixel ula, Pixel tile) {
    return (ula & tile & colour_bits) | pixel::from(Layer::tilemap) | ((ula | tile) & pixel::clear);
}

constexpr Pixel summed(Pixel layer2, Pixel partner, i16 less) {
    const Pixel added = pixel::is_clear(partner) ? 0 : partner;
    const i16 taken = pixel::is_clear(partner) ? i16{0} : less;
    const auto channel = [&](int shift) {
        const auto sum = static_cast<i16>((layer2 >> shift & 7) + (added >> shift & 7) - taken);
        return static_cast<Pixel>(std::clamp<i16>(sum, 0, 7) << shift);
    };
    return (layer2 & ~colour_bits) | channel(6) | channel(3) | channel(0);
}

template <class Rule>
void mix_columns(Span span, Line& result, Rule rule) {
#pragma GCC ivdep
    for (int column = span.from; column < span.to; ++column) result[column] = rule(column);
}

void mix_in_order(LayerOrder order, const LayerLines& layers, const Line& both, Pixel fallback, Span span,
                  Line& result) {
    const auto stack = [&, &l = *layers.layer2, &s = *layers.sprites](auto rule) {
        mix_columns(span, result, [&, fallback](int at) { return over(rule(s[at], l[at], both[at]), fallback); });
    };
    switch (order) {
    case LayerOrder::slu:
        return stack([](Pixel s, Pixel l, Pixel u) { return over(promoted(l), over(s, over(l, u))); });
    case LayerOrder::lsu: return stack([](Pixel s, Pixel l, Pixel u) { return over(l, over(s, u)); });
    case LayerOrder::sul:
        return stack([](Pixel s, Pixel l, Pixel u) { return over(promoted(l), over(s, over(u, l))); });
    case LayerOrder::lus: return stack([](Pixel s, Pixel l, Pixel u) { return over(l, over(above(u, s), s)); });
    case LayerOrder::usl:
        return stack([](Pixel s, Pixel l, Pixel u) { return over(promoted(l), over(above(u, s), over(s, l))); });
    default: return stack([](Pixel s, Pixel l, Pixel u) { return over(promoted(l), over(above(u, s), over(l, s))); });
    }
}

/// Layer 2 is added to one of the ULA and the tilemap; what is left of them lies above or below the sprites.
void mix_blended(const RegisterFile& registers, const LayerLines& layers, const Line& shown_ula, const Line& both,
                 Pixel fallback, Span span, Line& result) {
    struct Roles {
        const Line& partner;
        const Line& ula;
        const Line& tilemap;
    };
    const Roles roles =
        std::array<Roles, 4>{{{*layers.ula, empty_line, *layers.tilemap},
                              {empty_line, shown_ula, *layers.tilemap},
                              {both, empty_line, empty_line},
                              {*layers.tilemap, shown_ula, empty_line}}}[registers[field::blend_partner]];
    const i16 less = static_cast<LayerOrder>(registers[field::layer_order]) == LayerOrder::add_less_5 ? 5 : 0;
    mix_columns(span, result, [=](int at) {
        const bool tile_below = marked((*layers.tilemap)[at], pixel::below_ula);
        const Pixel ula = roles.ula[at];
        const Pixel tile = roles.tilemap[at];
        const Pixel sum = summed((*layers.layer2)[at], roles.partner[at], less);
        const Pixel lower = over(tile_below ? tile : ula, over(sum, fallback));
        return over(promoted(sum), over(tile_below ? ula : tile, over((*layers.sprites)[at], lower)));
    });
}

}  // namespace

void mix(const RegisterFile& registers, LayerLines layers, Span span, Line& result) {
    const bool has_tiles = layers.tilemap != nullptr;
    if (!has_tiles) layers.tilemap = registers.has(field::tilemap_on_top) ? &empty_line : &empty_line_below_ula;
    for (const Line** line : {&layers.ula, &layers.layer2, &layers.sprites}) {
        if (*line == nullptr) *line = &empty_line;
    }

    const Line& ula = registers.has(field::ula_disabled) ? empty_line : *layers.ula;
    const Line& tiles = *layers.tilemap;
    Line combined;
    if (has_tiles && stencils(registers)) {
        mix_columns(span, combined, [&](int at) { return stencilled(ula[at], tiles[at]); });
    } else if (has_tiles) {
        mix_columns(span, combined, [&](int at) { return stacked(ula[at], tiles[at]); });
    }

    const Line& both = has_tiles ? combined : ula;
    const Pixel fallback = entry_from(registers[reg::fallback_colour]) | pixel::from(Layer::fallback);
    if (blends(registers)) return mix_blended(registers, layers, ula, both, fallback, span, result);
    mix_in_order(static_cast<LayerOrder>(registers[field::layer_order]), layers, both, fallback, span, result);
}

}  // namespace spritescope::next
