#include "machines/msx2/v9938/commands.hpp"

#include "machines/msx2/v9938/canvas.hpp"

namespace spritescope::msx2 {

void CommandEngine::write_register(int number, u8 value, Tag tag, const CommandContext& context) {
    if (number == reg::command_colour) {
        colour_ = value;
        exchange_colour(tag.moment().clock, context);
    } else if (number == reg::command_argument) {
        argument_ = value;
    } else if (number == reg::command) {
        stop(tag.moment().clock, context.observer);
        if (is_bitmap(context.mode) && static_cast<Command>(value >> 4) >= Command::point) {
            code_ = value;
            start(tag, context);
        }
    } else {
        u16& pair = *std::array{&sx_, &sy_, &dx_, &dy_, &nx_, &ny_}[(number - reg::first_command) / 2];
        const unsigned high_mask = &pair == &sx_ || &pair == &dx_ ? 1 : 3;
        pair = number % 2 == 0 ? (pair & 0xFF00) | value : (value & high_mask) << 8 | (pair & 0xFF);
    }
}

u8 CommandEngine::peek_register(int number) const {
    if (number >= reg::command_colour) return std::array{colour_, argument_, code_}[number - reg::command_colour];
    return std::array{sx_, sy_, dx_, dy_, nx_, ny_}[(number - reg::first_command) / 2] >> number % 2 * 8;
}

Canvas CommandEngine::canvas_of(const CommandContext& context) const {
    return {context, command() == Command::ymmm || !expansion_source(), !expansion_destination()};
}

void CommandEngine::start(Tag tag, const CommandContext& context) {
    const Moment now = tag.moment();
    started_by_ = tag.pc;
    reads_done_ = 0;
    if (context.observer != nullptr) context.observer->command_started(tag_at(now));

    if (command() == Command::srch) {
        source_x_ = sx_;
    } else if (command() == Command::line) {
        destination_x_ = dx_;
        units_left_ = nx_ + 1;
        line_error_ = (nx_ - 1U) / 2 & y_mask;
    } else if (command() >= Command::lmmv) {
        start_row(canvas_of(context));
    }

    if (is_transfer(command())) {
        transfer_ready_ = true;
        if (colour_exchanged_ || command() == Command::lmcm) exchange_colour(now.clock, context);
    } else {
        next_access_ = SlotCursor(access_slots(context.traffic), now.clock).wait(0);
    }
}

void CommandEngine::stop(Clock clock, Observer* observer) {
    if (executing() && observer != nullptr) observer->command_ended(clock);
    code_ = 0;
    next_access_ = never;
}

void CommandEngine::yield_slot(Clock clock, const AccessSlots& slots) {
    SlotCursor cursor(slots, clock);
    if (next_access_ <= cursor.wait(cpu_access_delay)) next_access_ = cursor.wait(1);
}

void CommandEngine::start_next_frame(Clock length) {
    if (next_access_ != never) next_access_ -= length;
}

bool CommandEngine::may_write(u32 address, u32 size, Mode mode) const {
    const u32 row_bytes = is_interleaved(mode) ? 256 : 128;
    const u32 rows = command() == Command::line ? units_left_ : ny_ == 0 ? y_mask + 1 : ny_;
    const u32 first = (step_y() > 0 ? dy_ : dy_ + 1 - rows) * row_bytes;
    return (address - first) % Vram::size < rows * row_bytes || (first - address) % Vram::size < size;
}

}  // namespace spritescope::msx2
