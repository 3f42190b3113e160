// A session's insides, shared by the files that implement it.
#pragma once

#include "core/debug/session.hpp"
#include "core/sound/synthesizer.hpp"

namespace spritescope {

struct Session::State {
    State(const MachineType& machine_type, Program source, LoadOptions load_options, Rewind rewind);

    /// Runs the frame at whose start `player` stands, with a probe.
    Analysis probe_frame(Player& player, Focus focus) const;
    /// The side player, at the start of `frame`.
    Player& side_at(FrameNumber frame);
    /// Takes the new position; a stale analysis goes.
    void arrive(Moment moment);
    void set_listening(bool on);

    const MachineType* type;
    Program program;
    LoadOptions options;
    Symbols symbols;

    Timeline timeline;
    Player main;
    std::optional<Player> side;  ///< for replays, so that asking a question moves nothing
    Moment position{0, end_of_frame};
    u64 revision = 0;

    ViewOptions view;
    std::vector<Breakpoint> breakpoints;
    std::optional<Analysis> analysis;

    int sample_rate = 0;
    std::unique_ptr<Synthesizer> synthesizer;  ///< from one seek to the next, while there is a sample rate
    std::vector<SoundWrite> sound_writes;
    std::vector<i16> samples;
};

}  // namespace spritescope
