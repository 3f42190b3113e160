#include "machines/next/scene/pattern_plan.hpp"

#include <algorithm>

namespace spritescope::next {
namespace {

constexpr int pattern_unit = 128;

/// The pattern that shows as `tile` when the chip rotates it clockwise and then mirrors it, as `use` says.
TileValues untransform(const TileValues& tile, PatternUse use) {
    constexpr int side = 16;
    TileValues pattern{};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const int column = use.mirror_x ? side - 1 - x : x;
            const int row = use.mirror_y ? side - 1 - y : y;
            pattern[use.rotate ? (side - 1 - column) * side + row : row * side + column] = tile[y * side + x];
        }
    }
    return pattern;
}

}  // namespace

std::optional<PatternUse> PatternPlan::store(const TileValues& tile, bool four_bit) {
    for (unsigned transform = 0; transform < 8; ++transform) {
        PatternUse use{0, bit(transform, 0), bit(transform, 1), bit(transform, 2)};
        const TileValues wanted = untransform(tile, use);
        for (const Pattern& pattern : patterns_) {
            use.pattern = pattern.number;
            if (pattern.four_bit == four_bit && pattern.values == wanted) return use;
        }
    }
    if (bytes_used() + (four_bit ? 1 : 2) * pattern_unit > capacity) return std::nullopt;
    // The 8-bit patterns must be aligned, so they are packed from the other end.
    const int alike = static_cast<int>(std::ranges::count(patterns_, four_bit, &Pattern::four_bit));
    patterns_.push_back({tile, four_bit, four_bit ? alike : capacity / pattern_unit - 2 * (alike + 1)});
    return PatternUse{patterns_.back().number};
}

int PatternPlan::bytes_used() const {
    const auto eight_bit = std::ranges::count(patterns_, false, &Pattern::four_bit);
    return static_cast<int>(std::ssize(patterns_) + eight_bit) * pattern_unit;
}

Bytes PatternPlan::memory() const {
    Bytes memory(capacity);
    for (const auto& [values, four_bit, number] : patterns_) {
        u8* const start = &memory[number * pattern_unit];
        if (!four_bit) std::ranges::copy(values, start);
        for (int i = 0; four_bit && i < pattern_unit; ++i)
            start[i] = static_cast<u8>(values[2 * i] << 4 | values[2 * i + 1]);
    }
    return memory;
}

}  // namespace spritescope::next
