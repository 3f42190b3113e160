// One bit for each clock of a line, so that priority and collisions are worked out for a whole line at once.
#pragma once

#include <array>
#include <bit>

#include "core/base/bytes.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {

class LineMask {
public:
    static constexpr int word_count = 4;

    /// Clock `h` and all later ones; `h` is 0 to 228.
    static const LineMask& from(int h);
    /// Clocks `first` up to but not including `end`.
    static LineMask between(int first, int end) { return from(first) & ~from(end); }
    static LineMask all_if(bool on) { return from(on ? 0 : clocks_per_line); }
    static constexpr LineMask every_fourth_clock() { return filled_with(0x1111'1111'1111'1111); }

    /// From five groups of 32 pixels, the leftmost pixel in bit 0.
    static constexpr LineMask of_pixels(const std::array<u64, 5>& groups) {
        LineMask mask;
        mask.words_ = {0, groups[0] << 32, groups[1] | groups[2] << 32, groups[3] | groups[4] << 32};
        return mask;
    }

    /// Pixels 32 * `group` onwards.
    constexpr u32 pixels(int group) const { return words_[(group + 3) / 2] >> (group % 2 == 0 ? 32 : 0); }
    constexpr bool at(int h) const { return (words_[(h + padding) / 64] >> (h + padding) % 64 & 1) != 0; }
    constexpr u64 word(int index) const { return words_[index]; }
    constexpr bool any() const { return (words_[0] | words_[1] | words_[2] | words_[3]) != 0; }

    /// The first clock that is set; 228 if there is none.
    constexpr int first() const {
        int place = 0;
        for (const u64 word : words_) {
            place += std::countr_zero(word);
            if (word != 0) break;
        }
        return place - padding;
    }

    /// The clock after the last one that is set, of which there must be one.
    constexpr int end() const {
        int index = word_count - 1;
        while (words_[index] == 0) --index;
        return 64 * index + static_cast<int>(std::bit_width(words_[index])) - padding;
    }

    /// Adds `dots`, whose bit 0 is clock `h`. They must end within the line.
    constexpr void put(int h, u64 dots) {
        if (dots == 0) return;
        const unsigned place = h + padding;
        words_[place / 64] |= dots << place % 64;
        words_[(place / 64 + 1) % word_count] |= dots >> 1 >> (63 - place % 64);
    }

    /// Takes clock `h` and all later ones from `other`.
    void replace_from(int h, const LineMask& other) { *this = (*this & ~from(h)) | (other & from(h)); }

    constexpr LineMask& operator|=(const LineMask& other) {
        for (int i = 0; i < word_count; ++i) words_[i] |= other.words_[i];
        return *this;
    }
    constexpr LineMask& operator&=(const LineMask& other) {
        for (int i = 0; i < word_count; ++i) words_[i] &= other.words_[i];
        return *this;
    }
    friend constexpr LineMask operator|(LineMask left, const LineMask& right) { return left |= right; }
    friend constexpr LineMask operator&(LineMask left, const LineMask& right) { return left &= right; }
    friend constexpr LineMask operator~(LineMask mask) {
        for (u64& word : mask.words_) word = ~word;
        return mask;
    }

private:
    /// Unused bits before clock 0, which put pixel 0 on a 32-bit boundary.
    static constexpr int padding = 64 * word_count - clocks_per_line;

    static constexpr LineMask filled_with(u64 word) {
        LineMask mask;
        mask.words_.fill(word);
        return mask;
    }

    std::array<u64, word_count> words_{};
};

inline const LineMask& LineMask::from(int h) {
    static constexpr auto table = [] {
        std::array<LineMask, clocks_per_line + 1> masks{};
        for (int first = clocks_per_line - 1; first >= 0; --first) {
            masks[first] = masks[first + 1];
            masks[first].put(first, 1);
        }
        return masks;
    }();
    return table[h];
}

/// A word whose lowest `count` bits are set; at most 63 of them.
constexpr u64 first_dots(int count) {
    return (u64{1} << (count < 63 ? count : 63)) - 1;
}

}  // namespace spritescope::atari2600
