#include "machines/msx2/scene/layers.hpp"

#include <algorithm>
#include <limits>

#include "core/scene/bitmaps.hpp"

namespace spritescope::msx2 {
namespace {

constexpr u8 color_or_flag = 0x40;

scene::Histogram line_colours(const Bitmap& tile, int y) {
    scene::Histogram histogram;
    scene::count_colours(histogram, scene::row_of(tile, y));
    return histogram;
}

/// The palette entries of a line's two layers.
struct LineInks {
    int first = 0;
    int second = 0;
    bool color_or = false;

    /// For a dot in the first layer, in the second, and in both.
    std::array<Colour, 3> colours(const SpritePalette& palette) const {
        return {palette[first], palette[second], palette[color_or ? first | second : first]};
    }
};

// Simpler choices are tried first and win ties, because a CC line cannot collide.
LineInks choose_inks(const scene::Histogram& line, int layers, const SpritePalette& palette,
                     const scene::Gamut& gamut) {
    LineInks best;
    i64 least_error = std::numeric_limits<i64>::max();
    const auto consider = [&](LineInks inks) {
        if (least_error == 0) return;
        const std::array<Colour, 3> colours = inks.colours(palette);
        i64 error = 0;
        for (const auto& [colour, pixels] : line)
            error += pixels * gamut.distance(colour, gamut.nearest_of(colours, colour));
        if (error < least_error) best = inks, least_error = error;
    };
    for (int entry = 1; entry <= sprite_colours; ++entry) consider({entry, entry});
    if (layers == 1) return best;
    for (const bool color_or : {false, true}) {
        for (int first = 1; first <= sprite_colours; ++first) {
            for (int second = first + 1; second <= sprite_colours; ++second) consider({first, second, color_or});
        }
    }
    return best;
}

}  // namespace

Bytes SpriteLayer::pattern(int size) const {
    Bytes bytes;
    for (int column = 0; column < size; column += 8) {
        for (int y = 0; y < size; ++y) bytes.push_back(static_cast<u8>(rows[y] >> (8 - column)));
    }
    return bytes;
}

int pixels_beyond_one_layer(const Bitmap& tile) {
    i64 beyond = 0;
    for (int y = 0; y < tile.height; ++y) {
        i64 commonest = 0;
        for (const auto& [colour, pixels] : line_colours(tile, y)) {
            beyond += pixels;
            commonest = std::max(commonest, pixels);
        }
        beyond -= commonest;
    }
    return static_cast<int>(beyond);
}

void collect_triples(std::map<ColourTriple, int>& triples, const Bitmap& tile, const scene::Gamut& gamut) {
    // A line that can be made exact counts for more than one that can only be improved.
    constexpr int exact_bonus = 4;
    for (int y = 0; y < tile.height; ++y) {
        const scene::Histogram line = line_colours(tile, y);
        if (line.size() < 3) continue;
        const std::vector<Colour> kept = gamut.reduce(line, 3);
        const i64 pixels = line.at(kept[0]) + line.at(kept[1]) + line.at(kept[2]);
        triples[{kept[0], kept[1], kept[2]}] += static_cast<int>(pixels) * (line.size() == 3 ? exact_bonus : 1);
    }
}

LayeredTile layer_tile(const Bitmap& tile, int layers, const SpritePalette& palette, const scene::Gamut& gamut) {
    LayeredTile result{.picture = tile};
    auto& [first, second] = result.layers;
    for (int y = 0; y < tile.height; ++y) {
        const LineInks inks = choose_inks(line_colours(tile, y), layers, palette, gamut);
        const std::array<Colour, 3> colours = inks.colours(palette);
        first.colours[y] = static_cast<u8>(inks.first);
        second.colours[y] = static_cast<u8>(inks.second | (inks.color_or ? color_or_flag : 0));
        result.uses_color_or |= inks.color_or;
        for (int x = 0; x < tile.width; ++x) {
            Colour& colour = result.picture.pixels[y * tile.width + x];
            if (!scene::is_opaque(colour)) continue;
            colour = gamut.nearest_of(colours, colour);
            const auto choice = std::ranges::find(colours, colour) - colours.begin();
            if (choice != 1) first.rows[y] |= 0x8000 >> x;
            if (choice != 0) second.rows[y] |= 0x8000 >> x;
        }
    }
    return result;
}

}  // namespace spritescope::msx2
