// When the video pipeline looks at each register, and so from which column a write in mid-line shows.
//
// Columns are counted from the frame's start, blanking included, so column N goes out at about clock 2N.
#pragma once

#include "machines/next/layers/palettes.hpp"

namespace spritescope::next {

struct Sampling {
    int columns;  ///< how many share one look
    int delay;    ///< clocks from the first of them to that look; negative for what is fetched ahead

    /// The first column that sees a write made at `clock`.
    constexpr int first_column(Clock clock) const {
        const int column = (clock - delay + 1) >> 1;
        return (column + columns - 1) & -columns;
    }
};

/// The palettes come last, so no write changes a column before the one that this gives.
inline constexpr Sampling latest_sampling{1, 6};

/// Each pair of layers shares one palette memory, and takes turns at it.
constexpr Sampling palette_sampling(PaletteUser user) {
    return user == PaletteUser::ula || user == PaletteUser::layer2 ? Sampling{1, 5} : latest_sampling;
}

struct SampledBits {
    u8 mask = 0;
    Sampling sampling{1, 0};
};

/// The parts of register `index` that the picture depends on. Those not needed have a mask of 0.
std::array<SampledBits, 3> sampled_bits(int index, const RegisterFile& registers);

}  // namespace spritescope::next
