// Eight 16-bit values worked on at once. The compiler uses whatever vector instructions the host is sure to have.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "core/base/bytes.hpp"

namespace spritescope::next {

inline constexpr int lane_count = 8;
/// Signed, so that `lanes < 0` tests the top bit.
using Lanes = i16 __attribute__((vector_size(2 * lane_count)));

inline constexpr Lanes lane_numbers{0, 1, 2, 3, 4, 5, 6, 7};

constexpr Lanes all(int value) {
    return Lanes{} + static_cast<i16>(value);
}

inline Lanes load_lanes(const u16* from) {
    Lanes lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

inline void store_lanes(u16* to, Lanes lanes) {
    std::memcpy(to, &lanes, sizeof lanes);
}

/// Eight bytes.
inline Lanes widen(const u8* from) {
    u8 __attribute__((vector_size(lane_count))) bytes;
    std::memcpy(&bytes, from, sizeof bytes);
    return __builtin_convertvector(bytes, Lanes);
}

/// `value_at(0)` to `value_at(7)`.
template <class Source>
[[gnu::always_inline]] inline Lanes gather(Source value_at) {
    const auto at = [&](int lane) { return static_cast<i16>(value_at(lane)); };
    return Lanes{at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)};
}

/// The lanes of `even` and `odd` in turn.
inline std::array<Lanes, 2> interleave(Lanes even, Lanes odd) {
    return {__builtin_shufflevector(even, odd, 0, 8, 1, 9, 2, 10, 3, 11),
            __builtin_shufflevector(even, odd, 4, 12, 5, 13, 6, 14, 7, 15)};
}

inline void store_interleaved(u16* to, Lanes even, Lanes odd) {
    const auto [first, second] = interleave(even, odd);
    store_lanes(to, first);
    store_lanes(to + lane_count, second);
}

/// The same bits, as two halves.
using LaneHalves = u64 __attribute__((vector_size(sizeof(Lanes))));

inline Lanes reversed(Lanes lanes) {
    const auto halves = std::bit_cast<LaneHalves>(__builtin_shufflevector(lanes, lanes, 3, 2, 1, 0, 7, 6, 5, 4));
    return std::bit_cast<Lanes>(__builtin_shufflevector(halves, halves, 1, 0));
}

inline bool all_negative(Lanes lanes) {
    constexpr u64 signs = 0x8000'8000'8000'8000;
    const auto halves = std::bit_cast<LaneHalves>(lanes);
    return (halves[0] & halves[1] & signs) == signs;
}

}  // namespace spritescope::next
