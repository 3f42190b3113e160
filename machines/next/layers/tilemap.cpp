#include "machines/next/layers/tilemap.hpp"

namespace spritescope::next {
namespace {

constexpr BitField tile_palette_offset{0, 7, 4};
constexpr BitField text_palette_offset{0, 7, 1};
constexpr BitField tile_mirror_x{0, 3};
constexpr BitField tile_mirror_y{0, 2};
constexpr BitField tile_rotate{0, 1};
constexpr BitField tile_below_ula{0, 0};  // or, with 512 tiles, bit 8 of the number

}  // namespace

TilemapRow::Table::Table(u8 base)
    : bank((bit(base, 7) ? page::bank_7 : page::bank_5) * page_size),
      mask((bit(base, 7) ? page_size : bank_size) - 1),
      start(bits(base, 5, 0) << 8) {}

TilemapRow::TilemapRow(const Scan& scan)
    : scan_(scan),
      map_(scan.registers[reg::tilemap_base]),
      tiles_(scan.registers[reg::tile_base]),
      tiles_across_(scan.registers.has(field::eighty_columns) ? 80 : 40),
      scroll_(scan.registers[reg::tilemap_scroll_x_high] << 8 | scan.registers[reg::tilemap_scroll_x]),
      row_((scan.y + scan.registers[reg::tilemap_scroll_y]) % picture.height),
      has_attributes_(!scan.registers.has(field::no_tile_attributes)),
      text_(scan.registers.has(field::text_mode)) {}

inline u32 TilemapRow::map_offset(int across) const {
    return (row_ / tile_side * tiles_across_ + across) * (has_attributes_ ? 2 : 1);
}

inline TilemapRow::Tile TilemapRow::tile(int across) const {
    const Ram& ram = scan_.memories.ram;
    const u8 attribute =
        has_attributes_ ? ram[map_.address(map_offset(across) + 1)] : scan_.registers[reg::tilemap_attribute];
    const u32 high = scan_.registers[field::tiles_512] & tile_below_ula.of(attribute);
    return {high << 8 | ram[map_.address(map_offset(across))], attribute};
}

/// Which of the tile's 64 pixels shows at `x` within it. Text has no mirrors.
inline int TilemapRow::tile_pixel(const Tile& tile, int x) const {
    constexpr int last = tile_side - 1;
    const u8 attribute = text_ ? 0 : tile.attribute;
    const int across = x ^ (tile_mirror_x.of(attribute) != tile_rotate.of(attribute) ? last : 0);
    const int down = (row_ & last) ^ (tile_mirror_y.of(attribute) ? last : 0);
    return tile_rotate.of(attribute) ? across * tile_side + down : down * tile_side + across;
}

inline u32 TilemapRow::pattern_address(const Tile& tile, int pixel) const {
    const u32 number = tile.number * tile_side * tile_side + pixel;
    return tiles_.address(text_ ? number / 8 : number / 2);
}

inline u8 TilemapRow::index(const Tile& tile, int pixel) const {
    const u8 byte = scan_.memories.ram[pattern_address(tile, pixel)];
    if (text_) return (tile.attribute & text_palette_offset.mask()) | (byte >> (~pixel & 7) & 1);
    return (tile.attribute & tile_palette_offset.mask()) | (byte >> (pixel & 1 ? 0 : 4) & 0x0F);
}

inline void TilemapRow::draw_tile(const Tile& tile, Pixel* __restrict out) const {
    const RegisterFile& registers = scan_.registers;
    const bool below =
        (tile_below_ula.of(tile.attribute) || registers.has(field::tiles_512)) && !registers.has(field::tilemap_on_top);
    const Pixel marks = pixel::from(Layer::tilemap) | (below ? pixel::below_ula : 0);
    const PaletteEntry* palette = scan_.palette(PaletteUser::tilemap);
    const int first = tile_pixel(tile, 0);
    if (text_) {
        const u8 transparency = registers[reg::global_transparency];
        for (int x = 0; x < tile_side; ++x) {
            out[x] = pixel::keyed((palette[index(tile, first + x)] & colour_bits) | marks, transparency);
        }
        return;
    }
    const int step = tile_pixel(tile, 1) - first;
    const u8 transparency = registers[reg::tilemap_transparency];
    for (int x = 0; x < tile_side; ++x) {
        const u8 entry = index(tile, first + x * step);
        out[x] = (palette[entry] & colour_bits) | marks | ((entry & 0x0F) == transparency ? pixel::clear : 0);
    }
}

void TilemapRow::draw(Span span, Line& line) const {
    const bool narrow = scan_.registers.has(field::eighty_columns);
    const Span own = narrow ? span : span.pixels();
    const int skipped = scrolled(own.from) % tile_side;

    std::array<Pixel, picture_columns + 2 * tile_side> whole_tiles;
    int across = scrolled(own.from) / tile_side;
    for (int x = 0; x < skipped + own.size(); x += tile_side) {
        draw_tile(tile(across), &whole_tiles[x]);
        if (++across == tiles_across_) across = 0;
    }

    const Pixel* shown = &whole_tiles[skipped];
    if (narrow) {
        std::copy_n(shown, own.size(), &line[own.from]);
    } else {
        for (int x = own.from; x < own.to; ++x) line[2 * x] = line[2 * x + 1] = shown[x - own.from];
    }
    clip(line, span, columns_of(scan_.registers.window(reg::tilemap_window).wide_rect(), scan_.y));
}

PixelSources TilemapRow::sources(int column) const {
    const int x = scrolled(scan_.registers.has(field::eighty_columns) ? column : column / 2);
    const Tile shown = tile(x / tile_side);
    const int pixel = tile_pixel(shown, x % tile_side);
    const u32 offset = map_offset(x / tile_side);
    PixelSources sources{{{"tile pixel", pattern_address(shown, pixel)}, {"tile number", map_.address(offset)}},
                         {reg::tilemap_control, reg::tilemap_base, reg::tile_base, reg::tilemap_scroll_x_high,
                          reg::tilemap_scroll_x, reg::tilemap_scroll_y},
                         shown_palette_start(PaletteUser::tilemap, scan_.registers) + index(shown, pixel)};
    if (has_attributes_) {
        sources.ram.push_back({"tile attribute", map_.address(offset + 1)});
    } else {
        sources.registers.push_back(reg::tilemap_attribute);
    }
    return sources;
}

bool TilemapRow::reads(u32 address) const {
    return address - map_.bank <= map_.mask || address - tiles_.bank <= tiles_.mask;
}

}  // namespace spritescope::next
