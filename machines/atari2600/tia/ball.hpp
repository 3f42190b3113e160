// The ball: a bar with one copy, which RESBL also starts.
#pragma once

#include "machines/atari2600/tia/bar.hpp"
#include "machines/atari2600/tia/motion.hpp"
#include "machines/atari2600/tia/steady_run.hpp"

namespace spritescope::atari2600 {

class Ball {
public:
    struct Graphics {
        bool enabled = false;
        bool delayed = false;
        friend bool operator==(const Graphics&, const Graphics&) = default;
    };

    PositionCounter counter;

    const Graphics& graphics() const { return graphics_; }
    /// The output while no ticks come.
    bool held() const { return held_ && graphics_.enabled; }

    /// The outputs of the running copy's next ticks.
    u64 coming_dots() const { return graphics_.enabled ? copy_.coming_dots(copy_.width) : 0; }
    /// The most ticks that can be given at once.
    int longest_run() const { return counter.ticks_to_start(); }

    /// `disturbed` ticks are ordinary ones among HMOVE's pulses.
    void tick(int ticks, bool disturbed = false) {
        if (ticks == counter.ticks_to_start()) {
            const bool lights_early = step_phase_ == 3 && copy_.width < 4;
            const bool vanishes = step_phase_ == 2;
            copy_.age = disturbed && lights_early ? 1 : 0;
            copy_.moving_width = lights_early ? 2 : (vanishes ? 0 : copy_.width);
        } else {
            copy_.grow(ticks, disturbed ? copy_.moving_width : copy_.width);
        }
        counter.advance(ticks);
    }

    /// The ordinary ticks of clocks `h` to `end`.
    void draw(int h, int end, MotionPlan motion, LineMask& line) {
        if (h <= motion.last_step) [[unlikely]] {
            h = draw_among_steps(h, std::min(end, motion.last_step + 1), motion.stop, line);
        }
        draw_steadily(*this, h, end, line);
    }

    /// HMOVE's ticks in HBLANK. Returns their outputs.
    u64 extra_ticks(int ticks) {
        const u64 dots = copy_.coming_dots(copy_.width) & first_dots(ticks);
        held_ = bit(dots, ticks - 1);
        note_step(ticks - 1);
        tick(ticks);
        return graphics_.enabled ? dots : 0;
    }

    /// An HMOVE step comes after this many more ticks.
    void note_step(int ticks = 0) {
        step_phase_ = static_cast<unsigned>(main_copy_start - counter.count() - ticks) % Motion::clocks_per_step;
    }

    void hold() { held_ = copy_.lit(); }

    bool show(Graphics graphics) {
        graphics_ = graphics;
        return true;
    }

    void reset(int lead) {
        counter.reset(lead);
        copy_.age = lead;
    }

    void set_ctrlpf(u8 value) { copy_.width = width_in(value); }

private:
    /// Returns the clock that it got to.
    [[gnu::noinline]] int draw_among_steps(int h, int end, int stop, LineMask& line) {
        while (h < end) {
            if (h == next_fourth_clock(h)) note_step();
            const int ticks = copy_.running() ? 1 : std::min({end - h, longest_run(), next_fourth_clock(h + 1) - h});
            line.put(h, coming_dots() & 1);
            tick(ticks, h < stop);
            h += ticks;
        }
        return h;
    }

    Bar copy_;
    Graphics graphics_;
    u8 step_phase_ = 0;  ///< ticks from the latest HMOVE step to the copy's start, modulo 4
    bool held_ = false;
};

}  // namespace spritescope::atari2600
