#include "machines/next/layers/layer2.hpp"

namespace spritescope::next {
namespace {

/// Of a row in the small mode, and of a column in the wide ones.
constexpr u32 layer2_stride = 256;

constexpr u32 narrow_offset(int scrolled_x) {
    return static_cast<u32>(scrolled_x - paper.x) % layer2_stride;
}

constexpr u32 wide_offset(int scrolled_x) {
    return static_cast<u32>(scrolled_x < picture.width ? scrolled_x : scrolled_x - picture.width) % 512 * layer2_stride;
}

}  // namespace

Layer2Row::Layer2Row(const Scan& scan)
    : scan_(scan),
      wide_(scan.registers[field::layer2_resolution] >= 1),
      four_bit_(scan.registers[field::layer2_resolution] >= 2),
      scroll_(scan.registers[reg::layer2_scroll_x_high] << 8 | scan.registers[reg::layer2_scroll_x]),
      palette_offset_(16 * scan.registers[field::layer2_palette_offset]),
      start_(scan.registers[reg::layer2_bank] * bank_size) {
    const int scrolled = scan.y + scan.registers[reg::layer2_scroll_y];
    start_ += wide_ ? scrolled % layer2_stride : wrap_192(std::max(scrolled - paper.y, 0)) * layer2_stride;
}

inline u32 Layer2Row::address(int x) const {
    return start_ + (wide_ ? wide_offset(x + scroll_) : narrow_offset(x + scroll_));
}

template <bool Wide, bool FourBit>
void Layer2Row::draw_pixels(Span pixels, Line& line) const {
    const u8* ram = scan_.memories.ram.data();
    const PaletteEntry* palette = scan_.palette(PaletteUser::layer2);
    const u8 transparency = scan_.registers[reg::global_transparency];
    // Eight pixels never straddle a wrap if they start at a multiple of 8 in the scrolled picture.
    const int early = (pixels.from + scroll_) % lane_count;
    std::array<Pixel, picture_columns + 4 * lane_count> whole_lanes;

    for (int x = 0; x < early + pixels.size(); x += lane_count) {
        const u32 first = address(pixels.from - early + x);
        const Lanes marks = all(pixel::from(Layer::layer2) | (first < ram_size ? 0 : pixel::clear));
        const u8* bytes = ram + (first < ram_size ? first : 0);
        const auto colours = [&](int high, int low) {
            const Lanes entries =
                gather([&](int i) { return palette[offset(bits(bytes[Wide ? i * layer2_stride : i], high, low))]; });
            return pixel::keyed((entries & all(pixel::priority | colour_bits)) | marks, transparency);
        };
        const Lanes left = colours(7, FourBit ? 4 : 0);
        store_interleaved(&whole_lanes[2 * x], left, FourBit ? colours(3, 0) : left);
    }
    std::copy_n(&whole_lanes[2 * early], 2 * pixels.size(), &line[2 * pixels.from]);
}

void Layer2Row::draw(Span span, Line& line) const {
    const ClipWindow window = scan_.registers.window(reg::layer2_window);
    const Span inside = span.within(columns_of(wide_ ? window.wide_rect() : on_paper(window), scan_.y));
    if (inside.size() == 0) return clip(line, span, inside);
    if (four_bit_) {
        draw_pixels<true, true>(inside.pixels(), line);
    } else if (wide_) {
        draw_pixels<true, false>(inside.pixels(), line);
    } else {
        draw_pixels<false, false>(inside.pixels(), line);
    }
    clip(line, span, inside);
}

PixelSources Layer2Row::sources(int column) const {
    const u32 at = address(column / 2);
    unsigned value = scan_.memories.ram[at];
    if (four_bit_) value = column % 2 == 0 ? value >> 4 : value & 0x0F;
    PixelSources sources{
        {{"Layer 2 pixel", at}},
        {reg::port_123b, reg::layer2_bank, reg::layer2_control, reg::layer2_scroll_x, reg::layer2_scroll_y},
        shown_palette_start(PaletteUser::layer2, scan_.registers) + offset(value)};
    if (wide_) sources.registers.push_back(reg::layer2_scroll_x_high);
    return sources;
}

Footprint Layer2Row::footprint() const {
    return wide_ ? Footprint{start_, 1, layer2_stride} : Footprint{start_, layer2_stride};
}

}  // namespace spritescope::next
