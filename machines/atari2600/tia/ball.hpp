// The ball: a bar with one copy, which RESBL also starts.
#pragma once

#include "machines/atari2600/tia/bar.hpp"
#include "machines/atari2600/tia/motion.hpp"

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
    bool at_rest() const { return !copy_.running() && !held_; }

    /// The ordinary ticks of clocks `h` to `end`.
    void draw(int h, int end, MotionPlan motion, LineMask& line) {
        while (h < end) {
            int ticks = std::min(end - h, counter.ticks_to_start());
            if (h <= motion.last_step) {
                if (h == next_fourth_clock(h)) note_step(0);
                ticks = copy_.running() ? 1 : std::min(ticks, next_fourth_clock(h + 1) - h);
            }
            const bool moving = h < motion.stop;
            if (copy_.running() && graphics_.enabled) line.put(h, copy_.coming_dots(copy_.width) & first_dots(ticks));
            tick(ticks, moving);
            h += ticks;
        }
    }

    void extra_tick() {
        note_step(0);
        hold();
        tick(1, false);
    }

    /// There was an HMOVE step this many ticks ago.
    void note_step(int ticks_ago) {
        step_phase_ = (main_copy_start + screen_width + ticks_ago - counter.count()) % Motion::clocks_per_step;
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
    /// No copy may start before the last of the ticks. `disturbed` ticks are ordinary ones among HMOVE's pulses.
    void tick(int ticks, bool disturbed) {
        if (ticks == counter.ticks_to_start()) {
            const bool lights_early = step_phase_ == 3 && copy_.width < 4;
            const bool vanishes = step_phase_ == 2;
            copy_.age = disturbed && lights_early ? 1 : 0;
            copy_.moving_width = lights_early ? 2 : (vanishes ? 0 : copy_.width);
        } else if (copy_.running()) {
            copy_.grow(ticks, disturbed ? copy_.moving_width : copy_.width);
        }
        counter.advance(ticks);
    }

    Bar copy_;
    Graphics graphics_;
    u8 step_phase_ = 0;  ///< ticks from the latest HMOVE step to the copy's start, modulo 4
    bool held_ = false;
};

}  // namespace spritescope::atari2600
