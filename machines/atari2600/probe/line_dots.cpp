#include "machines/atari2600/probe/line_dots.hpp"

#include "machines/atari2600/probe/reasons.hpp"

namespace spritescope::atari2600 {

LineDots::LineDots(const Tia& tia, Probe& probe)
    : line_(tia.line()),
      probe_(probe),
      y_(tia.y()),
      hblank_end_(tia.hblank_end()),
      unseen_(overlaps_in(line_.lit) & line_.latching() & ~LineMask::from(hblank_end_)) {}

LineMask LineDots::own_dots(ObjectId id, const LineMask& extra_ticks) const {
    LineMask dots = line_.lit[id] & LineMask::from(hblank_end_);
    // The last extra ticks stand in for the ordinary ones that the blank took.
    int place = hblank_end_;
    for (int step = hblank_end_ - Motion::clocks_per_step; step >= 0 && place > hblank_clocks;
         step -= Motion::clocks_per_step) {
        if (extra_ticks.at(step)) dots.put(--place, line_.lit[id].at(step) ? 1 : 0);
    }
    return dots;
}

SpriteRow LineDots::row(ObjectId id, const LineMask& dots) {
    const int first = dots.first();
    const int end = dots.end();
    const LineMask present = dots | unseen_collisions(id);
    SpriteRow row{.object = id,
                  .start = {first - hblank_clocks, y_},
                  .dots = std::vector<Dot>(end - first),
                  .clock = y_ * clocks_per_line + first,
                  .clocks_per_dot = 1};
    for (int h = first; h < end; ++h) {
        if (present.at(h)) row.dots[h - first] = dot_at(id, h);
    }
    return row;
}

Dot LineDots::dot_at(ObjectId id, int h) {
    const auto remember = [&](CauseId& known, std::string_view code, const char* why, const char* remedy) {
        if (known == no_cause) known = probe_.cause(code, why, remedy);
        return known;
    };
    Dot dot{line_.colour_of(id, std::max(h - hblank_clocks, 0))};
    if (line_.vblank.at(h)) {
        dot.hidden = dot.inert = remember(
            vblank_, cause::vblank, "bit 1 of VBLANK is set, which blanks the picture and stops the collision latches",
            "Draw it after VBLANK is cleared");
    } else if (h < hblank_clocks) {
        dot.hidden = remember(hblank_, cause::hblank,
                              "its output is held on through HBLANK, where the latches see it during HMOVE's steps",
                              "Keep it clear of the picture's edges, or strobe CXCLR afterwards");
    } else if (h < hblank_end_) {
        dot.hidden = remember(hmove_blank_, cause::hmove_blank,
                              "HMOVE at the line's start blanks x = 0 to 7, where the latches look only on its steps",
                              "Keep it at x = 8 or beyond, or strobe HMOVE at cycle 73 or 74, which makes no blank");
        if (id != object::pf && !unseen_collisions(id).at(h)) dot.inert = dot.hidden;
    }
    return dot;
}

}  // namespace spritescope::atari2600
