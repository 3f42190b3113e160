// A missile: a bar in as many copies as its player, to which RESMPx can lock it.
#pragma once

#include "machines/atari2600/tia/bar.hpp"
#include "machines/atari2600/tia/motion.hpp"
#include "machines/atari2600/tia/steady_run.hpp"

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

    /// The outputs of the running copy's next ticks.
    u64 coming_dots() const { return shown_ ? copy_.coming_dots(copy_.width) : 0; }
    /// The most ticks that can be given at once.
    int longest_run() const { return counter.ticks_to_start(); }

    void tick(int ticks, bool moving = false) {
        if (starts_after(ticks)) {
            copy_.age = 0;
            copy_.moving_width = copy_.width;
        } else {
            copy_.grow(ticks, moving ? copy_.moving_width : copy_.width);
        }
        counter.advance(ticks);
    }

    /// The ordinary ticks of clocks `h` to `end`.
    void draw(int h, int end, MotionPlan motion, LineMask& line) {
        if (h < motion.stop) [[unlikely]] {
            h = draw_moving(h, std::min(end, motion.stop), line);
        }
        if (!graphics_.locked) {
            draw_steadily(*this, h, end, line);
        } else if (h < end) {
            tick(end - h);
        }
    }

    /// HMOVE's ticks in HBLANK. Returns their outputs.
    u64 extra_ticks(int ticks) {
        const u64 dots = copy_.coming_dots(copy_.moving_width) & first_dots(ticks);
        held_ = bit(dots, ticks - 1);
        tick(ticks, true);
        return shown_ ? dots : 0;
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
        if (!copy_.lit()) copy_.moving_width = copy_.width;
        copy_.grow(0, copy_.width);
    }

private:
    bool starts_after(int ticks) const { return ticks == counter.ticks_to_start() && !graphics_.locked; }

    /// Returns the clock that it got to.
    [[gnu::noinline]] int draw_moving(int h, int end, LineMask& line) {
        while (h < end) {
            if (copy_.running()) {
                if (moving_tick(h % Motion::clocks_per_step) && shown_) line.put(h, 1);
                ++h;
            } else {
                const int ticks = std::min(end - h, longest_run());
                tick(ticks);
                h += ticks;
            }
        }
        return h;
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
