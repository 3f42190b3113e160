// What each command does to VRAM, and how long it takes.
#include <algorithm>

#include "machines/msx2/v9938/canvas.hpp"

namespace spritescope::msx2 {
namespace {

constexpr unsigned finished = ~0U;

/// The least ticks from one VRAM access to the next; each then waits for a free slot.
struct Pace {
    unsigned reads = 0;  ///< before the access that completes a byte or dot
    std::array<unsigned, 2> after_read{};
    unsigned after_unit = 0;
    unsigned row_change = 0;  ///< extra
};

constexpr Pace pace_of(Command command) {
    switch (command) {
    case Command::pset: return {1, {24}};
    case Command::srch: return {0, {}, 88};
    case Command::line: return {1, {24}, 88, 32};
    case Command::lmmv: return {1, {24}, 72, 64};
    case Command::lmmm: return {2, {32, 24}, 64, 64};
    case Command::hmmv: return {0, {}, 48, 56};
    case Command::hmmm: return {1, {24}, 64, 64};
    case Command::ymmm: return {1, {24}, 40, 0};
    default: return {};
    }
}

constexpr bool moves_bytes(Command command) {
    return command >= Command::hmmv;
}

constexpr bool uses_sx(Command command) {
    return command == Command::lmmm || command == Command::lmcm || command == Command::hmmm;
}

constexpr bool uses_sy(Command command) {
    return uses_sx(command) || command == Command::ymmm;
}

}  // namespace

/// A row ends at the side of the picture. One that starts beyond the side has a single unit.
void CommandEngine::start_row(const Canvas& canvas) {
    const Command kind = command();
    const unsigned shift = moves_bytes(kind) ? canvas.dot_shift() : 0;
    const unsigned width = canvas.width() >> shift;
    const unsigned from = (uses_sx(kind) ? sx_ : dx_) >> shift;
    const unsigned to = kind == Command::lmcm ? from : dx_ >> shift;
    const unsigned asked = kind == Command::ymmm || nx_ >> shift == 0 ? width : nx_ >> shift;
    const unsigned room = step_x() < 0 ? std::min(from, to) + 1 : width - std::max(from, to);
    units_left_ = std::max(from, to) >= width ? 1 : std::min(asked, room);
    if (uses_sx(kind)) source_x_ = sx_;
    destination_x_ = dx_;
}

/// Going down wraps round, but going up ends at the top.
bool CommandEngine::next_row(const Canvas& canvas) {
    bool passed_top = false;
    const auto move = [&](u16& y) {
        passed_top |= y == 0 && step_y() < 0;
        y = (y + step_y()) & y_mask;
    };
    if (uses_sy(command())) move(sy_);
    if (command() != Command::lmcm) move(dy_);
    ny_ = (ny_ - 1) & y_mask;
    start_row(canvas);
    return ny_ != 0 && !passed_top;
}

template <Command Kind>
unsigned CommandEngine::step_block(const Canvas& canvas) {
    constexpr Pace pace = pace_of(Kind);
    const int stride = moves_bytes(Kind) ? step_x() * (1 << canvas.dot_shift()) : step_x();
    if constexpr (uses_sx(Kind)) source_x_ += stride;
    destination_x_ += stride;
    if (--units_left_ != 0) [[likely]]
        return pace.after_unit;
    return next_row(canvas) ? pace.after_unit + pace.row_change : finished;
}

unsigned CommandEngine::step_line(const Canvas& canvas) {
    constexpr Pace pace = pace_of(Command::line);
    const bool last_dot = --units_left_ == 0;
    const bool diagonal = line_error_ < ny_;
    line_error_ = (line_error_ + (diagonal ? nx_ : 0) - ny_) & y_mask;

    if (!steep() || diagonal) destination_x_ += step_x();
    const bool ends = last_dot || (destination_x_ & canvas.width()) != 0;
    // A steep line moves DY once more after its last dot; a shallow one does not.
    if (steep() || (diagonal && !ends)) {
        const bool passes_top = dy_ == 0 && step_y() < 0;
        dy_ = (dy_ + step_y()) & y_mask;
        if (passes_top) return finished;
    }
    return ends ? finished : pace.after_unit + (diagonal ? pace.row_change : 0);
}

unsigned CommandEngine::step_search(const Canvas& canvas) {
    const bool same = canvas.dot(source_x_, sy_) == (colour_ & canvas.colour_mask());
    if (same != stop_at_other_colour()) {
        border_found_ = true;
        return finished;
    }
    source_x_ += step_x();
    return (source_x_ & canvas.width()) != 0 ? finished : pace_of(Command::srch).after_unit;
}

template <Command Kind>
unsigned CommandEngine::step(const Canvas& canvas, Tag tag) {
    using enum Command;
    switch (Kind) {
    case point: colour_ = canvas.dot(sx_, sy_); return finished;
    case pset: canvas.set_dot(dx_, dy_, colour_, code_, tag); return finished;
    case srch: return step_search(canvas);
    case line: canvas.set_dot(destination_x_, dy_, colour_, code_, tag); return step_line(canvas);
    case lmmv:
    case lmmc: canvas.set_dot(destination_x_, dy_, colour_, code_, tag); break;
    case lmmm: canvas.set_dot(destination_x_, dy_, canvas.dot(source_x_, sy_), code_, tag); break;
    case lmcm: colour_ = canvas.dot(source_x_, sy_); break;
    case hmmv:
    case hmmc: canvas.set_byte(destination_x_, dy_, colour_, tag); break;
    case hmmm: canvas.set_byte(destination_x_, dy_, canvas.byte(source_x_, sy_), tag); break;
    case ymmm: canvas.set_byte(destination_x_, dy_, canvas.byte(destination_x_, sy_), tag); break;
    case Command::stop: return finished;
    }
    return step_block<Kind>(canvas);
}

/// What `step` would do for the bytes before a row's last, with the addresses worked out once.
template <Command Kind>
void CommandEngine::move_along_row(const CommandContext& context, SlotCursor& cursor, Clock limit) {
    constexpr Pace pace = pace_of(Kind);
    static const auto write_to_write = chain_waits(pace.after_unit, pace.after_read[0]);
    const Canvas canvas = canvas_of(context);
    const int direction = step_x();
    const unsigned from_x = uses_sx(Kind) ? source_x_ : destination_x_;
    const unsigned most = std::min(
        {units_left_ - 1U, canvas.bytes_beyond(from_x, direction), canvas.bytes_beyond(destination_x_, direction)});
    u32 from = canvas.address(from_x, sy_);
    u32 to = canvas.address(destination_x_, dy_);
    const u8 colour = colour_;
    const Tag mark = tag_at({context.frame, 0});
    SlotCursor writes(write_to_write[static_cast<int>(context.traffic)],
                      pace.reads == 0 ? cursor.clock() : SlotCursor(cursor).wait(pace.after_read[0]));
    Clock last_write = 0;
    unsigned moved = 0;
    for (; moved < most && writes.clock() < limit; ++moved, from += direction, to += direction, writes.wait(0)) {
        last_write = writes.clock();
        canvas.store(to, Kind == Command::hmmv ? colour : canvas.stored(from),
                     Tag::make(agent_of(Kind), {mark.frame, last_write}, mark.pc));
    }
    if (moved == 0) return;
    cursor = SlotCursor(access_slots(context.traffic), last_write);
    cursor.wait(pace.after_unit);
    const unsigned distance = moved * direction << canvas.dot_shift();
    if constexpr (uses_sx(Kind)) source_x_ += distance;
    destination_x_ += distance;
    units_left_ -= moved;
}

template <Command Kind>
void CommandEngine::work(Clock limit, const CommandContext& context) {
    constexpr Pace pace = pace_of(Kind);
    const Canvas canvas = canvas_of(context);
    SlotCursor cursor(access_slots(context.traffic), next_access_);
    while (true) {
        if constexpr (moves_bytes(Kind)) {
            if (reads_done_ == 0 && canvas.is_direct()) move_along_row<Kind>(context, cursor, limit);
        }
        while (reads_done_ < pace.reads && cursor.clock() < limit) cursor.wait(pace.after_read[reads_done_++]);
        if (cursor.clock() >= limit) break;
        const unsigned gap = step<Kind>(canvas, tag_at({context.frame, cursor.clock()}));
        reads_done_ = 0;
        if (gap == finished) return stop(cursor.clock(), context.observer);
        cursor.wait(gap);
    }
    next_access_ = cursor.clock();
}

void CommandEngine::run(Clock limit, const CommandContext& context) {
    switch (command()) {
    case Command::point: return work<Command::point>(limit, context);
    case Command::pset: return work<Command::pset>(limit, context);
    case Command::srch: return work<Command::srch>(limit, context);
    case Command::line: return work<Command::line>(limit, context);
    case Command::lmmv: return work<Command::lmmv>(limit, context);
    case Command::lmmm: return work<Command::lmmm>(limit, context);
    case Command::hmmv: return work<Command::hmmv>(limit, context);
    case Command::hmmm: return work<Command::hmmm>(limit, context);
    case Command::ymmm: return work<Command::ymmm>(limit, context);
    default: return;
    }
}

/// The engine deals with a transfer's byte before the Z80 can look again, so TR is never seen low during one.
void CommandEngine::exchange_colour(Clock clock, const CommandContext& context) {
    if (!executing()) transfer_ready_ = false;
    colour_exchanged_ = !is_transfer(command());
    if (colour_exchanged_) return;

    const Canvas canvas = canvas_of(context);
    const Tag tag = tag_at({context.frame, clock});
    unsigned gap = 0;
    switch (command()) {
    case Command::lmcm: gap = step<Command::lmcm>(canvas, tag); break;
    case Command::lmmc: gap = step<Command::lmmc>(canvas, tag); break;
    default: gap = step<Command::hmmc>(canvas, tag); break;
    }
    if (gap == finished) stop(clock, context.observer);
}

}  // namespace spritescope::msx2
