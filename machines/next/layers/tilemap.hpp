// The tilemap: 40 or 80 by 32 tiles of 8 x 8 pixels, which have 4 bits each, or 1 in text mode.
#pragma once

#include "machines/next/layers/line.hpp"

namespace spritescope::next {

class TilemapRow {
public:
    explicit TilemapRow(const Scan& scan);

    void draw(Span span, Line& line) const;
    PixelSources sources(int column) const;
    /// The whole of both tables' banks.
    std::array<Footprint, 2> footprints() const {
        return {{{map_.bank, map_.mask + 1}, {tiles_.bank, tiles_.mask + 1}}};
    }

private:
    static constexpr int tile_side = 8;

    /// The map or the tiles: a start within bank 5, or within the first half of bank 7, which they wrap inside.
    struct Table {
        explicit Table(u8 base);
        u32 address(u32 offset) const { return bank + ((start + offset) & mask); }

        u32 bank;
        u32 mask;
        u32 start;
    };

    struct Tile {
        u32 number;
        u8 attribute;
    };

    /// Which pixel of the unscrolled map shows at one of the mode's own pixels.
    int scrolled(int x) const { return (x + scroll_) % (tiles_across_ * tile_side); }
    u32 map_offset(int across) const;
    Tile tile(int across) const;
    int tile_pixel(const Tile& tile, int x) const;
    u32 pattern_start(const Tile& tile) const;
    int pixels_per_byte() const { return text_ ? 8 : 2; }
    Lanes tile_row(const Tile& tile) const;

    const Scan& scan_;
    Table map_;
    Table tiles_;
    int tiles_across_;
    int scroll_;
    int row_;
    bool has_attributes_;
    bool text_;
};

}  // namespace spritescope::next
