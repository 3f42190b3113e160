// The integer and byte types that every floor uses.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace spritescope {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i8 = std::int8_t;
using i16 = std::int16_t;
using i32 = std::int32_t;
using i64 = std::int64_t;

using Bytes = std::vector<u8>;
using ByteView = std::span<const u8>;

constexpr bool bit(unsigned value, int number) {
    return (value >> number & 1) != 0;
}

/// Bits `high` down to `low`, as a data sheet writes them.
constexpr unsigned bits(unsigned value, int high, int low) {
    return value >> low & ((2U << (high - low)) - 1);
}

/// The little-endian word at `offset`, which must lie inside `bytes`.
constexpr u16 word_at(ByteView bytes, std::size_t offset) {
    return static_cast<u16>(bytes[offset] | bytes[offset + 1] << 8);
}

}  // namespace spritescope
