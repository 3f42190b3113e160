// A square of art as one hardware sprite, or as two on top of each other.
#pragma once

#include "core/scene/gamut.hpp"
#include "machines/msx2/scene/or_palette.hpp"

namespace spritescope::msx2 {

struct SpriteLayer {
    std::array<u16, 16> rows{};    ///< the leftmost dot is bit 15
    std::array<u8, 16> colours{};  ///< as the colour table holds them

    bool blank() const { return rows == std::array<u16, 16>{}; }
    /// As the pattern table holds a sprite of this size.
    Bytes pattern(int size) const;
};

struct LayeredTile {
    std::array<SpriteLayer, 2> layers;  ///< the second is blank if one is enough
    Bitmap picture;                     ///< what they show
    bool uses_color_or = false;
};

/// The pixels that differ from the commonest colour of their line, and so need a second layer.
int pixels_beyond_one_layer(const Bitmap& tile);

/// Adds the three colours that each line would best keep, weighted by their pixels.
void collect_triples(std::map<ColourTriple, int>& triples, const Bitmap& tile, const scene::Gamut& gamut);

/// The nearest that this many layers, 1 or 2, can come to `tile`.
LayeredTile layer_tile(const Bitmap& tile, int layers, const SpritePalette& palette, const scene::Gamut& gamut);

}  // namespace spritescope::msx2
