#include "machines/msx2/v9938/inks.hpp"

namespace spritescope::msx2 {
namespace {

constexpr Ink plain(Colour colour) {
    return {colour, colour};
}

/// SCREEN 6 has four colours, and shows a 4-bit code as two narrow pixels.
Ink ink_of(Mode mode, const PaletteEntries& entries, unsigned code) {
    return mode == Mode::graphic5 ? Ink{entries[bits(code, 3, 2)], entries[bits(code, 1, 0)]} : plain(entries[code]);
}

}  // namespace

Ink sprite_ink(Mode mode, const PaletteEntries& entries, unsigned code) {
    return ink_of(mode, mode == Mode::graphic7 ? graphic7_sprite_colours : entries, code);
}

void Inks::mix(const Setup& setup, const PaletteEntries& entries) {
    for (unsigned code = 0; code < sprite.size(); ++code) sprite[code] = sprite_ink(setup.mode, entries, code);
    const u8 colours = setup.r[reg::colours];
    if (setup.mode == Mode::graphic7) {
        backdrop = plain(graphic7_colour(colours));
        for (unsigned byte = 0; byte < one_dot_bytes.size(); ++byte) one_dot_bytes[byte] = plain(graphic7_colour(byte));
    } else {
        backdrop = ink_of(setup.mode, entries, bits(colours, 3, 0));
        fill_tables(setup, entries);
    }
}

void Inks::mix_for_coverage(const Setup& setup) {
    PaletteEntries ones;
    ones.fill(1);
    backdrop = plain(0);
    one_dot_bytes.fill(plain(1));
    fill_tables(setup, ones);
}

void Inks::fill_tables(const Setup& setup, const PaletteEntries& entries) {
    for (unsigned code = 0; code < entries.size(); ++code) {
        palette[code] = plain(entries[code]);
        background[code] = ink_of(setup.mode, entries, code);
        if (setup.opaque_colour_0()) continue;
        const bool narrow = setup.mode == Mode::graphic5;
        if ((narrow ? bits(code, 3, 2) : code) == 0) background[code][0] = backdrop[0];
        if ((narrow ? bits(code, 1, 0) : code) == 0) background[code][1] = backdrop[1];
    }
    if (setup.mode == Mode::graphic4 || setup.mode == Mode::graphic5) {
        for (unsigned byte = 0; byte < 256; ++byte)
            two_dot_bytes[byte] = {background[byte / 16], background[byte % 16]};
    } else if (setup.mode == Mode::graphic6) {
        for (unsigned byte = 0; byte < 256; ++byte) {
            one_dot_bytes[byte] = {background[byte / 16][0], background[byte % 16][0]};
        }
    }
}

}  // namespace spritescope::msx2
