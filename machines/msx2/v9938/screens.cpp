#include "machines/msx2/v9938/screens.hpp"

#include <algorithm>

#include "machines/msx2/v9938/columns.hpp"
#include "machines/msx2/v9938/sprite_mixer.hpp"

namespace spritescope::msx2 {
namespace {

/// The tables of one line of characters, looked up once.
template <Mode Kind>
class CharacterLine {
public:
    static constexpr unsigned length =
        (is_text(Kind) ? text_dots_per_line : dots_per_line) * columns_per_dot / character_width(Kind);

    CharacterLine(const Setup& setup, const Vram& vram, int y)
        : vram_(vram),
          names_(setup.names()),
          patterns_(setup.patterns()),
          colours_(setup.colours()),
          line_(static_cast<u8>(y + setup.scroll())),
          // In the text modes R#23 only rolls the lines within each character.
          first_((is_text(Kind) ? static_cast<u8>(y) : line_) / 8 * length) {}

    CharacterBytes operator[](unsigned column) const {
        constexpr u32 text1_names =
            0xC00;  // TEXT 1 has R#2's two low bits as address bits, where TEXT 2 masks with them
        const u32 position = first_ + column;
        const u32 name = names_.address(Kind == Mode::text1 ? text1_names + position : position);
        const u32 character = vram_.bytes[name] + (banked ? line_ / 64 * 256 : 0);
        const u32 row = character * 8 + (Kind == Mode::multicolour ? line_ / 4 : line_) % 8;
        const u32 colour = banked ? row : (Kind == Mode::text2 ? position : character) / 8;
        return {name, patterns_.address(row), colours_.address(colour)};
    }

private:
    static constexpr bool banked = has_pattern_banks(Kind);

    const Vram& vram_;
    Table names_;
    Table patterns_;
    Table colours_;
    u32 line_;
    u32 first_;
};

/// Eight dots.
void draw_pattern(Colour* dots, unsigned pattern, Ink set, Ink clear) {
    store_columns(dots, choose<4>(pattern / 16, spread(set), spread(clear)));
    store_columns(dots + columns_at_once, choose<4>(pattern % 16, spread(set), spread(clear)));
}

template <Mode Kind>
void draw_tiles(const Setup& setup, const Vram& vram, const Inks& inks, int y, Colour* dots) {
    constexpr unsigned two_blocks = 0b1111'0000;
    const CharacterLine<Kind> characters(setup, vram, y);
    for (unsigned column = 0; column < characters.length; ++column, dots += character_width(Kind)) {
        const CharacterBytes bytes = characters[column];
        const unsigned pattern = Kind == Mode::multicolour ? two_blocks : vram.bytes[bytes.pattern];
        const unsigned colours = vram.bytes[Kind == Mode::multicolour ? bytes.pattern : bytes.colour];
        draw_pattern(dots, pattern, inks.background[colours / 16], inks.background[colours % 16]);
    }
}

/// Each character is drawn 8 pixels wide, and the next one covers the 2 too many.
template <Mode Kind>
void draw_text(const Setup& setup, const Vram& vram, const Inks& inks, int y, Colour* dots) {
    const CharacterLine<Kind> characters(setup, vram, y);
    const Ink text = inks.background[setup.r[reg::colours] / 16];
    const unsigned blink_colours = setup.r[reg::blink_colours];
    const Ink blink_back = inks.palette[blink_colours % 16];
    const Ink blink_text = blink_colours / 16 == 0 ? blink_back : inks.palette[blink_colours / 16];
    for (unsigned column = 0; column < characters.length; ++column, dots += character_width(Kind)) {
        const CharacterBytes bytes = characters[column];
        const unsigned pattern = vram.bytes[bytes.pattern];
        if constexpr (Kind == Mode::text1) {
            draw_pattern(dots, pattern, text, inks.backdrop);
        } else {
            const bool blinks = setup.blink && bit(vram.bytes[bytes.colour], 7 - column % 8);
            store_columns(dots, choose<8>(pattern, spread(blinks ? blink_text : text),
                                          spread(blinks ? blink_back : inks.backdrop)));
        }
    }
}

constexpr int bytes_per_plane_line = 128;

void draw_bitmap(const u8* bytes, const Inks& inks, Colour* dots) {
    using Halves [[gnu::vector_size(16)]] = u64;
    const auto half = [&](int i) { return std::bit_cast<u64>(inks.two_dot_bytes[bytes[i]]); };
#pragma GCC unroll 8
    for (int i = 0; i < bytes_per_plane_line; i += 2, dots += columns_at_once) {
        store_columns(dots, std::bit_cast<Columns>(Halves{half(i), half(i + 1)}));
    }
}

void draw_interleaved_bitmap(const u8* even_bytes, const Inks& inks, Colour* dots) {
#pragma GCC unroll 4
    for (int i = 0; i < bytes_per_plane_line; ++i, dots += 2 * columns_per_dot) {
        std::memcpy(dots, &inks.one_dot_bytes[even_bytes[i]], sizeof(Ink));
        std::memcpy(dots + columns_per_dot, &inks.one_dot_bytes[even_bytes[i + Vram::plane_size]], sizeof(Ink));
    }
}

}  // namespace

CharacterBytes character_bytes(const Setup& setup, const Vram& vram, int y, int column) {
    switch (setup.mode) {
    case Mode::text1: return CharacterLine<Mode::text1>(setup, vram, y)[column];
    case Mode::text2: return CharacterLine<Mode::text2>(setup, vram, y)[column];
    case Mode::multicolour: return CharacterLine<Mode::multicolour>(setup, vram, y)[column];
    case Mode::graphic1: return CharacterLine<Mode::graphic1>(setup, vram, y)[column];
    default: return CharacterLine<Mode::graphic2>(setup, vram, y)[column];
    }
}

u32 bitmap_line_address(const Setup& setup, int y) {
    // Blinking and EO show the even page in place of an odd one.
    const bool even_page = setup.blink || (setup.alternate_pages() && !setup.odd_field);
    const u32 line = static_cast<u8>(y + setup.scroll()) + (even_page ? 0 : 256);
    const u32 address = setup.names().address(line * bytes_per_plane_line);
    return is_interleaved(setup.mode) ? address * 2 % Vram::size : address;
}

void draw_background(const Setup& setup, const Vram& vram, const Inks& inks, int y, Colour* dots) {
    switch (setup.mode) {
    case Mode::text1: return draw_text<Mode::text1>(setup, vram, inks, y, dots);
    case Mode::text2: return draw_text<Mode::text2>(setup, vram, inks, y, dots);
    case Mode::multicolour: return draw_tiles<Mode::multicolour>(setup, vram, inks, y, dots);
    case Mode::graphic1: return draw_tiles<Mode::graphic1>(setup, vram, inks, y, dots);
    case Mode::graphic2:
    case Mode::graphic3: return draw_tiles<Mode::graphic2>(setup, vram, inks, y, dots);
    case Mode::graphic4:
    case Mode::graphic5: return draw_bitmap(&vram.bytes[bitmap_line_address(setup, y)], inks, dots);
    case Mode::graphic6:
    case Mode::graphic7: return draw_interleaved_bitmap(&vram.bytes[bitmap_line_address(setup, y) / 2], inks, dots);
    }
    std::fill_n(dots, dots_per_line * columns_per_dot, inks.palette.back()[0]);
}

void draw_sprites(const SpriteLine& line, bool opaque_colour_0, const Inks& inks, Colour* dots) {
    mix_sprites(line, opaque_colour_0, [&](const Slice& slice, u32 pattern, unsigned code) {
        const Columns ink = spread(inks.sprite[code]);
        const int cut = std::max(0, -slice.x);
        Colour* at = dots + (slice.x + cut) * columns_per_dot;
        // Sixteen dots at a time, since a loop whose length varies costs more than the empty ones do.
        for (pattern <<= cut; pattern != 0;) {
            for (int i = 0; i < 4; ++i, pattern <<= 4, at += columns_at_once) {
                store_columns(at, choose<4>(pattern >> 28, ink, load_columns(at)));
            }
        }
    });
}

}  // namespace spritescope::msx2
