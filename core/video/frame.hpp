// A finished picture, in the chip's own colour codes.
#pragma once

#include <string>

#include "core/video/beam.hpp"

namespace spritescope {

/// A chip's own colour code, below 512: the value that `--raw-frame` writes.
using Colour = u16;
inline constexpr Colour transparent = 0xFFFF;

struct Rgb {
    u8 red = 0;
    u8 green = 0;
    u8 blue = 0;
    friend bool operator==(const Rgb&, const Rgb&) = default;
};

/// The 512 colours of a chip whose codes are `RRRGGGBBB`.
std::span<const Rgb> rgb333_colours();

struct Frame {
    FrameNumber number = 0;
    Raster raster;

    int stride = 0;  ///< columns in a row of `pixels`
    std::vector<Colour> pixels;
    Rect raw;      ///< the part of `pixels`, in columns, that is the raw frame; its corner is sprite pixel (0, 0)
    Rect visible;  ///< the part of `pixels`, in columns, that a monitor shows, border included
    int columns_per_pixel = 1;     ///< columns that one sprite pixel covers
    double pixel_aspect = 1;       ///< a sprite pixel's width over a line's height, on a monitor
    std::span<const Rgb> colours;  ///< what each code looks like; static storage

    /// Two dots met in a way that raises the chip's flag, whether or not it was set already.
    bool collided = false;
    /// The per-line limit cost some sprite a line or part of one, or raised the chip's flag.
    bool overflowed = false;
    /// Empty for a healthy frame; otherwise what went wrong and at which address (no VSYNC, a jammed CPU).
    std::string fault;

    /// The raw frame in sprite pixels.
    Rect area() const { return {0, 0, raw.width / columns_per_pixel, raw.height}; }
    /// The first column of a sprite pixel inside `area()`.
    Colour at(Point p) const { return pixels[(raw.y + p.y) * stride + raw.x + p.x * columns_per_pixel]; }
};

}  // namespace spritescope
