// Part of tia.cpp: gives an object the ticks that it has missed.
#pragma once

#include "machines/atari2600/tia/tia.hpp"

namespace spritescope::atari2600 {

/// In HBLANK an object gets only HMOVE's extra ticks, and holds its output between them.
template <class Object>
void Tia::wait_in_hblank(Object& part, ObjectId id, int h, int end) {
    constexpr bool is_ball = std::is_same_v<Object, Ball>;
    const MotionPlan plan = motion_.plan(id);
    const int moving_end = std::min(end, plan.stop);
    int step = next_fourth_clock(h);
    if (step < moving_end) {
        const int steps = (next_fourth_clock(moving_end) - step) / Motion::clocks_per_step;
        if (part.at_rest() && steps < part.counter.ticks_to_start()) {
            part.counter.advance(steps);
            step = next_fourth_clock(moving_end);
            if constexpr (is_ball) part.note_step(1);
        }
        for (; step < moving_end; step += Motion::clocks_per_step) {
            if (part.held()) line_.lit[id].put(h, first_dots(step - h));
            part.extra_tick();
            h = step;
        }
    }
    if (part.held()) line_.lit[id] |= LineMask::between(h, end);
    if constexpr (is_ball) {
        if (step < end && step <= plan.last_step) part.note_step(0);
    }
}

template <class Object>
void Tia::catch_up(Object& part, ObjectId id, int h) {
    const int from = drawn_to_[id];
    if (from >= h) return;
    drawn_to_[id] = h;
    if (from < hblank_end_) wait_in_hblank(part, id, from, std::min(h, hblank_end_));
    part.draw(std::max(from, hblank_end_), h, motion_.plan(id), line_.lit[id]);
}

inline void Tia::catch_up(ObjectId id, int h) {
    if (object::is_player(id)) {
        catch_up(players_[id], id, h);
    } else if (object::is_missile(id)) {
        catch_up(missiles_[object::side(id)], id, h);
    } else if (id == object::bl) {
        catch_up(ball_, id, h);
    }
}

inline void Tia::catch_up_all(int h) {
    catch_up(players_[0], object::p0, h);
    catch_up(players_[1], object::p1, h);
    catch_up(missiles_[0], object::m0, h);
    catch_up(missiles_[1], object::m1, h);
    catch_up(ball_, object::bl, h);
}

}  // namespace spritescope::atari2600
