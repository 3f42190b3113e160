// A frame as files hold it.
#pragma once

#include "core/formats/png.hpp"
#include "core/video/frame.hpp"

namespace spritescope {

/// Part of a frame, in its columns and lines, pixel for pixel.
Image to_image(const Frame& frame, Rect part);

/// As a monitor shows it: with its border, two rows to a line, and the nearest whole width to a pixel.
Image screenshot(const Frame& frame);

/// The raw frame as a 16-bit PGM of colour codes.
Bytes raw_frame_pgm(const Frame& frame);

}  // namespace spritescope
