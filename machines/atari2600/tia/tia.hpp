// The TIA's picture side, as Stella 6.7's standard chip behaves. The CPU runs ahead; a write brings only the objects
// that it touches up to its clock, and the line is painted from their masks when it ends.
#pragma once

#include <vector>

#include "machines/atari2600/tia/ball.hpp"
#include "machines/atari2600/tia/collisions.hpp"
#include "machines/atari2600/tia/missile.hpp"
#include "machines/atari2600/tia/player.hpp"
#include "machines/atari2600/tia/playfield.hpp"
#include "machines/atari2600/tia/register_file.hpp"

namespace spritescope::atari2600 {

class Recorder;

/// The two policies that the TIA is run with: where the rows go, and whether a probe watches.
struct Unprobed {
    static constexpr bool probed = false;
    Frame& frame;
};

struct Probed {
    static constexpr bool probed = true;
    Frame& frame;
    Recorder& recorder;
};

class Tia {
public:
    /// RSYNC skips to this clock.
    static constexpr int rsync_clock = clocks_per_line - 3;

    Tia();

    /// `clock` is that of the CPU's access; the register's own delay is added here.
    void write(Clock clock, u8 address, u8 value, const Tag& tag, Probed output);
    /// The same from writes.hpp, for callers that let the compiler keep only one register's case.
    inline void write(Clock clock, u8 address, u8 value, const Tag& tag, Unprobed output);
    template <class Output>
    u8 read_collisions(Clock clock, u8 address, Output output);

    /// Brings every part up to the CPU's `clock` and the short write delays after it. The state is then the same
    /// however the work was divided, and the functions below can be used.
    template <class Output>
    void settle(Clock clock, Output output);

    /// Makes the present line the first of a new frame.
    void begin_frame();
    /// Edits of the user's. `address` is not a strobe.
    void edit(u8 address, u8 value, const Tag& tag);
    void move_to(ObjectId id, int x, const Tag& tag);

    int y() const { return line_start_ / clocks_per_line; }
    const RegisterFile& registers() const { return registers_; }
    const Scanline& line() const { return line_; }
    const Motion& motion() const { return motion_; }
    int hblank_end() const { return hblank_end_; }
    /// The ticks by which a reset at `h` gets ahead, as HBLANK stops the counters.
    int reset_lead(int h) const { return std::clamp(hblank_end_ - h, 0, 2); }
    bool playfield_reflected() const { return playfield_.reflected(); }
    u8 collision_register(u8 address) const { return collisions_.read(address, drawn_to_[0], line_); }
    const PositionCounter& counter(ObjectId id) const;
    /// Where the object's counter puts its main copy, at single size.
    int position(ObjectId id) const;
    /// The extra ticks that a running HMOVE will still give the object on this line.
    int ticks_owed(ObjectId id) const;

private:
    // tia.cpp: time.
    /// Returns the clock's place in its line.
    template <class Output>
    int reach(Clock clock, Output output) {
        while (clock >= next_event_) [[unlikely]] {
            handle_event(output);
        }
        return clock - line_start_;
    }
    template <class Output>
    [[gnu::noinline]] void handle_event(Output output);
    template <class Output>
    void finish_line(Output output);
    template <class Output>
    void report(int h, Output output);
    void begin_line();
    void start_motion(int h);
    void plan_sampling(int h);

    // catch_up.hpp: the objects' ticks.
    template <class Object>
    void catch_up(Object& part, ObjectId id, int h);
    template <class Object>
    void run_object(Object& part, ObjectId id, int h, int end);
    template <class Object>
    void wait_in_hblank(Object& part, ObjectId id, int h, int end);
    void catch_up(ObjectId id, int h);
    void catch_up_all(int h);

    // writes.hpp: what each register does.
    void apply(int h, u8 address, u8 value, const Tag& tag);
    template <class Object>
    void show(Object& part, ObjectId id, int h, typename Object::Graphics graphics);
    void show_player(ObjectId id, int h);
    void show_missile(ObjectId id, int h);
    void show_ball(int h);
    void show_playfield(int h);
    void set_colour(int index, int h, u8 value);
    void set_ctrlpf(int h);
    void set_nusiz(int side, int h);
    void set_motion(ObjectId id, int h);
    void lock_missile(ObjectId id, int h, u8 before);
    void reset_object(ObjectId id, int h);
    void note_reset(ObjectId id, int h, u8 address);
    void note_hmove(ObjectId id);
    void skip_line(int h);

    Scanline line_;
    Playfield playfield_;
    RegisterFile registers_;
    std::array<Player, 2> players_;
    std::array<Missile, 2> missiles_;
    Ball ball_;
    Motion motion_;
    Collisions collisions_;
    std::array<int, object::movable> drawn_to_{};
    int hblank_end_ = hblank_clocks;
    u32 recoloured_ = 0;  ///< a bit for each colour register that was written within this line's picture
    Clock line_start_ = 0;
    Clock hmove_due_ = end_of_frame;
    Clock next_event_ = clocks_per_line;  ///< the line's end, or a waiting HMOVE
};

}  // namespace spritescope::atari2600
