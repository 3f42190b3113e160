// Watches an object that has drawn nothing, to say why at the frame's end.
#pragma once

#include "core/video/probe.hpp"
#include "machines/atari2600/probe/object_state.hpp"

namespace spritescope::atari2600 {

class Absence {
public:
    /// The registers stood like this from `h` up to `end`.
    void see_span(const Tia& tia, ObjectId id, int h, int end);
    void see_line(const Tia& tia, bool was_reset);

    /// The object's one appearance. `tia` is as the frame ends.
    Appearance explain(const Tia& tia, ObjectId id, Probe& probe) const;

private:
    /// Where a condition first held, and the last line on which it did.
    struct Spell {
        std::optional<ObjectState> state;
        Point first;
        int last_line = -1;

        void see(const Tia& tia, ObjectId id, int h);
    };

    Spell ready_;  ///< it would have been drawn, had a copy been running
    Spell waiting_;
    Spell locked_;
    Spell wrong_bit_;         ///< ENAxx is 1, a common slip for 2
    int lead_of_resets_ = 0;  ///< among the lines on which it was ready: those with a reset, less those without
};

}  // namespace spritescope::atari2600
