// Fills a probe from what the TIA shows it while it draws one frame.
#pragma once

#include "machines/atari2600/probe/absence.hpp"
#include "machines/atari2600/probe/tracks.hpp"

namespace spritescope::atari2600 {

class LineDots;

class Recorder {
public:
    /// Before each stretch of running.
    void attach(Probe& probe) { probe_ = &probe; }

    /// No register has changed between the previous span's end and `h`, up to which all objects are drawn.
    void see_span(const Tia& tia, int h);
    /// Before the write acts, at `h`.
    void see_write(const Tia& tia, int h, u8 address, u8 value, const Tag& tag);
    /// Returns the line to paint: the TIA's, less what the user has hidden.
    const Scanline& see_line(const Tia& tia);
    void finish_frame(const Tia& tia);

private:
    struct Watch {
        // On the present line.
        std::optional<Sighting> sighting;
        LineMask extra_ticks;
        bool was_reset = false;

        ObjectTracks tracks;
        Absence absence;
    };

    void watch_object(const Tia& tia, ObjectId id, int h);
    void watch_focus_pixel(const Tia& tia, int h);
    /// Returns the object's dots.
    LineMask record_object(const Tia& tia, ObjectId id, LineDots& dots);
    void record_pixels(const Scanline& line, int y);
    const Scanline& viewed(const Tia& tia);

    Probe* probe_ = nullptr;
    int seen_to_ = 0;
    std::array<Watch, object::movable> watches_;
    Write focus_playfield_;
    Scanline viewed_;
};

}  // namespace spritescope::atari2600
