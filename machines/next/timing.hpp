// The raster. A clock is one tick of 28 MHz, a quarter of a pixel.
//
// A line starts with the sprite engine's clock 0, one clock before the beam reaches X = 0. A frame starts with row -2,
// while the engine builds line 511, so a picture and all the work behind it lie within one frame.
#pragma once

#include "core/video/beam.hpp"

namespace spritescope::next {

inline constexpr int clocks_per_pixel = 4;
inline constexpr int first_row = -2;

/// The picture and its paper area, in sprite pixels. Each is two columns of the frame.
inline constexpr Rect picture{0, 0, 320, 256};
inline constexpr Rect paper{32, 32, 256, 192};
inline constexpr int picture_columns = 2 * picture.width;

/// A time as the following frame counts it. `end_of_frame` stands for never.
constexpr Clock in_next_frame(Clock clock, Clock length) {
    if (clock == end_of_frame) return clock;
    return clock > length ? clock - length : 0;
}

/// As in bits 6-4 of register $03.
enum class TimingModel { zx48 = 1, zx128, plus3, pentagon };

struct Timing {
    TimingModel model = TimingModel::plus3;
    int hertz = 50;
    int clocks_per_line = 456 * clocks_per_pixel;
    int lines = 311;
    Point frame_interrupt{22, 280};

    static constexpr Timing of(TimingModel model, bool sixty_hertz) {
        if (model == TimingModel::pentagon) return {model, 50, 448 * clocks_per_pixel, 320, {343, 271}};
        Timing timing{.model = model};
        if (model == TimingModel::zx128) timing.frame_interrupt.x = 24;
        if (model == TimingModel::zx48) timing = {model, 50, 448 * clocks_per_pixel, 312, {20, 280}};
        if (sixty_hertz) timing = {model, 60, timing.clocks_per_line, 264, {timing.frame_interrupt.x, 256}};
        return timing;
    }

    constexpr Raster raster() const { return {28e6, clocks_per_line, clocks_per_pixel, lines, -first_row, 1}; }
    constexpr Clock length() const { return lines * clocks_per_line; }
    /// The last line that the sprite engine builds; the first is -1.
    constexpr int last_sprite_line() const { return first_row + lines; }
    /// Of INT, in T-states.
    constexpr int pulse_length() const { return model == TimingModel::zx48 || model == TimingModel::plus3 ? 32 : 36; }
};

/// The line number that the copper, the line interrupt and registers $1E and $1F see.
class RasterCounter {
public:
    struct Position {
        int line;
        int along;  ///< clocks since the number stepped
    };

    const Timing& timing() const { return timing_; }

    /// Timing changes only between frames.
    void begin_frame(const Timing& timing, u8 offset) {
        timing_ = timing;
        old_offset_ = offset_;
        offset_ = offset;
    }

    /// Register $64 is loaded into the counter on the first row of the paper.
    void set_offset(u8 offset, Clock clock) {
        if (clock < reload()) offset_ = offset;
    }

    Position at(Clock clock) const {
        const int elapsed = clock - reload() + timing_.length();
        const int offset = clock < reload() ? old_offset_ : offset_;
        int line = elapsed / timing_.clocks_per_line + offset;
        while (line >= timing_.lines) line -= timing_.lines;  // programs poll this, and a second division would show
        return {line, elapsed % timing_.clocks_per_line};
    }

    /// The first time after `after` that the counter is at `target`, or `end_of_frame`.
    Clock next(Position target, Clock after) const {
        if (target.line >= timing_.lines) return end_of_frame;
        const auto since_reload = [&](int offset) {
            return (target.line - offset + timing_.lines) % timing_.lines * timing_.clocks_per_line + target.along;
        };
        const Clock early = reload() + since_reload(old_offset_) - timing_.length();
        const Clock late = reload() + since_reload(offset_);
        if (early > after) return early;
        return late > after && late < timing_.length() ? late : end_of_frame;
    }

private:
    static constexpr int step_x = 20;

    Clock reload() const { return timing_.raster().clock_at({step_x, paper.y}); }

    Timing timing_;
    int old_offset_ = 0;
    int offset_ = 0;
};

}  // namespace spritescope::next
