// Fills the sprite palette. A 4-bit sprite sees one bank of 16 entries, and an 8-bit sprite all 256.
#pragma once

#include <array>
#include <optional>
#include <set>

#include "core/video/frame.hpp"

namespace spritescope::next {

class PalettePlan {
public:
    /// Pixel value 0 is transparent: entry 0 for an 8-bit sprite, and the first of its bank for a 4-bit one.
    static constexpr int bank_size = 16;
    static constexpr int most_colours = 255;

    /// Room is always kept for each of `colours`.
    explicit PalettePlan(std::span<const Colour> colours);

    /// A bank that holds all of `colours`, if one can be made.
    std::optional<int> bank_for(std::span<const Colour> colours);
    int index_in(int bank, Colour colour) const;
    /// For an 8-bit sprite.
    int index_of(Colour colour);

    /// `transparent` where unused.
    std::span<const Colour> entries() const { return entries_; }

private:
    std::span<const Colour> usable(int bank) const { return entries().subspan(bank * bank_size + 1, bank_size - 1); }
    std::vector<Colour> missing_from(int bank, std::span<const Colour> colours) const;
    bool can_add(int bank, std::span<const Colour> colours) const;
    void put(int index, Colour colour);

    std::array<Colour, 256> entries_{};
    std::set<Colour> unplaced_;
    int spare_;  ///< entries that can go to repeats of a colour
};

}  // namespace spritescope::next
