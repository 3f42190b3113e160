// Tells a probe what the sprite engine does: appearances, their rows, and each line's load.
#pragma once

#include "core/video/probe.hpp"
#include "machines/next/layers/line.hpp"
#include "machines/next/sprites/budget.hpp"

namespace spritescope::next {

class SpriteRecorder {
public:
    /// A sprite's opaque dot at the probe's focus, with the writes as they stood when it entered the line buffer.
    struct FocusDot {
        SpriteDot dot;
        bool on_top;  ///< of those before it
        Contribution contribution;
    };

    void begin_frame(const Probe& probe, const Timing& timing);
    void attach(Probe* probe) { probe_ = probe; }
    /// Adds the sprites that had no rows, and says why lines are missing.
    void end_frame(const Memories& memories);

    /// At the turn of a sprite that covers the line.
    void begin_row(const SpriteTable& table, int number, int line, Clock turn, const Memories& memories);
    void add_dots(const DotRow& dots, int from, int to, const Memories& memories);
    /// From here to the end of the line, dots are lost.
    void stop_at_window(int sprite, int clock, CutOffWindow window);
    void stop_at_line_end();
    void end_line(int line);

    /// As the display shows these pixels: gives the dots there their colour, and says which are clipped.
    void show(const Scan& scan, Span pixels);
    /// The line as the probe's view options would have it; null if they change no sprite.
    const LineBuffer* viewed_line(int y) const { return viewed_.empty() ? nullptr : &viewed_[y]; }
    const std::vector<FocusDot>& focus_dots() const { return focus_dots_; }

private:
    /// What is known of the probe's appearance of the same index.
    struct Showing {
        Sprite sprite;
        u8 transparency = 0;
        int first_line = 0;
        int last_line = 0;
        bool has_dots = false;
    };

    /// Why the display leaves dots out, kept while the registers stay the same.
    struct Clipping {
        int control = -1;
        ClipWindow window{};
        CauseId inside = no_cause;
        CauseId on_paper = no_cause;
        CauseId on_border = no_cause;
    };

    int appearance_for(const SpriteTable& table, int number, int line, const Memories& memories);
    void note_focus(const DotRow& dots, int from, int to, const Memories& memories);
    void add_to_view(const DotRow& dots, int from, int to, const Memories& memories);
    void update_clipping(const RegisterFile& registers);
    void explain_gaps(Appearance& appearance, const Showing& showing);
    void add_unseen(const Memories& memories, int number, const Sprites& sprites);

    Probe* probe_ = nullptr;
    Timing timing_;
    std::vector<Showing> showings_;
    std::array<int, sprite_count> latest_{};  ///< each sprite's last appearance, or -1
    std::vector<SpriteDot> dots_;             ///< of all rows, before the palette
    std::vector<std::size_t> row_starts_;     ///< where each row's are
    std::vector<std::size_t> line_starts_;    ///< each line's first row, from line -1
    CauseId off_the_side_ = no_cause;
    Clipping clipping_;

    // Of the line being built.
    int needed_ = 0;
    int limit_ = 0;
    CauseId loss_ = no_cause;

    std::vector<LineBuffer> viewed_;
    Sprite focus_sprite_;  ///< of the current row, if it is on the focus's line
    Contribution focus_row_;
    std::vector<FocusDot> focus_dots_;
};

}  // namespace spritescope::next
