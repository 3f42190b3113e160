#include "machines/msx2/debug/chip_view.hpp"

#include "machines/msx2/debug/names.hpp"
#include "machines/msx2/debug/register_list.hpp"

namespace spritescope::msx2 {
namespace {

constexpr Colour white = rgb333(7, 7, 7);
constexpr u32 pattern_table_size = 2048;

/// `colour_at(address of the row's byte, whether the dot is set)`. A 16-dot pattern has its right half 16 bytes on.
template <typename ColourAt>
PatternSheet make_sheet(const V9938& vdp, std::string title, Table table, u32 first_index, int size,
                        ColourAt colour_at) {
    const u32 first = table.address(first_index);
    PatternSheet sheet{std::move(title) + " at " + address_text(first), {memory::vram, first}, size * size / 8};
    sheet.number_step = sheet.bytes_per_pattern / 8;
    for (u32 start = first_index; start < first_index + pattern_table_size; start += sheet.bytes_per_pattern) {
        Bitmap& pattern = sheet.patterns.emplace_back(Bitmap{size, size});
        pattern.pixels.reserve(static_cast<std::size_t>(size) * size);
        for (int y = 0; y < size; ++y) {
            for (int half = 0; half < size / 8; ++half) {
                const u32 index = start + y + half * 16;
                const u8 dots = vdp.peek({memory::vram, table.address(index)});
                for (int x = 0; x < 8; ++x) pattern.pixels.push_back(colour_at(index, bit(dots, 7 - x)));
            }
        }
    }
    return sheet;
}

Colour plain_dot(u32 /*index*/, bool set) {
    return set ? white : transparent;
}

void add_tile_sheets(const V9938& vdp, std::vector<PatternSheet>& sheets) {
    const Setup& setup = vdp.setup();
    const Table patterns = setup.patterns();
    const bool banked = has_pattern_banks(setup.mode);
    const auto coloured_dot = [&](u32 index, bool set) {
        const u8 colours = vdp.vram().bytes[setup.colours().address(banked ? index : index / 64)];
        const unsigned code = set ? colours / 16 : colours % 16;
        return code != 0 || setup.opaque_colour_0() ? vdp.palette()[code] : transparent;
    };
    if (is_text(setup.mode)) {
        sheets.push_back(make_sheet(vdp, "Characters", patterns, 0, 8, plain_dot));
    } else if (banked || setup.mode == Mode::graphic1) {
        for (u32 bank = 0; bank < (banked ? 3 : 1); ++bank) {
            const std::string title = banked ? "Tiles, bank " + std::to_string(bank) + "," : "Tiles";
            sheets.push_back(make_sheet(vdp, title, patterns, bank * pattern_table_size, 8, coloured_dot));
        }
    }
}

}  // namespace

const ChipInfo& ChipView::chip_info() const {
    return v9938_info();
}

std::vector<Register> ChipView::registers() const {
    return list_registers(vdp_);
}

std::vector<PatternSheet> ChipView::patterns() const {
    std::vector<PatternSheet> sheets;
    sheets.push_back(make_sheet(vdp_, "Sprite patterns", vdp_.setup().sprite_patterns(), 0,
                                vdp_.sprite_table().pattern_size(), plain_dot));
    add_tile_sheets(vdp_, sheets);
    return sheets;
}

std::vector<Palette> ChipView::palettes() const {
    std::vector<Palette> list{{"Palette", {vdp_.palette().begin(), vdp_.palette().end()}}};
    if (vdp_.setup().mode == Mode::graphic7) {
        list.insert(list.begin(),
                    {"Sprite colours of SCREEN 8", {graphic7_sprite_colours.begin(), graphic7_sprite_colours.end()}});
    }
    return list;
}

std::string ChipView::name_of(Location location) const {
    return location_name(location);
}

/// One flag serves all pairs.
bool ChipView::reads_collision(const Event& read, ObjectId /*a*/, ObjectId /*b*/) const {
    return read.location == Location{memory::status, 0};
}

}  // namespace spritescope::msx2
