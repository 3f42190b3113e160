// The 15 collision latches. A line's overlaps are looked for only when the program reads a latch, or the line ends.
#pragma once

#include "machines/atari2600/tia/scanline.hpp"

namespace spritescope::atari2600 {

/// The pair behind one bit of a collision register.
struct Latch {
    ObjectId a = no_object;
    ObjectId b = no_object;
};

/// Bit 7, then bit 6, of each of CXM0P to CXPPMM.
inline constexpr std::array<Latch, 16> latches = [] {
    using namespace object;
    // clang-format off
    return std::array<Latch, 16>{{
        {m0, p1}, {m0, p0},  {m1, p0}, {m1, p1},  {p0, pf}, {p0, bl},  {p1, pf}, {p1, bl},
        {m0, pf}, {m0, bl},  {m1, pf}, {m1, bl},  {bl, pf}, {},        {p0, p1}, {m0, m1}}};
    // clang-format on
}();

/// The latches of one collision register: bit 7's, then bit 6's if it has one.
constexpr std::span<const Latch> latches_of(u8 address) {
    return std::span(latches).subspan(std::size_t{2} * (address - reg::cxm0p), address == reg::cxblpf ? 1 : 2);
}

class Collisions {
public:
    /// The register as it reads at `h`, up to which its objects must have been drawn.
    u8 read(u8 address, int h, const Scanline& line) const {
        const LineMask live = line.latching() & LineMask::between(cleared_at_, h);
        u8 value = 0;
        int index = 2 * (address - reg::cxm0p);
        for (const Latch& latch : latches_of(address)) {
            if (bit(set_, index) || meet(latch, line, live)) value |= 0x80 >> index % 2;
            ++index;
        }
        return value;
    }

    void clear(int h) {
        set_ = 0;
        cleared_at_ = h;
    }

    /// Returns whether any two objects met on the line, even if CXCLR came later.
    bool finish_line(const Scanline& line) {
        const LineMask met = overlaps_in(line.lit) & line.latching();
        const LineMask live = met & LineMask::from(cleared_at_);
        cleared_at_ = 0;
        for (int word = 0; word < LineMask::word_count; ++word) {
            if (live.word(word) != 0) set_ |= latches_in(line, word, live.word(word));
        }
        return met.any();
    }

private:
    static unsigned latches_in(const Scanline& line, int word, u64 live) {
        unsigned found = 0;
#pragma GCC unroll 16
        for (std::size_t index = 0; index < latches.size(); ++index) {
            const auto [a, b] = latches[index];
            if (a != no_object)
                found |= unsigned{(line.lit[a].word(word) & live & line.lit[b].word(word)) != 0} << index;
        }
        return found;
    }

    static bool meet(Latch latch, const Scanline& line, const LineMask& live) {
        return (line.lit[latch.a] & line.lit[latch.b] & live).any();
    }

    unsigned set_ = 0;  ///< on earlier lines, a bit for each of `latches`
    int cleared_at_ = 0;
};

}  // namespace spritescope::atari2600
