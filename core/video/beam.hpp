// Time and place on the raster.
#pragma once

#include <compare>
#include <limits>

#include "core/base/bytes.hpp"

namespace spritescope {

/// Ticks of the video chip's own clock since the start of the frame's first line.
using Clock = i32;
inline constexpr Clock end_of_frame = std::numeric_limits<Clock>::max();

/// Frames count from 1 at power-on, so `--frames N` ends with frame N.
using FrameNumber = u32;
inline constexpr FrameNumber last_frame_number = 1'000'000'000;

struct Moment {
    FrameNumber frame = 1;
    Clock clock = 0;
    friend auto operator<=>(const Moment&, const Moment&) = default;
};

/// In sprite pixels from the raw frame's origin, unless a comment says otherwise. Blanking lies outside the picture.
struct Point {
    int x = 0;
    int y = 0;
    friend bool operator==(const Point&, const Point&) = default;
};

struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    constexpr int right() const { return x + width; }
    constexpr int bottom() const { return y + height; }
    constexpr bool contains(Point p) const { return p.x >= x && p.x < right() && p.y >= y && p.y < bottom(); }
    /// The smallest rectangle that holds both.
    constexpr Rect joined(Rect other) const {
        const int left = x < other.x ? x : other.x;
        const int top = y < other.y ? y : other.y;
        return {left, top, (right() > other.right() ? right() : other.right()) - left,
                (bottom() > other.bottom() ? bottom() : other.bottom()) - top};
    }
    friend bool operator==(const Rect&, const Rect&) = default;
};

/// The geometry of one frame, blanking included.
struct Raster {
    double clock_rate = 1;  ///< clocks a second
    int clocks_per_line = 1;
    int clocks_per_pixel = 1;  ///< of a sprite pixel
    int lines = 1;
    int origin_line = 0;   ///< the line, from the frame's first, that shows y = 0
    int origin_clock = 0;  ///< the clock, within a line, that shows x = 0

    constexpr Clock length() const { return lines * clocks_per_line; }
    constexpr double frames_per_second() const { return clock_rate / length(); }
    constexpr Clock line_start(int y) const { return (origin_line + y) * clocks_per_line; }
    constexpr Clock clock_at(Point p) const { return line_start(p.y) + origin_clock + p.x * clocks_per_pixel; }
    constexpr Point beam_at(Clock clock) const {
        const int along = clock % clocks_per_line - origin_clock;
        const int floored = along < 0 ? along - (clocks_per_pixel - 1) : along;
        return {floored / clocks_per_pixel, clock / clocks_per_line - origin_line};
    }
};

}  // namespace spritescope
