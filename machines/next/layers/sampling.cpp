#include "machines/next/layers/sampling.hpp"

#include "machines/next/timing.hpp"

namespace spritescope::next {
namespace {

constexpr Sampling each_column{1, 0};
constexpr Sampling each_pixel{2, 0};
constexpr Sampling at_palette_index{1, 2};
constexpr Sampling layer2_fetch{2, -4};
constexpr Sampling ula_fetch{16, -34};
constexpr Sampling ula_cell{16, 2};
constexpr Sampling wide_tile_fetch{16, -31};
constexpr Sampling narrow_tile_fetch{8, -15};

using SampledParts = std::array<SampledBits, 3>;

constexpr SampledParts whole(Sampling sampling) {
    return {{{0xFF, sampling}}};
}

/// `mask` is sampled in one way, and the rest of the register in another.
constexpr SampledParts split(int mask, Sampling masked, Sampling rest) {
    return {{{static_cast<u8>(mask), masked}, {static_cast<u8>(~mask), rest}}};
}

}  // namespace

SampledParts sampled_bits(int index, const RegisterFile& registers) {
    if (index >= reg::layer2_window && index < reg::sprite_window) return whole(layer2_fetch);
    if (index >= reg::sprite_window && index < reg::port_fe) return whole(each_pixel);
    const Sampling tile_fetch = registers.has(field::eighty_columns) ? narrow_tile_fetch : wide_tile_fetch;

    switch (index) {
    case reg::global_transparency:
    case reg::fallback_colour: return whole(each_column);
    case reg::sprites_and_layers:
        return split(field::lores_enabled.mask() | field::sprites_enabled.mask(), each_column, each_pixel);
    case reg::palette_control: return split(field::ulanext.mask(), at_palette_index, each_column);
    case reg::ulanext_format:
    case reg::tilemap_transparency: return whole(at_palette_index);

    case reg::ula_scroll_x:
    case reg::ula_scroll_y:
    case reg::port_ff: return whole(ula_fetch);
    case reg::port_7ffd: return {{{field::shadow_screen.mask(), ula_fetch}}};
    case reg::port_fe: {
        const bool pentagon = static_cast<TimingModel>(registers[field::display_timing]) == TimingModel::pentagon;
        return {{{field::border.mask(), pentagon ? at_palette_index : ula_cell}}};
    }
    case reg::ula_control: {
        constexpr u8 half_pixel = field::ula_half_pixel.mask();
        constexpr u8 plus = field::ula_plus.mask();
        return {{{half_pixel, ula_fetch}, {plus, at_palette_index}, {0xFF ^ half_pixel ^ plus, each_column}}};
    }

    case reg::lores_scroll_x:
    case reg::lores_scroll_y:
    case reg::lores_control: return whole(each_pixel);

    case reg::layer2_bank:
    case reg::layer2_scroll_x:
    case reg::layer2_scroll_x_high:
    case reg::layer2_scroll_y: return whole(layer2_fetch);
    case reg::port_123b: return {{{field::layer2_enabled.mask(), layer2_fetch}}};
    case reg::layer2_control: return split(field::layer2_palette_offset.mask(), each_pixel, layer2_fetch);

    case reg::tilemap_scroll_x_high:
    case reg::tilemap_scroll_x:
    case reg::tilemap_scroll_y:
    case reg::tilemap_attribute:
    case reg::tilemap_base:
    case reg::tile_base: return whole(tile_fetch);
    case reg::tilemap_control:
        return split(field::tilemap_enabled.mask() | field::second_tilemap_palette.mask(), each_column, tile_fetch);
    default: return {};
    }
}

}  // namespace spritescope::next
