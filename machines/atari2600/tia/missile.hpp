// A missile: a bar in as many copies as its player, to which RESMPx can lock it.
#pragma once

#include "machines/atari2600/tia/bar.hpp"
#include "machines/atari2600/tia/motion.hpp"

namespace spritescope::atari2600 {

class Missile {
public:
    struct Graphics {
        bool enabled = false;
        bool locked = false;
        friend bool operator==(const Graphics&, const Graphics&) = default;
    };

    PositionCounter counter;

    const Graphics& graphics() const { return graphics_; }
    /// The output while no ticks come.
    bool held() const { return held_ && shown_; }
    bool at_rest() const { return !copy_.running() && !held_; }

    /// The ordinary ticks of clocks `h` to `end`.
    void draw(int h, int end, MotionPlan motion, LineMask& line) {
        while (h < end) {
            if (h < motion.stop && copy_.running()) {
                if (moving_tick(h % Motion::clocks_per_step) && shown_) line.put(h, 1);
                ++h;
                continue;
            }
            const int ticks = std::min(end - h, counter.ticks_to_start());
            if (copy_.running() && shown_) line.put(h, copy_.coming_dots(copy_.width) & first_dots(ticks));
            tick(ticks, false);
            h += ticks;
        }
    }

    void extra_tick() {
        hold();
        tick(1, true);
    }

    void hold() { held_ = copy_.lit(); }

    bool show(Graphics graphics) {
        graphics_ = graphics;
        shown_ = graphics.enabled && !graphics.locked;
        return true;
    }

    void reset(int lead, bool in_hblank) {
        counter.reset(lead);
        if (!copy_.lit()) {
            if (copy_.running()) copy_.age = lead;
            return;
        }
        const int dots_drawn = copy_.age - lit_age;
        if (copy_.width >= 4) {
            copy_.age = lit_age + lead + (copy_.width == 8 && dots_drawn >= 4 ? 4 : 0);
        } else if (in_hblank) {
            if (dots_drawn < copy_.width) copy_.age = no_copy;
        } else if (copy_.width == 2 && dots_drawn == 0) {
            ++copy_.age;
        }
    }

    void set_nusiz(u8 value) {
        counter.set_copies(value);
        copy_.width = width_in(value);
        copy_.grow(0, copy_.width);
    }

private:
    bool starts_after(int ticks) const { return ticks == counter.ticks_to_start() && !graphics_.locked; }

    /// No copy may start before the last of the ticks.
    void tick(int ticks, bool moving) {
        const bool starts = starts_after(ticks);
        if (copy_.running()) {
            const int grown = starts ? ticks - 1 : ticks;
            if (!copy_.lit() && copy_.age + grown >= lit_age) copy_.moving_width = copy_.width;
            copy_.grow(grown, moving ? copy_.moving_width : copy_.width);
        }
        if (starts) copy_.age = 0;
        counter.advance(ticks);
    }

    /// An ordinary tick, `phase` clocks after an HMOVE pulse, which can merge with it. Returns the output.
    bool moving_tick(int phase) {
        const bool about_to_light = copy_.age == lit_age - 1;
        const bool vanishes = about_to_light && phase == 1;
        const bool lights_early = about_to_light && phase == 2 && copy_.width < 4;
        const bool lit = copy_.lit() || lights_early;
        if ((vanishes || lights_early) && !starts_after(1)) {
            copy_.moving_width = vanishes ? 0 : 2;
            copy_.grow(vanishes ? 1 : 2, copy_.moving_width);
            counter.advance(1);
        } else {
            tick(1, true);
        }
        return lit;
    }

    Bar copy_;
    Graphics graphics_;
    bool shown_ = false;
    bool held_ = false;
};

}  // namespace spritescope::atari2600
