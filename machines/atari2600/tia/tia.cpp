#include "machines/atari2600/tia/tia.hpp"

#include "machines/atari2600/probe/recorder.hpp"
#include "machines/atari2600/tia/writes.hpp"

namespace spritescope::atari2600 {

Tia::Tia() {
    begin_line();
    for (ObjectId id = 0; id < object::movable; ++id) registers_.placements[id].reset_x = position(id);
}

void Tia::write(Clock clock, u8 address, u8 value, const Tag& tag, Probed output) {
    const int h = reach(clock, output) + write_delays[address];
    report(h, output);
    output.recorder.see_write(*this, h, address, value, tag);
    apply(h, address, value, tag);
}

template <class Output>
u8 Tia::read_collisions(Clock clock, u8 address, Output output) {
    const int h = reach(clock, output);
    for (const Latch& latch : latches_of(address)) {
        catch_up(latch.a, h);
        catch_up(latch.b, h);
    }
    return collisions_.read(address, h, line_);
}

template <class Output>
void Tia::settle(Clock clock, Output output) {
    const int h = reach(clock, output) + longest_write_delay;
    catch_up_all(h);
    report(h, output);
}

template <class Output>
void Tia::handle_event(Output output) {
    if (const Clock line_end = line_start_ + clocks_per_line; hmove_due_ < line_end) {
        const int h = hmove_due_ - line_start_;
        hmove_due_ = end_of_frame;
        report(h, output);
        start_motion(h);
    } else {
        finish_line(output);
        line_start_ = line_end;
        motion_.next_line();
        begin_line();
    }
    next_event_ = std::min(hmove_due_, line_start_ + clocks_per_line);
}

/// A probe sees each span of clocks in which no register changes.
template <class Output>
void Tia::report(int h, Output output) {
    if constexpr (Output::probed) {
        catch_up_all(h);
        output.recorder.see_span(*this, h);
    }
}

template <class Output>
void Tia::finish_line(Output output) {
    catch_up_all(clocks_per_line);
    report(clocks_per_line, output);
    output.frame.collided |= collisions_.finish_line(line_);

    std::vector<Colour>& pixels = output.frame.pixels;
    const std::size_t first = static_cast<std::size_t>(y()) * screen_width;
    if (pixels.size() < first + screen_width) pixels.resize(first + screen_width);
    const std::span<Colour, screen_width> row(&pixels[first], screen_width);
    if constexpr (Output::probed) {
        output.recorder.see_line(*this).paint(row);
    } else {
        line_.paint(row);
    }
}

void Tia::begin_line() {
    drawn_to_.fill(0);
    hblank_end_ = hblank_clocks;
    for (Player& player : players_) player.hold();
    for (Missile& missile : missiles_) missile.hold();
    ball_.hold();

    const u8 ctrlpf = registers_[reg::ctrlpf];
    for (ObjectId id = 0; id < object::movable; ++id) line_.lit[id] = {};
    playfield_.next_line();
    if (playfield_reflected() != bit(ctrlpf, pf_reflect_bit)) set_ctrlpf(0);
    line_.priority = LineMask::all_if(line_.priority.at(clocks_per_line - 1));
    line_.score = LineMask::all_if(line_.score.at(clocks_per_line - 1));
    line_.vblank = LineMask::all_if(bit(registers_[reg::vblank], enable_bit));
    line_.dark = {};
    for (; recoloured_ != 0; recoloured_ &= recoloured_ - 1) {
        const int index = std::countr_zero(recoloured_);
        line_.colours[index].fill_from(0, registers_[reg::colup0 + index]);
    }
    line_.sampled = LineMask::from(hblank_clocks);
    if (motion_.last_step() >= 0) plan_sampling(0);
}

void Tia::start_motion(int h) {
    catch_up_all(h);
    // Clock 0 clears the latch that lengthens HBLANK.
    const bool lengthens = h > 0 && h < hblank_clocks;
    const bool eight_steps_fit = lengthens && h <= hblank_clocks + hmove_blank_width - 8 * Motion::clocks_per_step;
    for (ObjectId id = 0; id < object::movable; ++id) {
        if (motion_in(registers_[reg::hmp0 + id]) != 0 || !eight_steps_fit) note_hmove(id);
    }
    if (lengthens) {
        hblank_end_ = hblank_clocks + hmove_blank_width;
        line_.dark |= LineMask::between(hblank_clocks, hblank_end_);
    }
    motion_.start(h, std::span(registers_.values).subspan<reg::hmp0, object::movable>());
    plan_sampling(h);
}

/// In HBLANK the latches look only on the steps after which something still moves.
void Tia::plan_sampling(int h) {
    const int moving_end = std::clamp(motion_.last_step(), 0, hblank_end_);
    const LineMask steps = LineMask::every_fourth_clock() & ~LineMask::from(moving_end);
    line_.sampled.replace_from(h, steps | LineMask::from(hblank_end_));
}

void Tia::begin_frame() {
    if (hmove_due_ != end_of_frame) hmove_due_ -= line_start_;
    next_event_ -= line_start_;
    line_start_ = 0;
}

void Tia::edit(u8 address, u8 value, const Tag& tag) {
    // An edit of one player's graphics must not latch the other's, as a write would.
    const int h = std::min(drawn_to_[0], clocks_per_line - 1);
    if (address == reg::grp0 || address == reg::grp1) {
        registers_.store(address, value, tag);
        show_player(address - reg::grp0, h);
    } else {
        apply(h, address, value, tag);
    }
}

void Tia::move_to(ObjectId id, int x, const Tag& tag) {
    const int count = counter(id).count() + position(id) - x;
    if (object::is_player(id)) {
        players_[id].counter.set(count);
    } else {
        (id == object::bl ? ball_.counter : missiles_[object::side(id)].counter).set(count);
    }
    registers_.placements[id] = {.reset = tag, .reset_x = static_cast<u8>(position(id))};
}

const PositionCounter& Tia::counter(ObjectId id) const {
    if (object::is_player(id)) return players_[id].counter;
    return id == object::bl ? ball_.counter : missiles_[object::side(id)].counter;
}

int Tia::position(ObjectId id) const {
    const int next_pixel = std::max(drawn_to_[id], hblank_end_) - hblank_clocks;
    return wrap_to_line(next_pixel + counter(id).ticks_before_age(object::is_player(id) ? Player::first_age : lit_age));
}

int Tia::ticks_owed(ObjectId id) const {
    const int end = next_fourth_clock(std::min(motion_.plan(id).stop, hblank_end_));
    return std::max(end - next_fourth_clock(drawn_to_[id]), 0) / Motion::clocks_per_step;
}

template void Tia::handle_event(Unprobed);
template u8 Tia::read_collisions(Clock, u8, Unprobed);
template u8 Tia::read_collisions(Clock, u8, Probed);
template void Tia::settle(Clock, Unprobed);
template void Tia::settle(Clock, Probed);

}  // namespace spritescope::atari2600
