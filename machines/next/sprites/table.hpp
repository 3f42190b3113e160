// The sprites as the engine last read them, and which of them cover each line.
//
// The chip reads every sprite afresh on every line. Here a sprite is read again only after it or its anchor was
// written, but still at its turn, so a relative sees its anchor as that was at the anchor's own turn.
#pragma once

#include <bit>

#include "machines/next/sprites/attributes.hpp"

namespace spritescope::next {

using AttributeMemory = std::array<Attributes, sprite_count>;

class SpriteTable {
public:
    SpriteTable() { stale_.fill(~u64{0}); }

    const Sprite& operator[](int number) const { return sprites_[number]; }

    void invalidate(int number) { stale_[number / 64] |= member(number); }

    /// The first sprite from `number` on that may have something on `line`, or `sprite_count`.
    int next_candidate(int line, int number) const {
        const Set& covering = covering_[line & (coordinate_range - 1)];
        for (; number < sprite_count; number = (number | 63) + 1) {
            const u64 rest = (covering[number / 64] | stale_[number / 64]) >> number % 64;
            if (rest != 0) return number + std::countr_zero(rest);
        }
        return sprite_count;
    }

    /// Takes a sprite's turn. Returns whether it is visible and covers `line`.
    bool qualify(int line, int number, const AttributeMemory& memory) {
        if (stale_[number / 64] & member(number)) read(number, memory);
        return (covering_[line & (coordinate_range - 1)][number / 64] & member(number)) != 0;
    }

private:
    using Set = std::array<u64, sprite_count / 64>;

    static constexpr u64 member(int number) { return u64{1} << number % 64; }

    void read(int number, const AttributeMemory& memory);
    void toggle_lines(int number);

    Sprites sprites_{};
    Set stale_{};
    std::array<Set, coordinate_range> covering_{};
};

}  // namespace spritescope::next
