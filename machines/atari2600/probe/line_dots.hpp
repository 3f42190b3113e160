// Turns the masks of a finished line into rows of dots, with the causes of those that blanking took.
#pragma once

#include "core/video/probe.hpp"
#include "machines/atari2600/tia/tia.hpp"

namespace spritescope::atari2600 {

class LineDots {
public:
    LineDots(const Tia& tia, Probe& probe);

    /// The object's dots in the picture, with those that the HMOVE blank swallowed. `extra_ticks` are its HMOVE steps.
    LineMask own_dots(ObjectId id, const LineMask& extra_ticks) const;
    /// Where the output that an object holds through HBLANK sets a latch.
    LineMask unseen_collisions(ObjectId id) const { return unseen_ & line_.lit[id]; }

    /// From the first to the last of `dots`, of which there must be one.
    SpriteRow row(ObjectId id, const LineMask& dots);

private:
    Dot dot_at(ObjectId id, int h);

    const Scanline& line_;
    Probe& probe_;
    int y_;
    int hblank_end_;
    LineMask unseen_;
    // Made when first needed.
    CauseId vblank_ = no_cause;
    CauseId hblank_ = no_cause;
    CauseId hmove_blank_ = no_cause;
};

}  // namespace spritescope::atari2600
