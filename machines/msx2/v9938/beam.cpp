// What happens as time passes: lines, sprite flags, interrupts and frames.
#include <algorithm>

#include "machines/msx2/v9938/monitor.hpp"
#include "machines/msx2/v9938/screens.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {
namespace {

constexpr int blink_unit = 10;  ///< frames

}  // namespace

V9938::V9938(std::optional<Tv> forced) : forced_(forced) {
    state_.setup.r[21] = 0x3B;  // the colour burst
    state_.setup.r[22] = 0x05;
    frame_.stride = monitor::stride;
    frame_.pixels.resize(std::size_t{monitor::stride} * monitor::stored_rows);
    start_frame();
    state_replaced();
    describe_frame();
    frame_.number = 0;
}

void V9938::advance(Clock to) {
    if (to <= state_.now) return;
    if (std::min({state_.next_line_event, state_.next_latch, state_.contested_slot}) <= to) {
        observer_ != nullptr ? run_events<true>(to) : run_events<false>(to);
    }
    run_commands(to);
    if (state_.setup.line_interrupt_enabled()) {
        const Clock match = line_match_time();
        state_.line_flag |= state_.now < match && match <= to;
    }
    state_.now = to;
}

template <bool Observed>
void V9938::run_events(Clock to) {
    while (true) {
        const Clock due = std::min({state_.next_line_event, state_.next_latch, state_.contested_slot});
        if (due > to) return;
        if (due == state_.next_line_event) [[likely]] {
            if (state_.commands.has_work_before(due) && (Observed || depends_on_commands(due))) run_commands(due);
            const int line = due / ticks_per_line;
            if (due % ticks_per_line == 0) {
                examine_sprites<Observed>(line);
                state_.next_line_event += left_border_tick;
            } else {
                start_line<Observed>(line);
                state_.next_line_event = line + 1 < standard().lines ? (line + 1) * ticks_per_line : never;
            }
        } else if (due == state_.next_latch) {
            run_commands(due);
            latch_setup();
        } else {
            run_commands(due);
            state_.commands.yield_slot(due, slots());
            state_.contested_slot = never;
        }
    }
}

/// The engine is much faster in long spells, so it is left behind while the display reads nothing that it may write.
bool V9938::depends_on_commands(Clock line_event) const {
    const Setup& setup = state_.setup;
    const int y = line_event / ticks_per_line - state_.first_display_line;
    if (y == 0 || y == setup.display_lines()) return true;  // the free slots change
    if (!state_.in_display_area) return false;
    const auto may_write = [&](u32 address, u32 size) { return state_.commands.may_write(address, size, setup.mode); };
    if (line_event % ticks_per_line != 0) return may_write(bitmap_line_address(setup, y), 1);
    return may_write(setup.sprite_attributes().address(0), 1024) || may_write(setup.sprite_patterns().address(0), 2048);
}

void V9938::run_commands(Clock to) {
    if (state_.commands.has_work_before(to)) state_.commands.run(to, command_context());
}

/// The chip spends the line before on this, and its flags show the result when that line ends.
template <bool Observed>
void V9938::examine_sprites(int line) {
    const int y = line - state_.first_display_line;
    sprites_.clear();
    if (!state_.in_display_area && y != 0) return;
    if (y == 0) raw_indent_ = state_.setup.indent();

    if (state_.setup.shows_sprites()) {
        search_.examine(state_.setup, vram_, y, Observed, sprites_);
        overflowed_ |= sprites_.first_dropped.has_value();
        if (!state_.overflow_flag) {
            state_.overflow_flag = sprites_.first_dropped && !state_.frame_flag;
            state_.sprite_number =
                state_.overflow_flag ? *sprites_.first_dropped : std::min(search_.list_length(), sprite_count - 1);
        }
        if (sprites_.placed > 1 && !(state_.collision_flag && collided_)) {
            const std::optional<int> x = sprites_.collision_x(state_.setup.opaque_colour_0());
            collided_ |= x.has_value();
            if (x && !state_.collision_flag) {
                state_.collision_flag = true;
                state_.collision_x = *x + collision_x_offset;
                state_.collision_y = y + collision_y_offset;
            }
        }
    }
    if constexpr (Observed) observer_->sprites_examined(y, line * ticks_per_line, sprites_);
}

/// A program that switches from 212 to 192 lines between the two ends leaves the display open into the next frame.
template <bool Observed>
void V9938::start_line(int line) {
    const int y = line - state_.first_display_line;
    if (y == 0) {
        state_.in_display_area = true;
        raw_indent_ = state_.setup.indent();
    } else if (y == state_.setup.display_lines()) {
        end_display();
        if constexpr (Observed) observer_->display_ended();
    }
    draw_line<Observed>(line, 0);
}

void V9938::end_display() {
    const Setup& setup = state_.setup;
    state_.in_display_area = false;
    state_.frame_flag = true;
    raw_lines_ = setup.display_lines();

    // Programs pass through odd settings while they change mode, so only what is left showing counts.
    if (!setup.display_enabled) return;
    if (!is_defined(setup.mode) && setup.mode == setup.requested_mode()) state_.notices.add(Notice::undefined_mode);
    if (!setup.large_ram_chips()) state_.notices.add(Notice::small_ram_chips);
    if (setup.interlaced()) state_.notices.add(Notice::interlace);
    if (setup.monochrome()) state_.notices.add(Notice::monochrome);
    if (setup.external_device()) state_.notices.add(Notice::external_video_device);
}

void V9938::request_latch() {
    const int tick = latch_tick + state_.setup.horizontal_adjust * ticks_per_dot;
    state_.next_latch = (state_.now + ticks_per_line - tick) / ticks_per_line * ticks_per_line + tick;
}

void V9938::latch_setup() {
    Setup& setup = state_.setup;
    inks_stale_ |= setup.mode != setup.requested_mode();
    setup.mode = setup.requested_mode();
    setup.display_enabled = setup.display_requested();
    setup.sprites_enabled = setup.sprites_requested();
    setup.horizontal_adjust = static_cast<i8>(setup.requested_horizontal_adjust());
    if (!is_bitmap(setup.mode)) state_.commands.stop(state_.next_latch, observer_);
    state_.next_latch = never;
}

void V9938::place_display() {
    const Setup& setup = state_.setup;
    state_.first_display_line =
        standard().first_display_line + (212 - setup.display_lines()) / 2 + setup.vertical_adjust();
}

/// The line counter runs on into the next frame, until the top border resets it.
Clock V9938::line_match_time() const {
    const Setup& setup = state_.setup;
    const int y = static_cast<u8>(setup.r[reg::interrupt_line] - setup.scroll());
    int line = state_.first_display_line + y;
    if (line >= standard().lines) {
        line -= standard().lines;
        const int counter_reset_line = 15 + setup.vertical_adjust();
        if (line >= counter_reset_line) return never;
    }
    return line * ticks_per_line + setup.right_border_tick();
}

Clock V9938::interrupt_time() const {
    const Setup& setup = state_.setup;
    if (state_.line_flag || (state_.frame_flag && setup.frame_interrupt_enabled())) return 0;
    const auto if_ahead = [&](Clock time) { return time > state_.now ? time : never; };
    return std::min(setup.frame_interrupt_enabled() ? if_ahead(display_end()) : never,
                    setup.line_interrupt_enabled() ? if_ahead(line_match_time()) : never);
}

/// R#13 gives the time on in its high half and the time off in its low half. With either zero, nothing alternates.
void V9938::restart_blinking() {
    Setup& setup = state_.setup;
    const unsigned on = bits(setup.r[reg::blink_period], 7, 4);
    const unsigned off = bits(setup.r[reg::blink_period], 3, 0);
    setup.blink = on != 0;
    setup.blink_frames_left = off != 0 ? on * blink_unit : 0;
}

void V9938::end_frame() {
    const Clock length = frame_length();
    advance(length);
    describe_frame();

    ++state_.frame;
    state_.now -= length;
    state_.access.slot = std::max(0, state_.access.slot - length);
    for (Clock* time : {&state_.next_latch, &state_.contested_slot}) {
        if (*time != never) *time -= length;
    }
    state_.commands.start_next_frame(length);
    start_frame();
    state_replaced();
}

void V9938::start_frame() {
    Setup& setup = state_.setup;
    state_.pal = forced_ ? *forced_ == Tv::pal : setup.pal_requested();
    // The last instruction may have brought the chip a little way into this frame, and time must not run backwards.
    state_.next_line_event = ticks_per_line;
    place_display();

    setup.odd_field = !setup.odd_field;
    if (setup.blink_frames_left == 0) return;
    if (--setup.blink_frames_left == 0) {
        setup.blink = !setup.blink;
        const u8 period = setup.r[reg::blink_period];
        setup.blink_frames_left = (setup.blink ? bits(period, 7, 4) : bits(period, 3, 0)) * blink_unit;
    }
}

}  // namespace spritescope::msx2
