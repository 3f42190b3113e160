// HMOVE. The chip steps on every fourth clock and gives each object that is still moving an extra tick, until the step
// count equals the object's HMxx. Here that is worked out ahead, so that each object can catch up by itself.
#pragma once

#include <algorithm>
#include <array>

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {

/// One object's share of the plan, in clocks of the present line.
struct MotionPlan {
    int stop = -1;       ///< it is moving on the clocks before this one
    int last_step = -1;  ///< the step at which the last of all five stops
};

class Motion {
public:
    MotionPlan plan(ObjectId id) const { return {stops_[id], last_step_}; }
    int last_step() const { return last_step_; }
    /// The object has dodged the comparison, and moves until the next HMOVE: the starfield.
    bool endless(ObjectId id) const { return stops_[id] == never; }

    void start(int h, std::span<const u8, object::movable> hm) {
        first_step_ = next_fourth_clock(h);
        last_step_ = 0;
        for (int id = 0; id < object::movable; ++id) {
            stops_[id] = first_step_ + clocks_per_step * steps_for(hm[id]);
            last_step_ = std::max(last_step_, stops_[id]);
        }
    }

    /// HMxx changes at `h`. Returns whether the object was still moving, so that the plan changed.
    bool retarget(ObjectId id, int h, u8 hm) {
        if (stops_[id] < h) return false;
        const int steps_done = (next_fourth_clock(h) - first_step_) / clocks_per_step;
        const int wanted = steps_for(hm);
        if (wanted >= steps_done) {
            stops_[id] = first_step_ + clocks_per_step * wanted;
        } else {
            // Once the count has run out, it compares as 0.
            stops_[id] = wanted == 0 ? first_step_ + clocks_per_step * std::max(steps_done, step_counts) : never;
        }
        last_step_ = std::ranges::max(stops_);
        return true;
    }

    void next_line() {
        if (last_step_ < 0) return;
        const auto moved_back = [](int step) { return step == never ? never : std::max(step - clocks_per_line, -1); };
        first_step_ = std::max(first_step_ - clocks_per_line, -clocks_per_step * step_counts);
        last_step_ = moved_back(last_step_);
        for (int& stop : stops_) stop = moved_back(stop);
    }

    static constexpr int clocks_per_step = 4;
    /// Eight make up for the ticks that the HMOVE blank takes away.
    static constexpr int steps_for(u8 hm) { return hmove_blank_width - motion_in(hm); }

private:
    static constexpr int step_counts = 16;
    static constexpr int never = 1 << 20;

    int first_step_ = 0;
    int last_step_ = -1;
    std::array<int, object::movable> stops_{-1, -1, -1, -1, -1};
};

}  // namespace spritescope::atari2600
