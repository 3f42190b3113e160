// The copper: 1024 instructions that wait for the beam or write a register, at 28 MHz whatever the CPU does.
//
// Its time here runs two clocks late, so that a MOVE is run at the clock when its write takes effect.
#pragma once

#include <array>
#include <optional>

#include "core/video/write.hpp"
#include "machines/next/timing.hpp"

namespace spritescope::next {

class Copper {
public:
    static constexpr u32 memory_size = 2048;

    struct Move {
        u8 number;
        u8 value;
    };

    u8 operator[](u32 address) const { return memory_[address]; }
    /// When it next has something to do.
    Clock next() const { return next_; }
    /// The instruction that set it going.
    CpuAddress starter() const { return starter_; }

    /// Register $60, which stores each byte at once.
    void write_byte(u32 address, u8 value, Clock clock);
    /// Register $63, which stores an instruction when its second byte comes.
    void write_half(u32 address, u8 value, Clock clock);
    /// Bits 7-6 of register $62.
    void set_mode(int mode, const Tag& by);

    /// Does what is due at `next()`.
    std::optional<Move> step(const RasterCounter& raster);
    void end_frame(Clock length);

private:
    enum class Mode { stopped, from_top, from_here, each_frame };

    void wait(unsigned instruction, RasterCounter::Position beam, int clocks_per_line);
    void advance(int clocks);

    std::array<u8, memory_size> memory_{};
    Mode mode_ = Mode::stopped;
    u32 pc_ = 0;
    Clock next_ = end_of_frame;
    u32 first_half_ = 0;
    CpuAddress starter_;
};

}  // namespace spritescope::next
