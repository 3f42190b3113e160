// Turns graphics bytes into runs of dots, the leftmost in bit 0.
#pragma once

#include <array>

#include "core/base/bytes.hpp"

namespace spritescope::atari2600 {

inline constexpr auto reversed_bits = [] {
    std::array<u8, 256> table{};
    for (unsigned value = 0; value < table.size(); ++value) {
        for (int place = 0; place < 8; ++place) table[value] |= bits(value, place, place) << (7 - place);
    }
    return table;
}();

/// By stretch (0, 1, 2) and byte: each bit once, twice or four times.
inline constexpr auto stretched_bits = [] {
    std::array<std::array<u32, 256>, 3> table{};
    for (int stretch = 0; stretch < 3; ++stretch) {
        for (unsigned value = 0; value < 256; ++value) {
            for (int dot = 0; dot < 8 << stretch; ++dot)
                table[stretch][value] |= (value >> (dot >> stretch) & 1) << dot;
        }
    }
    return table;
}();

}  // namespace spritescope::atari2600
