// All that the TIA's parts put out during one line, and the priority logic that makes pixels of it.
#pragma once

#include <algorithm>

#include "core/video/frame.hpp"
#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/line_mask.hpp"

namespace spritescope::atari2600 {

/// A mask for each of the five objects and the playfield.
using ObjectMasks = std::array<LineMask, object::colliding>;

/// A colour register's value at each pixel.
class ColourLine {
public:
    u8 at(int x) const { return codes_[x]; }
    const u8* data() const { return codes_.data(); }
    void fill_from(int x, u8 value) { std::fill_n(codes_.begin() + x, screen_width, colour_code(value)); }

private:
    /// Twice the width, so that a fill has a fixed length and needs no loop.
    std::array<u8, std::size_t{2} * screen_width> codes_{};
};

/// The objects' masks are filled as they catch up. The rest is filled to the line's end, and redone from a write on.
struct Scanline {
    ObjectMasks lit;   ///< in HBLANK, the outputs that the objects hold
    LineMask sampled;  ///< where the collision latches look, but for VBLANK
    LineMask vblank;
    LineMask dark;  ///< the HMOVE blank, and what RSYNC skips
    LineMask priority;
    LineMask score;
    std::array<ColourLine, 4> colours;  ///< COLUP0, COLUP1, COLUPF, COLUBK

    LineMask blanked() const { return vblank | dark; }
    LineMask latching() const { return sampled & ~vblank; }

    /// Where each of `objects` is in front of the others.
    ObjectMasks winners(const ObjectMasks& objects) const;
    /// The register that colours an object or the background at pixel `x`.
    u8 colour_register(ObjectId id, int x) const;
    Colour colour_of(ObjectId id, int x) const;

    void paint(std::span<Colour, screen_width> row) const;
};

/// Where at least two of the masks are set.
inline LineMask overlaps_in(const ObjectMasks& objects) {
    LineMask once;
    LineMask twice;
    for (const LineMask& mask : objects) {
        twice |= once & mask;
        once |= mask;
    }
    return twice;
}

}  // namespace spritescope::atari2600
