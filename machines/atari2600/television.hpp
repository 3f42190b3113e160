// NTSC and PAL: their colours, their rasters, and which of them a program's frames are meant for.
#pragma once

#include "core/machine/program.hpp"
#include "core/video/frame.hpp"

namespace spritescope::atari2600 {

/// By the value of a colour register; 256 entries.
std::span<const Rgb> colours_of(Tv tv);

/// Sets the geometry and colours of a frame whose first `lines` rows are painted.
void lay_out(Frame& frame, int lines, Tv tv);

/// A cartridge does not say which standard it is for, but its frames' lengths do.
class TvDetector {
public:
    Tv tv() const { return lead_of_pal_ > 0 ? Tv::pal : Tv::ntsc; }
    void see_frame(int lines);

private:
    i16 lead_of_pal_ = 0;
};

}  // namespace spritescope::atari2600
