#include "machines/atari2600/tia/scanline.hpp"

#include <bit>
#include <cstring>

#include "machines/atari2600/tia/playfield.hpp"

namespace spritescope::atari2600 {
namespace {

/// Eight pixels, a byte each.
using Octet = u64;
/// Sixteen, which are coloured together: in one vector register, where the processor has those.
using Strip [[gnu::vector_size(16)]] = Octet;

/// $FF in the byte of each pixel whose bit is set.
constexpr auto octet_masks = [] {
    std::array<Octet, 256> table{};
    for (unsigned dots = 0; dots < table.size(); ++dots) {
        std::array<u8, 8> bytes{};
        for (int dot = 0; dot < 8; ++dot) bytes[dot] = bit(dots, dot) ? 0xFF : 0;
        table[dots] = std::bit_cast<Octet>(bytes);
    }
    return table;
}();

Strip strip_at(const ColourLine& colours, int x) {
    Strip strip;
    std::memcpy(&strip, colours.data() + x, sizeof strip);
    return strip;
}

Strip strip_at(const LineMask& mask, int x) {
    const u32 dots = mask.pixels(x / 32) >> x % 32;
    return Strip{octet_masks[bits(dots, 7, 0)], octet_masks[bits(dots, 15, 8)]};
}

}  // namespace

ObjectMasks Scanline::winners(const ObjectMasks& objects) const {
    ObjectMasks won;
    LineMask open = ~blanked();
    const auto place = [&](ObjectId id, const LineMask& where) {
        won[id] |= objects[id] & where & open;
        open &= ~won[id];
    };
    const LineMask everywhere = ~LineMask();
    place(object::pf, priority);
    place(object::bl, priority);
    place(object::p0, everywhere);
    place(object::m0, everywhere);
    place(object::pf, score);
    place(object::p1, everywhere);
    place(object::m1, everywhere);
    place(object::pf, everywhere);
    place(object::bl, everywhere);
    return won;
}

u8 Scanline::colour_register(ObjectId id, int x) const {
    if (id == object::background) return reg::colubk;
    if (id < object::bl) return reg::colup0 + object::side(id);
    if (id == object::bl || !score.at(x + hblank_clocks)) return reg::colupf;
    return x < screen_width / 2 ? reg::colup0 : reg::colup1;
}

Colour Scanline::colour_of(ObjectId id, int x) const {
    return id == object::blank ? 0 : colours[colour_register(id, x) - reg::colup0].at(x);
}

[[gnu::flatten]] void Scanline::paint(std::span<Colour, screen_width> row) const {
    const LineMask shown = ~blanked();
    if (!(shown & LineMask::from(hblank_clocks)).any()) {
        std::ranges::fill(row, 0);
        return;
    }
    const ObjectMasks won = winners(lit);
    const LineMask scored = won[object::pf] & score;
    const LineMask& right_half = LineMask::from(right_half_clock);
    const LineMask colup0 = won[object::p0] | won[object::m0] | (scored & ~right_half);
    const LineMask colup1 = won[object::p1] | won[object::m1] | (scored & right_half);
    const LineMask colupf = won[object::bl] | (won[object::pf] & ~score);
    const std::array<LineMask, 3> in_front{colup0, colup1, colupf};

    std::array<u8, screen_width> codes;
#pragma GCC unroll 10
    for (int x = 0; x < screen_width; x += sizeof(Strip)) {
        Strip strip = strip_at(colours[reg::colubk - reg::colup0], x);
        for (std::size_t i = 0; i < in_front.size(); ++i)
            strip ^= (strip ^ strip_at(colours[i], x)) & strip_at(in_front[i], x);
        if (static_cast<u16>(~shown.pixels(x / 32) >> x % 32) != 0) strip &= strip_at(shown, x);
        std::memcpy(&codes[x], &strip, sizeof strip);
    }
    std::ranges::copy(codes, row.begin());
}

}  // namespace spritescope::atari2600
