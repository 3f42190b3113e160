#include "frontend/gui/model/sound_queue.hpp"

#include <algorithm>
#include <cmath>

namespace spritescope::gui {
namespace {

constexpr float fade_step = 1.0F / 256;
constexpr double longest_wanted_seconds = 0.25;
constexpr double most_queued_seconds = 0.6;
constexpr double largest_trim = 0.01;

}  // namespace

void SoundQueue::push(std::span<const i16> samples) {
    if (seconds_queued() > most_queued_seconds) clear();  // the device has stalled
    for (std::size_t i = 0; i + 1 < samples.size(); i += 2) queue_.push_back({samples[i], samples[i + 1]});
}

void SoundQueue::clear() {
    queue_.clear();
    playing_ = false;
    gain_ = 0;
    tail_ = last_;
}

SoundQueue::Pair SoundQueue::next() {
    if (playing_ && queue_.empty()) {
        clear();
        wanted_seconds_ = std::min(wanted_seconds_ * 1.5, longest_wanted_seconds);
    }
    for (float& level : tail_) level = std::abs(level) < 1 ? 0 : level * (1 - fade_step);
    last_ = tail_;
    if (playing_) {
        gain_ += std::clamp(volume_ - gain_, -fade_step, fade_step);
        for (std::size_t side = 0; side < last_.size(); ++side) last_[side] += queue_.front()[side] * gain_;
        queue_.pop_front();
    }
    return last_;
}

void SoundQueue::pull(std::span<i16> samples) {
    if (!playing_ && seconds_queued() >= wanted_seconds_) {
        playing_ = true;
        usual_seconds_ = wanted_seconds_;
    }
    usual_seconds_ += (seconds_queued() - usual_seconds_) / 32;
    for (std::size_t i = 0; i + 1 < samples.size(); i += 2) {
        const Pair pair = next();
        for (std::size_t side = 0; side < pair.size(); ++side) {
            samples[i + side] = static_cast<i16>(std::clamp(pair[side], -32768.0F, 32767.0F));
        }
    }
}

double SoundQueue::speed() const {
    if (!playing_) return 1;
    const double shortfall = 1 - usual_seconds_ / wanted_seconds_;
    return 1 + largest_trim * std::clamp(shortfall * 3, -1.0, 1.0);
}

bool SoundQueue::silent() const {
    return !playing_ && last_ == Pair{};
}

}  // namespace spritescope::gui
