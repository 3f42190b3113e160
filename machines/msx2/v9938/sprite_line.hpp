// The sprites of one line: which get a place, and where they collide.
#pragma once

#include <optional>

#include "machines/msx2/v9938/sprite_table.hpp"

namespace spritescope::msx2 {

struct SpriteLine {
    std::array<Slice, sprite_count> slices{};  ///< by number; dropped ones only if they were asked for
    int placed = 0;
    int fetched = 0;
    std::optional<int> first_dropped;

    void clear() {
        placed = fetched = 0;
        first_dropped.reset();
    }

    /// The leftmost dot at which two sprites raise the collision flag.
    std::optional<int> collision_x(bool opaque_colour_0) const;
};

/// Finds a line's sprites. It remembers which lines each covers, for as long as the attributes stay the same.
class SpriteSearch {
public:
    void examine(const Setup& setup, const Vram& vram, int y, bool fetch_dropped, SpriteLine& line);

    /// After `examine`: the sprite with the end marker, or 32.
    int list_length() const { return list_length_; }

private:
    void refresh(const SpriteTable& table);

    std::array<u8, sprite_count * attribute_bytes> attributes_{};
    std::array<int, 3> layout_{};
    std::array<u32, 256> covering_{};  ///< a bit for each sprite, by `SpriteTable::y_attribute_at`
    int list_length_ = 0;
};

}  // namespace spritescope::msx2
