#include "machines/next/layers/lores.hpp"

namespace spritescope::next {

LoresRow::LoresRow(const Scan& scan)
    : scan_(scan),
      radastan_(scan.registers.has(field::radastan)),
      palette_offset_(scan.registers[field::lores_palette_offset]) {
    const RegisterFile& registers = scan.registers;
    const u32 row = wrap_192(std::max(scan.y - paper.y, 0) + registers[reg::lores_scroll_y]) / 2;
    if (radastan_) {
        start_ += (registers[field::second_screen] ^ registers[field::radastan_swap]) * page_size + row * row_bytes / 2;
        constexpr int ula_plus_offsets = 0b1100;
        if (registers.has(field::ula_plus) && !registers.has(field::ulanext)) palette_offset_ |= ula_plus_offsets;
    } else {
        // The lower half starts at $6000, leaving the ULA's attributes and the system variables alone.
        constexpr u32 half = 48;
        start_ += (row < half ? row * row_bytes : page_size + (row - half) * row_bytes) % bank_size;
    }
}

inline u8 LoresRow::index(int x) const {
    u8 value = scan_.memories.ram[address(x)];
    if (radastan_) value = bit(scrolled(x), 1) ? value & 0x0F : value >> 4;
    return static_cast<u8>(value + 16 * palette_offset_);
}

void LoresRow::draw(Span span, Line& line) const {
    const Span inside = span.within(columns_of(on_paper(scan_.registers.window(reg::ula_window)), scan_.y));
    if (inside.size() == 0) return;
    const PaletteEntry* palette = scan_.palette(PaletteUser::ula);
    const u8 transparency = scan_.registers[reg::global_transparency];
    for (int x = inside.pixels().from; x < inside.pixels().to; ++x) {
        line[2 * x] = line[2 * x + 1] =
            pixel::keyed((palette[index(x)] & colour_bits) | pixel::from(Layer::lores), transparency);
    }
}

PixelSources LoresRow::sources(int column) const {
    return {{{"LoRes pixel", address(column / 2)}},
            {reg::lores_control, reg::lores_scroll_x, reg::lores_scroll_y},
            shown_palette_start(PaletteUser::ula, scan_.registers) + index(column / 2)};
}

}  // namespace spritescope::next
