// Moves one machine along a timeline of inputs and edits.
#pragma once

#include "core/debug/history.hpp"
#include "core/formats/input_script.hpp"

namespace spritescope {

struct Edit {
    Moment moment;  ///< it takes effect between the instructions at or after this
    Location location;
    u8 value = 0;
};

/// What the timeline marks on a frame.
struct FrameMarks {
    bool collided = false;
    bool overflowed = false;
};

/// All that decides a run, and what has been learnt by running it.
struct Timeline {
    explicit Timeline(bool keep_all) : keeps_all(keep_all), history(History::default_budget) {}

    /// To be called once something changed in `frame`.
    void changed_in(FrameNumber frame);

    bool keeps_all;
    std::vector<InputChange> inputs;  ///< by frame
    std::vector<Edit> edits;          ///< by moment
    History history;
    std::vector<FrameMarks> marks;
    FrameNumber furthest = 0;  ///< the latest frame that the user has reached; replays look beyond it
    u64 version = 0;
};

class Player {
public:
    Player(TrackedMachine machine, Timeline& timeline);

    Machine& machine() const { return *machine_; }
    /// Another player, whose place is undefined until `go_to_start`.
    Player clone() const;

    /// Whether it has only just finished a frame, so that the chip's picture is whole.
    bool has_picture() const { return has_picture_; }
    /// Whether it can get to `moment` by running on within its frame.
    bool is_on_way_to(Moment moment) const;

    void go_to_start(FrameNumber frame);
    /// As `Machine::run`, with the timeline's inputs and edits.
    bool run(Clock until, Probe* probe);
    /// Makes the start of the next frame quick to come back to. Does nothing in mid-frame.
    void cache_state();
    /// Declares that the timeline's last change lies ahead of this player.
    void accept_change() { version_ = timeline_->version; }

private:
    bool advance(Clock until, Probe* probe);
    void note_frame(bool worth_a_snapshot);

    static constexpr Clock not_started = -1;

    TrackedMachine machine_;
    Timeline* timeline_;
    u64 version_;
    Clock reached_ = not_started;  ///< the `until` of the latest run in this frame
    bool has_picture_ = false;
};

}  // namespace spritescope
