#include "machines/next/layers/tilemap.hpp"

namespace spritescope::next {
namespace {

constexpr BitField tile_palette_offset{0, 7, 4};
constexpr BitField text_palette_offset{0, 7, 1};
constexpr BitField tile_mirror_x{0, 3};
constexpr BitField tile_mirror_y{0, 2};
constexpr BitField tile_rotate{0, 1};
constexpr BitField tile_below_ula{0, 0};  // or, with 512 tiles, bit 8 of the number

constexpr int text_index(const u8* pattern, u8 attribute, int pixel) {
    return (attribute & text_palette_offset.mask()) | (pattern[pixel >> 3] >> (~pixel & 7) & 1);
}

constexpr int tile_index(const u8* pattern, u8 attribute, int pixel) {
    return (attribute & tile_palette_offset.mask()) | (pattern[pixel >> 1] >> (~pixel & 1) * 4 & 0x0F);
}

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

/// A tile's own bytes never wrap, as the tables start on multiples of 256.
inline u32 TilemapRow::pattern_start(const Tile& tile) const {
    return tiles_.address(tile.number * (tile_side * tile_side / pixels_per_byte()));
}

inline Lanes TilemapRow::tile_row(const Tile& tile) const {
    const RegisterFile& registers = scan_.registers;
    const bool below =
        (tile_below_ula.of(tile.attribute) || registers.has(field::tiles_512)) && !registers.has(field::tilemap_on_top);
    const Lanes marks = all(pixel::from(Layer::tilemap) | (below ? pixel::below_ula : 0));
    const PaletteEntry* palette = scan_.palette(PaletteUser::tilemap);
    const u8* pattern = scan_.memories.ram.data() + pattern_start(tile);
    const int first = tile_pixel(tile, 0);
    if (text_) {
        const u8* row = pattern + first / tile_side;
        const Lanes entries = gather([&](int x) { return palette[text_index(row, tile.attribute, x)]; });
        return pixel::keyed((entries & all(colour_bits)) | marks, registers[reg::global_transparency]);
    }

    const auto coloured = [&](auto index_at) {
        const Lanes entries = gather([&](int x) { return palette[index_at(x)]; });
        const Lanes is_clear = (gather(index_at) & 0x0F) == all(registers[reg::tilemap_transparency]);
        return (entries & all(colour_bits)) | marks | (is_clear & all(pixel::clear));
    };
    const int step = tile_pixel(tile, 1) - first;
    // Most tiles are neither mirrored nor rotated, and then each pixel's place in the row is a constant.
    if (step == 1) return coloured([&](int x) { return tile_index(pattern + first / 2, tile.attribute, x); });
    return coloured([&](int x) { return tile_index(pattern, tile.attribute, first + x * step); });
}

void TilemapRow::draw(Span span, Line& line) const {
    const bool narrow = scan_.registers.has(field::eighty_columns);
    const int tile_columns = narrow ? tile_side : 2 * tile_side;
    const int start = narrow ? scrolled(span.from) : 2 * scrolled(span.from / 2) + span.from % 2;
    const int skipped = start % tile_columns;

    std::array<Pixel, picture_columns + 4 * tile_side> whole_tiles;
    int across = start / tile_columns;
    for (int column = 0; column < skipped + span.size(); column += tile_columns) {
        const Lanes pixels = tile_row(tile(across));
        narrow ? store_lanes(&whole_tiles[column], pixels) : store_interleaved(&whole_tiles[column], pixels, pixels);
        if (++across == tiles_across_) across = 0;
    }
    std::copy_n(&whole_tiles[skipped], span.size(), &line[span.from]);
    clip(line, span, columns_of(scan_.registers.window(reg::tilemap_window).wide_rect(), scan_.y));
}

PixelSources TilemapRow::sources(int column) const {
    const int x = scrolled(scan_.registers.has(field::eighty_columns) ? column : column / 2);
    const Tile shown = tile(x / tile_side);
    const int pixel = tile_pixel(shown, x % tile_side);
    const u32 offset = map_offset(x / tile_side);
    const u8* pattern = scan_.memories.ram.data() + pattern_start(shown);
    const int index = (text_ ? text_index : tile_index)(pattern, shown.attribute, pixel);
    PixelSources sources{
        {{"tile pixel", pattern_start(shown) + pixel / pixels_per_byte()}, {"tile number", map_.address(offset)}},
        {reg::tilemap_control, reg::tilemap_base, reg::tile_base, reg::tilemap_scroll_x_high, reg::tilemap_scroll_x,
         reg::tilemap_scroll_y},
        shown_palette_start(PaletteUser::tilemap, scan_.registers) + index};
    if (has_attributes_) {
        sources.ram.push_back({"tile attribute", map_.address(offset + 1)});
    } else {
        sources.registers.push_back(reg::tilemap_attribute);
    }
    return sources;
}

}  // namespace spritescope::next
