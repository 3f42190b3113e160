// The zxnDMA: its registers and counters. The board moves the bytes.
#pragma once

#include <array>

#include "core/video/write.hpp"

namespace spritescope::next {

class Dma {
public:
    /// One end of the next byte's journey.
    struct Access {
        u16 address;
        bool is_port;
        int t_states;
    };

    /// Through port $6B, or with `zilog` through $0B, where a block is one byte longer.
    void write(u8 value, bool zilog, const Tag& by);
    u8 read();

    bool running() const { return running_; }
    /// The instruction that set it going.
    CpuAddress starter() const { return starter_; }
    /// Whether the CPU runs during the prescaler's pauses.
    bool is_burst() const { return mode_ == burst_mode; }
    /// The least time from one byte to the next.
    Clock pace() const { return 32 * parameters_[prescaler]; }

    Access source() const { return access(a_to_b_ ? 0 : 1, source_); }
    Access target() const { return access(a_to_b_ ? 1 : 0, target_); }
    /// After each byte.
    void advance();
    bool block_done() const { return block_done_; }
    /// Stops, or starts again.
    void finish_block();

private:
    /// The bytes that may follow a register's first, in the order in which they come.
    enum Parameter {
        a_low,
        a_high,
        length_low,
        length_high,
        b_low,
        b_high,
        a_timing,
        b_timing,
        prescaler,
        read_mask,
        unused_1,
        unused_2,
        parameter_count
    };
    static constexpr u8 burst_mode = 2;
    static constexpr u8 default_timing = 1;

    u16 word(Parameter low) const { return word_at(parameters_, low); }
    Access access(int side, u16 address) const;
    void expect(Parameter parameter, bool follows) { expected_ |= (follows ? 1 : 0) << parameter; }
    void write_register(u8 value, const Tag& by);
    void write_parameter(u8 value);
    void command(u8 value, const Tag& by);
    void enable(const Tag& by);
    void load();
    void restart_count();
    void seek_readable(int from);

    std::array<u8, parameter_count> parameters_{0, 0, 0, 0, 0, 0, default_timing, default_timing, 0, 0x7F};
    std::array<u8, 2> sides_{};  ///< WR1 and WR2
    u16 expected_ = 0;           ///< a bit for each parameter still to come
    u16 source_ = 0;
    u16 target_ = 0;
    u16 count_ = 0;
    u16 next_read_ = 0;
    CpuAddress starter_;
    u8 mode_ = 1;
    bool a_to_b_ = false;
    bool auto_restart_ = false;
    bool zilog_ = false;
    bool running_ = false;
    bool block_done_ = false;
    bool ended_ = false;
    bool moved_a_byte_ = false;
};

}  // namespace spritescope::next
