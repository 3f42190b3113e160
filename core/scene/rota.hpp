// Flicker: the sprites that compete for the hardware take turns at the front of the queue.
#pragma once

#include <vector>

namespace spritescope::scene {

class Rota {
public:
    /// `contested` has an entry for each place in the queue. Those that are false keep their place.
    Rota(const std::vector<bool>& contested, int motion_period);

    /// The places that rotate, in order; none if there is no flicker.
    const std::vector<int>& members() const { return members_; }
    /// How many places they move on each frame.
    int stride() const { return stride_; }
    /// Frames after which the rota starts again: a multiple of the motion's period.
    int cycle() const { return cycle_; }

    /// Who stands at each place, in a frame of the cycle.
    std::vector<int> queue(int frame) const;

private:
    int size_;
    std::vector<int> members_;
    int stride_ = 0;
    int cycle_;
};

}  // namespace spritescope::scene
