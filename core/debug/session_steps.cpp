// Moving a session through time. A frame's probe lists its instructions, so every step is a seek.
#include <algorithm>

#include "core/debug/session_state.hpp"

namespace spritescope {
namespace {

/// The first instruction that starts after `clock`.
auto step_after(const Analysis& analysis, Clock clock) {
    return std::ranges::upper_bound(analysis.probe.steps, clock, {}, &Step::clock);
}

/// A frame that the program ends may run on into a line that its raster does not count.
Clock last_clock(const Analysis& analysis) {
    const Probe& probe = analysis.probe;
    return std::max({analysis.frame.raster.length() - 1, probe.steps.empty() ? 0 : probe.steps.back().clock,
                     probe.events.empty() ? 0 : probe.events.back().clock});
}

/// Where the machine stands while the beam is at `clock`: before the instruction in progress, or if that is a long
/// wait, at the start of the line.
Clock machine_clock(const Analysis& analysis, Clock clock) {
    const auto next = step_after(analysis, clock);
    const Clock start = next == analysis.probe.steps.begin() ? 0 : std::prev(next)->clock;
    const int line = analysis.frame.raster.clocks_per_line;
    return clock - start > 2 * line ? clock - clock % line : start;
}

}  // namespace

void Session::seek(Moment moment) {
    State& s = *state_;
    s.set_listening(false);
    if (moment.frame == 0) {
        s.main.go_to_start(1);
        s.arrive({0, end_of_frame});
        return;
    }
    moment.clock = std::max(moment.clock, 0);
    s.arrive(moment);
    Clock until = end_of_frame;
    if (moment.clock != end_of_frame && moment.clock <= last_clock(analysis())) {
        until = machine_clock(analysis(), moment.clock);
    }
    if (!s.main.is_on_way_to({moment.frame, until})) s.main.go_to_start(moment.frame);
    if (s.main.run(until, nullptr)) s.position.clock = end_of_frame;
}

void Session::step(StepUnit unit, Direction direction) {
    const int sign = direction == Direction::forwards ? 1 : -1;
    const Moment here = position();
    if (here.frame == 0 && sign < 0) return;
    switch (unit) {
    case StepUnit::pixel: step_clocks(sign * frame().raster.clocks_per_pixel); break;
    case StepUnit::line: step_clocks(sign * frame().raster.clocks_per_line); break;
    case StepUnit::instruction: step_instruction(direction); break;
    case StepUnit::frame: seek({sign < 0 ? here.frame - 1 : machine().now().frame, end_of_frame}); break;
    }
}

void Session::step_clocks(Clock clocks) {
    const FrameNumber number = position().frame;
    const Clock length = frame().raster.length();
    const Clock target = (mid_frame() ? position().clock : length) + clocks;
    if (target > length) {
        seek({number + 1, target - length});
    } else if (target == length) {
        seek({number, end_of_frame});
    } else if (target > 0) {
        seek({number, target});
    } else {
        seek({number - 1, end_of_frame});
        if (target < 0 && number > 1) step_clocks(target);
    }
}

void Session::step_instruction(Direction direction) {
    if (direction == Direction::forwards) {
        if (!mid_frame()) seek(machine().now());
        const auto next = step_after(analysis(), position().clock);
        seek({position().frame, next == analysis().probe.steps.end() ? end_of_frame : next->clock});
        return;
    }
    const FrameNumber number = position().frame;
    const Clock here = mid_frame() ? machine().now().clock : end_of_frame;
    const auto current = step_after(analysis(), here - 1);
    if (current != analysis().probe.steps.begin()) {
        seek({number, std::prev(current)->clock});
        return;
    }
    // The end of the previous frame is a step of its own only if the machine did something since.
    const bool moved = here > analysis().first_clock;
    seek({number - 1, end_of_frame});
    if (!moved && number > 1) step_instruction(direction);
}

}  // namespace spritescope
