// Who wins each pixel, what lies under the focused one, and the view options, which act here.
#pragma once

#include "machines/msx2/debug/appearance_log.hpp"

namespace spritescope::msx2 {

class PixelLog {
public:
    /// Keeps the bytes behind the focused pixel's sprites, which may be rewritten before the line is drawn.
    void note_sources(Scan scan, int y, const SpriteLine& line);

    /// As `Observer::background_drawn`.
    const SpriteLine& add_line(Scan scan, int y, Colour* row, int first_column, const Inks& inks,
                               const SpriteLine& line);

    /// Gives the probe exactly the lines of the frame.
    static void finish(Scan scan);

private:
    void find_coverage(Scan scan, int y);
    void choose_sprites(Scan scan, const SpriteLine& line);
    void stack_sprites(Scan scan, int x, unsigned mixed_code);
    void stack_layers(Scan scan, Point pixel, Colour background, Colour backdrop);

    SpriteLine shown_;
    std::vector<std::vector<Write>> sources_;  ///< by place on the focused line
    Inks coverage_inks_;
    std::optional<std::pair<Mode, bool>> coverage_inks_for_;  ///< the mode and TP
    std::vector<Colour> coverage_;  ///< by column of the row: 1 where the background is opaque
};

}  // namespace spritescope::msx2
