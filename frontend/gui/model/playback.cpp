#include "frontend/gui/model/playback.hpp"

#include <algorithm>
#include <utility>

namespace spritescope::gui {

Playback::Playback(Session session) {
    tracks_.push_back({std::move(session)});
}

Playback::Playback(std::vector<Track> tracks) : tracks_(std::move(tracks)) {
    seek_frame(0);
}

void Playback::pause() {
    running_ = false;
    goal_.reset();
}

void Playback::hurry_to(FrameNumber frame) {
    goal_ = Goal{{frame, end_of_frame}};
}

void Playback::return_to(Moment moment) {
    goal_ = Goal{moment, false};
}

std::optional<Stop> Playback::hurry() {
    constexpr FrameNumber stride = 8;
    const Goal goal = *goal_;
    std::optional<Stop> stop;
    // What the firmware does before it starts the program is not the user's to debug.
    const Moment booted{std::max<FrameNumber>(session().machine().info().boot_frames, 1) - 1, end_of_frame};
    const Moment unheeded = goal.heeds_breakpoints ? std::min(booted, goal.moment) : goal.moment;
    if (session().position() < unheeded) {
        session().seek(std::min(unheeded, {frame() + stride, end_of_frame}));
    } else if (session().position() < goal.moment) {
        stop = session().run_frame();
        session().take_samples();
    }
    if (stop) pause();
    if (session().position() >= goal.moment) goal_.reset();
    return stop;
}

double Playback::frames_per_second() {
    // A program that has lost its sync makes frames of any length.
    return std::clamp(session().frame().raster.frames_per_second(), 10.0, 240.0);
}

void Playback::listen(int sample_rate) {
    if (std::exchange(sample_rate_, sample_rate) != sample_rate) session().set_sample_rate(sample_rate);
}

std::optional<Stop> Playback::run_frames(int count, Controls& controls, KeyMode mode) {
    for (int left = count; left > 0; --left) {
        for (Track& track : tracks_) {
            controls.apply(track.session, mode);
            if (std::optional<Stop> stop = track.session.run_frame(left == 1)) {
                pause();
                return stop;
            }
        }
        controls.frame_done();
    }
    return std::nullopt;
}

void Playback::step(StepUnit unit, Direction direction) {
    pause();
    if (size() == 1) {
        session().step(unit, direction);
    } else if (direction == Direction::forwards) {
        seek_frame(frame() + 1);
    } else if (frame() > 0) {
        seek_frame(frame() - 1);
    }
}

void Playback::seek_frame(FrameNumber frame) {
    pause();
    for (Track& track : tracks_) track.session.seek({track.start + frame, end_of_frame});
}

FrameNumber Playback::frame() const {
    return session().position().frame - tracks_[0].start;
}

FrameNumber Playback::last_frame() const {
    return std::max<FrameNumber>(session().marks().size(), session().position().frame) - tracks_[0].start;
}

FrameMarks Playback::marks(FrameNumber first, FrameNumber end) const {
    FrameMarks any;
    for (const Track& track : tracks_) {
        const std::span<const FrameMarks> all = track.session.marks();
        const std::size_t last = std::min<std::size_t>(track.start + end - 1, all.size());
        for (std::size_t number = std::max(track.start + first, 1U); number <= last; ++number) {
            any.collided |= all[number - 1].collided;
            any.overflowed |= all[number - 1].overflowed;
        }
    }
    return any;
}

std::optional<FrameNumber> Playback::find_trouble(Direction direction) const {
    const int sign = direction == Direction::forwards ? 1 : -1;
    for (i64 candidate = i64{frame()} + sign; candidate >= 1 && candidate <= last_frame(); candidate += sign) {
        const auto number = static_cast<FrameNumber>(candidate);
        const FrameMarks now = marks(number, number + 1);
        const FrameMarks before = marks(number - 1, number);
        if ((now.collided && !before.collided) || (now.overflowed && !before.overflowed)) return number;
    }
    return std::nullopt;
}

}  // namespace spritescope::gui
