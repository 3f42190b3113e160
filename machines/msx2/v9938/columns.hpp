// Eight columns of the picture at a time, as a vector that the compiler maps to whatever the processor has.
#pragma once

#include <bit>
#include <cstring>

#include "machines/msx2/v9938/inks.hpp"

namespace spritescope::msx2 {

using Columns [[gnu::vector_size(16)]] = Colour;
inline constexpr int columns_at_once = sizeof(Columns) / sizeof(Colour);

inline Columns load_columns(const Colour* from) {
    Columns columns;
    std::memcpy(&columns, from, sizeof columns);
    return columns;
}

inline void store_columns(Colour* to, Columns columns) {
    std::memcpy(to, &columns, sizeof columns);
}

inline Columns spread(Ink ink) {
    using Dots [[gnu::vector_size(16)]] = u32;
    return std::bit_cast<Columns>(Dots{} + std::bit_cast<u32>(ink));
}

/// Takes `set` where `pattern` has a 1 and `clear` elsewhere. Its `Count` bits, highest first, span the columns.
template <int Count>
Columns choose(unsigned pattern, Columns set, Columns clear) {
    static constexpr auto masks = [] {
        std::array<std::array<Colour, columns_at_once>, 1 << Count> table{};
        for (unsigned value = 0; value < table.size(); ++value) {
            for (int column = 0; column < columns_at_once; ++column) {
                table[value][column] = bit(value, Count - 1 - column * Count / columns_at_once) ? 0xFFFF : 0;
            }
        }
        return table;
    }();
    return clear ^ ((set ^ clear) & load_columns(masks[pattern].data()));
}

}  // namespace spritescope::msx2
