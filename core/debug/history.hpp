// The snapshots that make going back quick. Losing one only makes a replay longer.
#pragma once

#include <deque>
#include <map>

#include "core/debug/snapshot.hpp"

namespace spritescope {

class History {
public:
    /// Leaves room, within 256 MB, for the machines and the window.
    static constexpr std::size_t default_budget = std::size_t{176} << 20;

    explicit History(std::size_t budget) : budget_(budget) {}

    const MemoryMeter& meter() const { return meter_; }
    std::size_t bytes() const;

    bool has(FrameNumber frame) const { return snapshots_.contains(frame); }
    /// Keeps the state at the start of `frame` until the budget runs out. The first one is kept for good.
    void keep(FrameNumber frame, const Snapshot& snapshot);
    /// Keeps it until a few more have been cached.
    void cache(FrameNumber frame, const Snapshot& snapshot);
    void forget_after(FrameNumber frame);

    /// The latest snapshot that is no later than `frame`.
    const std::pair<const FrameNumber, Snapshot>& nearest(FrameNumber frame) const;

private:
    void thin_out(FrameNumber now);

    std::size_t budget_;
    MemoryMeter meter_ = std::make_shared<std::size_t>(0);
    std::map<FrameNumber, Snapshot> snapshots_;
    std::deque<FrameNumber> cached_;
};

}  // namespace spritescope
