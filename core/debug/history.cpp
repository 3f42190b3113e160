#include "core/debug/history.hpp"

#include <cmath>

namespace spritescope {

std::size_t History::bytes() const {
    if (snapshots_.empty()) return 0;
    return *meter_ + snapshots_.size() * snapshots_.begin()->second.size() * sizeof(Snapshot::value_type);
}

void History::keep(FrameNumber frame, const Snapshot& snapshot) {
    snapshots_[frame] = snapshot;
    constexpr std::size_t fewest = 4;
    while (bytes() > budget_ && snapshots_.size() > fewest) thin_out(frame);
}

void History::cache(FrameNumber frame, const Snapshot& snapshot) {
    if (!snapshots_.try_emplace(frame, snapshot).second) return;
    cached_.push_back(frame);
    constexpr std::size_t most_cached = 6;
    if (cached_.size() > most_cached) {
        snapshots_.erase(cached_.front());
        cached_.pop_front();
    }
}

void History::forget_after(FrameNumber frame) {
    snapshots_.erase(snapshots_.upper_bound(frame), snapshots_.end());
    std::erase_if(cached_, [&](FrameNumber cached) { return cached > frame; });
}

const std::pair<const FrameNumber, Snapshot>& History::nearest(FrameNumber frame) const {
    return *std::prev(snapshots_.upper_bound(frame));
}

// Drops the snapshot that leaves the smallest gap for its age, so that gaps widen into the past.
void History::thin_out(FrameNumber now) {
    const auto last = std::prev(snapshots_.end());
    const auto loss = [&](auto entry) {
        const double age = std::abs(static_cast<double>(now) - entry->first);
        return (std::next(entry)->first - std::prev(entry)->first) / (age + 1);
    };
    auto cheapest = std::next(snapshots_.begin());
    for (auto entry = cheapest; entry != last; ++entry) {
        if (loss(entry) < loss(cheapest)) cheapest = entry;
    }
    std::erase(cached_, cheapest->first);
    snapshots_.erase(cheapest);
}

}  // namespace spritescope
