#include "core/scene/rota.hpp"

#include <numeric>

namespace spritescope::scene {
namespace {

// Every frame of a cycle is audited, so its length is paid for in compile time.
constexpr int longest_fair_cycle = 768;

/// Near the golden section, so that a sprite's absences are short and evenly spread; coprime, so that each leads once.
int even_stride(int count) {
    int stride = count * 382 / 1000;
    while (std::gcd(stride, count) != 1) ++stride;
    return stride;
}

}  // namespace

Rota::Rota(const std::vector<bool>& contested, int motion_period)
    : size_(static_cast<int>(contested.size())), cycle_(motion_period) {
    for (int place = 0; place < size_; ++place) {
        if (contested[place]) members_.push_back(place);
    }
    const int count = static_cast<int>(members_.size());
    if (count == 0) return;
    stride_ = even_stride(count);
    cycle_ = std::lcm(motion_period, count);
    if (cycle_ > longest_fair_cycle) cycle_ = (count + motion_period - 1) / motion_period * motion_period;
}

std::vector<int> Rota::queue(int frame) const {
    std::vector<int> queue(size_);
    std::iota(queue.begin(), queue.end(), 0);
    if (members_.empty()) return queue;
    std::size_t next = static_cast<std::size_t>(frame * stride_) % members_.size();
    for (const int place : members_) {
        queue[place] = members_[next];
        if (++next == members_.size()) next = 0;
    }
    return queue;
}

}  // namespace spritescope::scene
