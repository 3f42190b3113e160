// The command engine: R#32 to R#46. It fills, copies, draws and searches one VRAM access at a time.
#pragma once

#include "machines/msx2/v9938/access_slots.hpp"
#include "machines/msx2/v9938/observer.hpp"

namespace spritescope::msx2 {

/// The high half of R#46. Codes 1 to 3 act as `stop`.
enum class Command : u8 { stop, point = 4, pset, srch, line, lmmv, lmmm, lmcm, lmmc, hmmv, hmmm, ymmm, hmmc };

/// By `Command`, from `point`. These are the chip's agents.
inline constexpr std::array command_names{"POINT", "PSET", "SRCH", "LINE", "LMMV", "LMMM",
                                          "LMCM",  "LMMC", "HMMV", "HMMM", "YMMM", "HMMC"};

constexpr bool is_transfer(Command command) {
    return command == Command::lmcm || command == Command::lmmc || command == Command::hmmc;
}

constexpr Agent agent_of(Command command) {
    return chip_agent(static_cast<int>(command) - static_cast<int>(Command::point));
}

constexpr const char* command_name(Agent agent) {
    return command_names[static_cast<int>(agent) - static_cast<int>(Agent::first_of_chip)];
}

/// What the engine needs from the rest of the chip.
struct CommandContext {
    Vram& vram;
    Mode mode;
    Traffic traffic;
    FrameNumber frame;
    Observer* observer;
};

class Canvas;

class CommandEngine {
public:
    void write_register(int number, u8 value, Tag tag, const CommandContext& context);
    u8 peek_register(int number) const;

    /// Makes every access that is due before `limit`.
    void run(Clock limit, const CommandContext& context);
    bool has_work_before(Clock limit) const { return next_access_ < limit; }
    /// False only if the rest of the command is sure to leave these addresses alone.
    bool may_write(u32 address, u32 size, Mode mode) const;
    /// The CPU is served at `clock`, and keeps the engine from the slot after that too.
    void yield_slot(Clock clock, const AccessSlots& slots);
    void stop(Clock clock, Observer* observer);
    void start_next_frame(Clock length);

    bool executing() const { return command() != Command::stop; }  ///< CE
    bool transfer_ready() const { return transfer_ready_; }        ///< TR
    bool border_found() const { return border_found_; }            ///< BD
    u8 colour() const { return colour_; }                          ///< S#7
    unsigned border_x() const { return source_x_; }                ///< S#8 and S#9
    /// The CPU has written R#44 or read S#7, which moves a transfer on.
    void exchange_colour(Clock clock, const CommandContext& context);
    void border_x_was_read() { border_found_ = false; }

    /// While executing: the mark for a write at `moment`.
    Tag tag_at(Moment moment) const { return Tag::make(agent_of(command()), moment, started_by_); }

private:
    static constexpr unsigned y_mask = 1023;

    Command command() const { return static_cast<Command>(code_ >> 4); }
    bool steep() const { return bit(argument_, 0); }                  ///< MAJ
    bool stop_at_other_colour() const { return bit(argument_, 1); }   ///< EQ
    int step_x() const { return bit(argument_, 2) ? -1 : 1; }         ///< DIX
    int step_y() const { return bit(argument_, 3) ? -1 : 1; }         ///< DIY
    bool expansion_source() const { return bit(argument_, 4); }       ///< MXS
    bool expansion_destination() const { return bit(argument_, 5); }  ///< MXD

    Canvas canvas_of(const CommandContext& context) const;
    void start(Tag tag, const CommandContext& context);
    void start_row(const Canvas& canvas);
    bool next_row(const Canvas& canvas);

    template <Command Kind>
    void work(Clock limit, const CommandContext& context);
    template <Command Kind>
    void move_along_row(const CommandContext& context, SlotCursor& cursor, Clock limit);
    /// Each does one byte or dot, and returns the ticks until the next may begin, or `finished`.
    template <Command Kind>
    unsigned step(const Canvas& canvas, Tag tag);
    template <Command Kind>
    unsigned step_block(const Canvas& canvas);
    unsigned step_line(const Canvas& canvas);
    unsigned step_search(const Canvas& canvas);

    Clock next_access_ = never;
    CpuAddress started_by_{0, 0};
    u16 sx_ = 0;
    u16 sy_ = 0;
    u16 dx_ = 0;
    u16 dy_ = 0;
    u16 nx_ = 0;
    u16 ny_ = 0;
    u16 source_x_ = 0;
    u16 destination_x_ = 0;
    u16 units_left_ = 0;  ///< in this row, or of the line
    u16 line_error_ = 0;
    u16 reads_done_ = 0;  ///< for the present byte or dot
    u8 colour_ = 0;
    u8 argument_ = 0;
    u8 code_ = 0;
    bool transfer_ready_ = false;
    bool border_found_ = false;
    bool colour_exchanged_ = false;  ///< the CPU has written R#44 or read S#7 since a transfer last used it
};

}  // namespace spritescope::msx2
