// One program, or several in step: running, paused, or hurrying to a frame.
#pragma once

#include "frontend/gui/model/controls.hpp"

namespace spritescope::gui {

class Playback {
public:
    struct Track {
        Session session;
        FrameNumber start = 0;  ///< the session's frame that counts as frame 0
    };

    /// Paused where the session stands.
    explicit Playback(Session session);
    /// Paused at frame 0.
    explicit Playback(std::vector<Track> tracks);

    std::size_t size() const { return tracks_.size(); }
    Session& session(std::size_t track = 0) { return tracks_[track].session; }
    const Session& session(std::size_t track = 0) const { return tracks_[track].session; }

    bool running() const { return running_; }
    bool hurrying() const { return goal_.has_value(); }
    void run() { running_ = true; }
    void pause();

    /// Runs unpaced until `frame` has ended or the program hits a breakpoint, then carries on running or stays paused.
    void hurry_to(FrameNumber frame);
    /// The same, but passes breakpoints by.
    void return_to(Moment moment);
    /// A few frames' worth of either.
    std::optional<Stop> hurry();

    /// Of the first program, which is also the one to make sound; a rate of 0 asks for none.
    double frames_per_second();
    void listen(int sample_rate);

    /// Pauses at a breakpoint.
    std::optional<Stop> run_frames(int count, Controls& controls, KeyMode mode);

    /// These pause. Several programs step only by frames.
    void step(StepUnit unit, Direction direction);
    void seek_frame(FrameNumber frame);

    FrameNumber frame() const;
    FrameNumber first_frame() const { return size() > 1 ? 0 : 1; }
    FrameNumber last_frame() const;
    /// What happened to any of the programs from `first` up to `end`.
    FrameMarks marks(FrameNumber first, FrameNumber end) const;
    /// The nearest frame that way in which a spell of collisions or of overflows begins.
    std::optional<FrameNumber> find_trouble(Direction direction) const;

private:
    struct Goal {
        Moment moment;
        bool heeds_breakpoints = true;
    };

    std::vector<Track> tracks_;
    bool running_ = false;
    int sample_rate_ = 0;
    std::optional<Goal> goal_;
};

}  // namespace spritescope::gui
