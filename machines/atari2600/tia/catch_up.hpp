// Gives an object the ticks that it has missed.
#pragma once

#include "machines/atari2600/tia/tia.hpp"

namespace spritescope::atari2600 {

/// In HBLANK an object gets only HMOVE's extra ticks, and holds each output until the next.
template <class Object>
void Tia::wait_in_hblank(Object& part, ObjectId id, int h, int end) {
    constexpr int most_at_once = 8;
    const MotionPlan plan = motion_.plan(id);
    LineMask& line = line_.lit[id];
    int step = next_fourth_clock(h);
    for (int steps = (next_fourth_clock(std::min(end, plan.stop)) - step) >> 2; steps > 0;) {
        if (part.held()) line.put(h, first_dots(step - h));
        const int ticks = std::min({steps, most_at_once, part.longest_run()});
        if (const u64 dots = part.extra_ticks(ticks)) line.put(step, stretched_bits[2][dots] & first_dots(end - step));
        steps -= ticks;
        h = step += ticks * Motion::clocks_per_step;
    }
    if (part.held() && h < end) line |= LineMask::between(h, end);
    if constexpr (std::is_same_v<Object, Ball>) {
        if (step < end && step <= plan.last_step) part.note_step();
    }
}

template <class Object>
[[gnu::noinline, gnu::flatten]] void Tia::run_object(Object& part, ObjectId id, int h, int end) {
    if (h < hblank_end_) {
        wait_in_hblank(part, id, h, std::min(end, hblank_end_));
        h = hblank_end_;
    }
    if (h < end) part.draw(h, end, motion_.plan(id), line_.lit[id]);
}

template <class Object>
void Tia::catch_up(Object& part, ObjectId id, int h) {
    const int from = drawn_to_[id];
    if (from >= h) return;
    drawn_to_[id] = h;
    const bool stands_dark = h <= hblank_end_ && from > motion_.last_step() && !part.held();
    if (!stands_dark) run_object(part, id, from, h);
}

inline void Tia::catch_up(ObjectId id, int h) {
    if (object::is_player(id)) {
        catch_up(players_[id], id, h);
    } else if (object::is_missile(id)) {
        catch_up(missiles_[object::side(id)], id, h);
    } else if (id == object::bl) {
        catch_up(ball_, id, h);
    } else {
        playfield_.draw(line_.lit[id]);
    }
}

inline void Tia::catch_up_all(int h) {
    playfield_.draw(line_.lit[object::pf]);
    catch_up(players_[0], object::p0, h);
    catch_up(players_[1], object::p1, h);
    catch_up(missiles_[0], object::m0, h);
    catch_up(missiles_[1], object::m1, h);
    catch_up(ball_, object::bl, h);
}

}  // namespace spritescope::atari2600
