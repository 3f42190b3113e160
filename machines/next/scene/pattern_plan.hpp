// Fills pattern memory. A tile that is a mirrored or rotated copy of another shares its pattern.
#pragma once

#include <array>
#include <optional>

#include "core/base/bytes.hpp"

namespace spritescope::next {

/// 16 x 16 pixel values, a byte each at either depth.
using TileValues = std::array<u8, 256>;

struct PatternUse {
    int pattern = 0;  ///< in units of 128 bytes
    bool mirror_x = false;
    bool mirror_y = false;
    bool rotate = false;
};

class PatternPlan {
public:
    static constexpr int capacity = 16384;

    /// Nothing if the memory is full.
    std::optional<PatternUse> store(const TileValues& tile, bool four_bit);

    /// Takes back the latest patterns, leaving as many as an earlier `count()` gave.
    void keep_only(std::size_t count) { patterns_.resize(count); }
    std::size_t count() const { return patterns_.size(); }

    int bytes_used() const;
    Bytes memory() const;

private:
    struct Pattern {
        TileValues values{};
        bool four_bit = false;
        int number = 0;
    };

    std::vector<Pattern> patterns_;
};

}  // namespace spritescope::next
