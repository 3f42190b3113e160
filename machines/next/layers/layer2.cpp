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

u32 Layer2Row::address(int x) const {
    return start_ + (wide_ ? wide_offset(x + scroll_) : narrow_offset(x + scroll_));
}

template <bool Wide, bool FourBit>
void Layer2Row::draw_pixels(Span pixels, Line& line) const {
    const u8* ram = scan_.memories.ram.data();
    const PaletteEntry* palette = scan_.palette(PaletteUser::layer2);
    std::array<Pixel, picture.width> left;
    std::array<Pixel, picture.width> right;
    for (int x = pixels.from; x < pixels.to; ++x) {
        const u32 at = start_ + (Wide ? wide_offset(x + scroll_) : narrow_offset(x + scroll_));
        if (Wide && at >= ram_size) {
            left[x] = right[x] = pixel::clear;
        } else if (FourBit) {
            left[x] = palette[offset(ram[at] >> 4)];
            right[x] = palette[offset(ram[at] & 0x0F)];
        } else {
            left[x] = palette[offset(ram[at])];
        }
    }

    const u8 transparency = scan_.registers[reg::global_transparency];
    const auto finish = [&](Pixel entry) {
        return pixel::keyed((entry & (pixel::clear | pixel::priority | colour_bits)) | pixel::from(Layer::layer2),
                            transparency);
    };
    for (int x = pixels.from; x < pixels.to; ++x) {
        line[2 * x] = finish(left[x]);
        line[2 * x + 1] = finish(FourBit ? right[x] : left[x]);
    }
}

void Layer2Row::draw(Span span, Line& line) const {
    const ClipWindow window = scan_.registers.window(reg::layer2_window);
    Span inside = span.within(columns_of(wide_ ? window.wide_rect() : on_paper(window), scan_.y));
    if (inside.size() == 0 || start_ >= ram_size) {
        inside = {};
    } else if (four_bit_) {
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

bool Layer2Row::reads(u32 address) const {
    return wide_ ? (address - start_) % layer2_stride == 0 : address - start_ < layer2_stride;
}

}  // namespace spritescope::next
