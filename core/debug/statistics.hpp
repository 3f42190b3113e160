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

    int frames = 0;
    std::map<int, Line> lines;
    std::map<ObjectId, Sprite> sprites;

    void add(const Analysis& analysis);
    /// The most often overloaded, then the fullest.
    std::vector<Line> worst_lines(std::size_t count) const;
};

}  // namespace spritescope
