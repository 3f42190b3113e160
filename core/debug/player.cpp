#include "core/debug/player.hpp"

#include <algorithm>

namespace spritescope {

void Timeline::changed_in(FrameNumber frame) {
    history.forget_after(frame);
    marks.resize(std::min<std::size_t>(marks.size(), frame - 1));
    furthest = std::min(furthest, frame - 1);
    ++version;
}

Player::Player(TrackedMachine machine, Timeline& timeline)
    : machine_(std::move(machine)), timeline_(&timeline), version_(timeline.version) {
    if (!timeline.history.has(1)) timeline.history.keep(1, machine_.take());
}

Player Player::clone() const {
    Player copy(machine_.clone(), *timeline_);
    copy.version_ = version_;
    copy.reached_ = reached_;
    return copy;
}

bool Player::is_on_way_to(Moment moment) const {
    return version_ == timeline_->version && machine_->now().frame == moment.frame && reached_ <= moment.clock;
}

void Player::go_to_start(FrameNumber frame) {
    const auto& [known_frame, snapshot] = timeline_->history.nearest(frame);
    const FrameNumber here = machine_->now().frame;
    const bool behind = here < frame || (here == frame && reached_ == not_started);
    if (version_ != timeline_->version || !behind || here < known_frame) {
        machine_.restore(snapshot);
        version_ = timeline_->version;
        reached_ = not_started;
        has_picture_ = false;
    }
    if (machine_->now().frame == frame) return;
    while (machine_->now().frame < frame) {
        advance(end_of_frame, nullptr);
        note_frame(timeline_->keeps_all);
    }
    cache_state();
}

bool Player::run(Clock until, Probe* probe) {
    const bool ended = advance(until, probe);
    if (ended) note_frame(true);
    return ended;
}

void Player::cache_state() {
    const FrameNumber frame = machine_->now().frame;
    if (reached_ == not_started && !timeline_->history.has(frame)) timeline_->history.cache(frame, machine_.take());
}

bool Player::advance(Clock until, Probe* probe) {
    const FrameNumber frame = machine_->now().frame;
    if (reached_ == not_started) {
        for (const InputChange& change : std::ranges::equal_range(timeline_->inputs, frame, {}, &InputChange::frame)) {
            machine_->set_control(change.control, change.value);
        }
    }
    bool ended = false;
    auto edit = std::ranges::upper_bound(timeline_->edits, Moment{frame, reached_}, {}, &Edit::moment);
    const auto run_to_edits = [&](Clock limit) {
        for (; edit != timeline_->edits.end() && edit->moment <= Moment{frame, limit}; ++edit) {
            ended = ended || machine_->run(edit->moment.clock, probe);
            machine_->poke(edit->location, edit->value);
        }
    };
    run_to_edits(until);
    ended = ended || machine_->run(until, probe);
    // A frame that ends early still gets the edits that were made later in it.
    if (ended) run_to_edits(end_of_frame);
    reached_ = ended ? not_started : until;
    has_picture_ = ended;
    return ended;
}

void Player::note_frame(bool worth_a_snapshot) {
    const FrameNumber finished = machine_->now().frame - 1;
    if (timeline_->keeps_all && timeline_->marks.size() + 1 == finished) {
        const Frame& frame = machine_->video().frame();
        timeline_->marks.push_back({frame.collided, frame.overflowed});
    }
    const bool due = finished % static_cast<FrameNumber>(machine_->info().snapshot_interval) == 0;
    if (!worth_a_snapshot || !due || timeline_->history.has(finished + 1)) return;
    if (timeline_->keeps_all) {
        timeline_->history.keep(finished + 1, machine_.take());
    } else {
        cache_state();
    }
}

}  // namespace spritescope
