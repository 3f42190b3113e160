#include "machines/atari2600/tia/scanline.hpp"

#include <bit>
#include <cstring>

#include "machines/atari2600/tia/playfield.hpp"

namespace spritescope::atari2600 {
namespace {

/// Eight pixels, a byte each, which are coloured together.
using Octet = u64;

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

Octet octet_at(const ColourLine& colours, int x) {
    Octet octet = 0;
    std::memcpy(&octet, colours.data() + x, sizeof octet);
    return octet;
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

void Scanline::paint(std::span<Colour, screen_width> row) const {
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
    const std::array<LineMask, 4> uses{colup0, colup1, colupf, shown & ~(colup0 | colup1 | colupf)};

    std::array<u8, screen_width> codes;
#pragma GCC unroll 20
    for (int x = 0; x < screen_width; x += 8) {
        Octet octet = 0;
        for (std::size_t i = 0; i < uses.size(); ++i) {
            octet |= octet_at(colours[i], x) & octet_masks[uses[i].pixels(x / 32) >> x % 32 & 0xFF];
        }
        std::memcpy(&codes[x], &octet, sizeof octet);
    }
    std::ranges::copy(codes, row.begin());
}

}  // namespace spritescope::atari2600
