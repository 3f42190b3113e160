// Gathers the lines on which each sprite was found, or would have been, into appearances.
#pragma once

#include "core/video/probe.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {

/// Where and when the log is being added to.
struct Scan {
    Probe& probe;
    const V9938& vdp;

    /// Dots between this line's X = 0 and the raw frame's: not 0 only after a split that changes R#18 or the mode.
    int shift() const { return vdp.setup().indent() - vdp.raw_indent(); }
};

class AppearanceLog {
public:
    AppearanceLog() { latest_.fill(-1); }

    /// The chip found `slice` on line `y`. Returns its index among the probe's appearances.
    int add_found(Scan scan, const Slice& slice, int y, bool dropped);
    /// The chip looked for no sprites on line `y`.
    void add_switched_off(Scan scan, int y);
    /// Gives an appearance to each sprite that has none yet.
    void add_the_rest(Scan scan);
    void finish(Probe& probe, int display_lines);

private:
    /// Beside each of the probe's appearances.
    struct Track {
        u32 dotted_lines = 0;
        u32 lines_accounted_for = 0;
        bool withheld = false;                ///< some lines never got as far as being drawn
        CauseId also_if_withheld = no_cause;  ///< what would have hidden it anyway
    };

    int appearance_at(Scan scan, int sprite, int top);
    int open(Scan scan, int sprite, int top);

    std::vector<Track> tracks_;
    std::array<int, sprite_count> latest_{};
};

}  // namespace spritescope::msx2
