// Load and flicker over many frames.
#pragma once

#include <map>

#include "core/debug/analysis.hpp"

namespace spritescope {

struct Statistics {
    struct Line {
        LineLoad worst;
        FrameNumber worst_frame = 0;
        int overloaded_frames = 0;
    };
    struct Sprite {
        int frames_used = 0;
        int frames_lost = 0;  ///< to the limit, wholly or in part
    };

    /// What the player sees as one thing, followed by its place. To make it flicker, a program keeps giving it another
    /// sprite number, so the counts by number say little.
    struct Figure {
        Point place;  ///< where it was last
        ObjectId sprite = no_object;
        FrameNumber last_frame = 0;
        bool renumbered = false;
        Sprite counts;
    };

    int frames = 0;
    std::map<int, Line> lines;
    std::map<ObjectId, Sprite> sprites;
    std::vector<Figure> figures;

    void add(const Analysis& analysis);
    /// The most often overloaded, then the fullest.
    std::vector<Line> worst_lines(std::size_t count) const;
    /// The figures that changed their sprite number and were lost at times, in beam order.
    std::vector<Figure> flickering() const;
};

}  // namespace spritescope
