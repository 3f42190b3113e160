// The eight palettes, in the order of bits 6-4 of register $43.
#pragma once

#include "machines/next/registers/file.hpp"

namespace spritescope::next {

/// `RRRGGGBBB`, and in bits 14 and 13 the top two bits of register $44's second byte.
using PaletteEntry = u16;
inline constexpr PaletteEntry colour_bits = 0x1FF;
inline constexpr PaletteEntry priority_bit = 0x4000;

inline constexpr int palette_size = 256;
inline constexpr int palette_count = 8;

enum class PaletteUser { ula, layer2, sprites, tilemap };

constexpr PaletteEntry entry_from(u8 first_byte, u8 second_byte) {
    return static_cast<PaletteEntry>(bits(second_byte, 7, 6) << 13 | first_byte << 1 | bits(second_byte, 0, 0));
}
/// An 8-bit colour gets its ninth bit from the OR of its two blue bits.
constexpr PaletteEntry entry_from(u8 colour) {
    return entry_from(colour, bits(colour, 1, 0) != 0 ? 1 : 0);
}
constexpr u8 first_byte(PaletteEntry entry) {
    return static_cast<u8>(entry >> 1);
}
constexpr u8 second_byte(PaletteEntry entry) {
    return static_cast<u8>(bits(entry, 14, 13) << 6 | bits(entry, 0, 0));
}

/// Where a user's first or second palette starts.
constexpr int palette_start(PaletteUser user, bool second) {
    return (static_cast<int>(user) + (second ? palette_count / 2 : 0)) * palette_size;
}

constexpr BitField palette_selector(PaletteUser user) {
    constexpr std::array selectors{field::second_ula_palette, field::second_layer2_palette,
                                   field::second_sprite_palette, field::second_tilemap_palette};
    return selectors[static_cast<int>(user)];
}

inline int shown_palette_start(PaletteUser user, const RegisterFile& registers) {
    return palette_start(user, registers.has(palette_selector(user)));
}

constexpr PaletteUser user_of(int entry) {
    return static_cast<PaletteUser>(entry / palette_size % (palette_count / 2));
}

struct Palettes {
    std::array<PaletteEntry, palette_count * palette_size> entries{};
    std::array<Tag, palette_count * palette_size> tags{};
};

}  // namespace spritescope::next
