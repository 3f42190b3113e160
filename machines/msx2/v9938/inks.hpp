// Colour codes made ready for drawing, from the palette, the backdrop and the mode.
#pragma once

#include "core/video/frame.hpp"
#include "machines/msx2/v9938/setup.hpp"

namespace spritescope::msx2 {

inline constexpr int columns_per_dot = 2;

/// The two columns of a dot. They differ only in the modes that are 512 wide.
using Ink = std::array<Colour, columns_per_dot>;
using PaletteEntries = std::array<Colour, 16>;

constexpr Colour rgb333(unsigned red, unsigned green, unsigned blue) {
    return static_cast<Colour>(red << 6 | green << 3 | blue);
}

/// From the data book, in octal: a digit each for red, green and blue.
inline constexpr PaletteEntries power_on_palette{0000, 0000, 0161, 0373, 0117, 0237, 0511, 0267,
                                                 0711, 0733, 0661, 0664, 0141, 0625, 0555, 0777};
inline constexpr PaletteEntries graphic7_sprite_colours{0000, 0002, 0300, 0302, 0030, 0032, 0330, 0332,
                                                        0742, 0007, 0700, 0707, 0070, 0077, 0770, 0777};

/// A byte of SCREEN 8 is GGGRRRBB.
constexpr Colour graphic7_colour(unsigned byte) {
    return rgb333(bits(byte, 4, 2), bits(byte, 7, 5), std::array{0, 2, 4, 7}[bits(byte, 1, 0)]);
}

Ink sprite_ink(Mode mode, const PaletteEntries& entries, unsigned code);

struct Inks {
    Ink backdrop{};
    std::array<Ink, 16> palette{};
    std::array<Ink, 16> background{};  ///< colour 0 shows the backdrop unless TP is set
    std::array<Ink, 16> sprite{};
    std::array<std::array<Ink, 2>, 256> two_dot_bytes{};  ///< SCREEN 5 and 6
    std::array<Ink, 256> one_dot_bytes{};                 ///< SCREEN 7 and 8

    void mix(const Setup& setup, const PaletteEntries& entries);
    /// Makes the backdrop 0 and all else 1, so that a drawing shows what the background covers.
    void mix_for_coverage(const Setup& setup);

private:
    void fill_tables(const Setup& setup, const PaletteEntries& entries);
};

}  // namespace spritescope::msx2
