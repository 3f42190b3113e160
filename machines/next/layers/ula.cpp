#include "machines/next/layers/ula.hpp"

#include <bit>

namespace spritescope::next {
namespace {

constexpr int cell_columns = 16;
constexpr int cells_per_row = 32;
constexpr u32 attribute_table = 0x1800;

constexpr BitField cell_flash{0, 7};
constexpr BitField cell_bright{0, 6};
constexpr BitField cell_paper{0, 5, 3};
constexpr BitField cell_ink{0, 2, 0};
constexpr BitField ula_plus_table{0, 7, 6};

constexpr int paper_base = 16;
constexpr int ulanext_paper_base = 128;
constexpr int ula_plus_base = 192;

constexpr auto doubled_bits = [] {
    std::array<u16, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        for (int n = 0; n < 8; ++n) table[byte] |= bit(byte, n) ? 3 << 2 * n : 0;
    }
    return table;
}();

constexpr Lanes column_bits{0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

}  // namespace

UlaRow::UlaRow(const Scan& scan)
    : scan_(scan),
      ram_(scan.memories.ram.data()),
      palette_(scan.palette(PaletteUser::ula)),
      ulanext_(scan.registers.has(field::ulanext)),
      ula_plus_(scan.registers.has(field::ula_plus)),
      flash_(!ulanext_ && !ula_plus_ && bit(scan.frame, 4)) {
    const RegisterFile& registers = scan.registers;
    // The ULA reaches only 8K of bank 7, so the shadow screen has no Timex modes.
    const bool shadow = registers.has(field::shadow_screen);
    const u8 timex = shadow ? 0 : registers[reg::port_ff];
    const u32 screen = (shadow ? page::bank_7 : page::bank_5 + field::second_screen.of(timex)) * page_size;
    const unsigned row = (scan.y + paper.height - paper.y + registers[reg::ula_scroll_y]) % paper.height;
    const u32 interleaved = (bits(row, 7, 6) << 6 | bits(row, 2, 0) << 3 | bits(row, 5, 3)) * cells_per_row;

    bitmap_ = screen + interleaved;
    attributes_ = field::hi_colour.of(timex) ? (page::bank_5 + 1) * page_size + interleaved
                                             : screen + attribute_table + row / 8 * cells_per_row;
    hi_res_ = field::hi_res.of(timex) != 0;
}

int UlaRow::scrolled(int column) const {
    return column - 2 * paper.x + 2 * scan_.registers[reg::ula_scroll_x] + scan_.registers[field::ula_half_pixel];
}

u8 UlaRow::hi_res_attribute() const {
    const int ink = scan_.registers[field::hi_res_ink];
    return cell_paper.with(static_cast<u8>(cell_bright.mask() | ink), ~ink);
}

inline int UlaRow::ink_index(u8 attribute) const {
    if (ulanext_) return attribute & scan_.registers[reg::ulanext_format];
    if (ula_plus_)
        return ula_plus_base + 16 * ula_plus_table.of(attribute) + (hi_res_ ? 8 : 0) + cell_ink.of(attribute);
    return 8 * cell_bright.of(attribute) + cell_ink.of(attribute);
}

inline int UlaRow::paper_index(u8 attribute) const {
    if (ulanext_) {
        const u8 ink_mask = scan_.registers[reg::ulanext_format];
        const int ink_bits = std::countr_one(ink_mask);
        const bool leaves_paper = ink_bits > 0 && ink_bits < 8 && ink_mask >> ink_bits == 0;
        return leaves_paper ? ulanext_paper_base + (attribute >> ink_bits) : use_fallback;
    }
    if (ula_plus_) return ula_plus_base + 16 * ula_plus_table.of(attribute) + 8 + cell_paper.of(attribute);
    return paper_base + 8 * cell_bright.of(attribute) + cell_paper.of(attribute);
}

int UlaRow::border_index() const {
    const u8 attribute = hi_res_ ? hi_res_attribute() : cell_paper.with(0, scan_.registers[field::border]);
    if (!ulanext_) return paper_index(attribute);
    return scan_.registers[reg::ulanext_format] == 0xFF ? use_fallback : ulanext_paper_base + cell_paper.of(attribute);
}

inline UlaRow::Cell UlaRow::cell(int number) const {
    const u8 first = ram_[bitmap_ + (number & (cells_per_row - 1))];
    const u8 second = ram_[attributes_ + (number & (cells_per_row - 1))];
    const u8 attribute = hi_res_ ? hi_res_attribute() : second;
    const int dots = hi_res_ ? first << 8 | second : doubled_bits[first];
    return {static_cast<u16>(flash_ && cell_flash.of(attribute) ? ~dots : dots), attribute};
}

inline Pixel UlaRow::colour(int index, Pixel marks) const {
    const PaletteEntry entry =
        index == use_fallback ? entry_from(scan_.registers[reg::fallback_colour]) : palette_[index];
    return pixel::keyed((entry & colour_bits) | marks, scan_.registers[reg::global_transparency]);
}

/// Whole cells, which may spill into the border.
void UlaRow::draw_paper(Span span, Line& line) const {
    int number = scrolled(span.from) / cell_columns;
    int coloured = -1;
    Lanes ink{};
    Lanes background{};
    for (int column = span.from - scrolled(span.from) % cell_columns; column < span.to; column += cell_columns) {
        const auto [dots, attribute] = cell(number++);
        if (attribute != coloured) {
            coloured = attribute;
            ink = all(colour(ink_index(attribute), pixel::from(Layer::ula)));
            background = all(colour(paper_index(attribute), pixel::from(Layer::ula)));
        }
        store_lanes(&line[column], (all(dots >> 8) & column_bits) == 0 ? background : ink);
        store_lanes(&line[column + lane_count], (all(dots) & column_bits) == 0 ? background : ink);
    }
}

void UlaRow::draw(Span span, Line& line) const {
    const Span inside = span.within(columns_of(paper, scan_.y));
    if (inside.size() > 0 && !scan_.registers.has(field::lores_enabled)) draw_paper(inside, line);
    clip(line, inside, columns_of(on_paper(scan_.registers.window(reg::ula_window)), scan_.y));

    const Pixel border = colour(border_index(), pixel::from(Layer::border) | pixel::bare_border);
    std::fill(line.begin() + span.from, line.begin() + inside.from, border);
    std::fill(line.begin() + inside.to, line.begin() + span.to, border);
}

PixelSources UlaRow::sources(int column) const {
    PixelSources sources{.registers = {reg::port_ff, reg::ula_control}};
    int index = border_index();
    if (paper.contains({column / 2, scan_.y})) {
        const u32 number = scrolled(column) / cell_columns % cells_per_row;
        const auto [dots, attribute] = cell(static_cast<int>(number));
        const bool is_ink = bit(dots, cell_columns - 1 - scrolled(column) % cell_columns);
        index = is_ink ? ink_index(attribute) : paper_index(attribute);
        sources.ram = {{"ULA pixels", bitmap_ + number},
                       {hi_res_ ? "ULA pixels" : "ULA attribute", attributes_ + number}};
        sources.registers.insert(sources.registers.end(), {reg::ula_scroll_x, reg::ula_scroll_y, reg::port_7ffd});
    } else {
        sources.registers.insert(sources.registers.begin(), reg::port_fe);
    }
    if (ulanext_) sources.registers.push_back(reg::ulanext_format);
    if (index != use_fallback) sources.palette_entry = shown_palette_start(PaletteUser::ula, scan_.registers) + index;
    return sources;
}

std::array<Footprint, 2> UlaRow::footprints() const {
    return {{{bitmap_, cells_per_row}, {attributes_, cells_per_row}}};
}

std::optional<u8> UlaRow::floating_bus(int x) const {
    // Of each 16 pixels, the first 8 see the bytes of two cells for 2 pixels each.
    constexpr int lead = 3;
    const int along = x + lead - paper.x;
    if (!paper.contains({x + lead, scan_.y}) || along % 16 >= 8) return std::nullopt;
    const int number = (scrolled(2 * paper.x) / cell_columns + along / 16 * 2 + along % 8 / 4) % cells_per_row;
    return ram_[(along % 4 < 2 ? bitmap_ : attributes_) + number];
}

}  // namespace spritescope::next
