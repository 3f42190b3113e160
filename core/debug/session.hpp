// A program being run and examined: time in both directions, inputs, edits and breakpoints.
#pragma once

#include "core/debug/breakpoint.hpp"
#include "core/debug/player.hpp"
#include "core/debug/recording.hpp"
#include "core/machine/machine_type.hpp"

namespace spritescope {

enum class StepUnit { pixel, instruction, line, frame };
enum class Direction { backwards, forwards };

/// How far back a step is quick. Any earlier moment can still be reached, by running again from power-on.
enum class Rewind { recent, everything };

/// What a replay should collect the writes for.
struct Focus {
    std::optional<Point> pixel{};
    ObjectId sprite = no_object;
};

class Session {
public:
    /// At power-on. Throws InputError.
    Session(const MachineType& type, Program program, LoadOptions options = {}, Rewind rewind = Rewind::everything);
    Session(Session&&) noexcept;
    Session& operator=(Session&&) noexcept;
    ~Session();

    const MachineType& type() const;
    const Program& program() const;
    const LoadOptions& options() const;
    const Symbols& symbols() const;
    void set_symbols(Symbols symbols);
    /// As it stands before the instruction that the position lies in.
    const Machine& machine() const;
    const ChipInfo& chip() const;

    /// The beam. Between frames it is at `end_of_frame` of the one just finished, which is 0 at power-on.
    Moment position() const;
    bool mid_frame() const { return position().clock != end_of_frame; }
    /// Changes whenever anything that a panel shows may have changed.
    u64 revision() const;

    /// Runs to the end of a frame or to a breakpoint. With `watched`, the frame's `analysis()` comes without a replay.
    std::optional<Stop> run_frame(bool watched = false);
    /// These two ignore breakpoints, and make no sound.
    void step(StepUnit unit, Direction direction);
    void seek(Moment moment);

    /// The whole of the position's frame, the part beyond the beam included (at power-on: frame 1).
    /// Both references last until the session next changes.
    const Analysis& analysis();
    const Frame& frame();
    /// Runs any frame again, off to the side.
    Analysis replay(FrameNumber frame, Focus focus = {});
    /// `Machine::firmware_caller` at any moment, likewise.
    std::optional<CpuAddress> firmware_caller(Moment moment);

    const ViewOptions& view() const;
    void set_view(ViewOptions view);
    std::vector<Breakpoint>& breakpoints();

    /// Whether the next frame has been run before, or recorded inputs lie ahead.
    bool replaying() const;
    /// The value that the next frame will run with.
    u8 control(int control) const;
    /// From the next frame on. If that is a change, what had been recorded beyond the position is forgotten.
    void set_control(int control, u8 value);
    /// Replaces all inputs.
    void set_inputs(std::vector<InputChange> inputs);
    /// Makes an edit as of `when` and returns to the position, so that the picture shows its effect.
    void edit(Location location, u8 value, Moment when);
    void edit(const BitRange& range, unsigned value, Moment when);

    /// For frames 1 to the latest that has been run; empty with `Rewind::recent`.
    std::span<const FrameMarks> marks() const;
    std::size_t history_bytes() const;

    /// From now on `run_frame` makes sound at this rate; 0 stops it.
    void set_sample_rate(int rate);
    /// The sound since the last call, left and right in turn.
    std::vector<i16> take_samples();

    Recording recording() const;
    /// Goes to the recording's instant. Throws InputError, naming `file`, if the program is not the recorded one.
    void play(const Recording& recording, const std::string& file);

private:
    void step_instruction(Direction direction);
    void step_clocks(Clock clocks);

    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace spritescope
