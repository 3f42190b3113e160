// The record of one frame, filled by the same code that draws it. A probe never changes the machine's state.
#pragma once

#include <unordered_map>

#include "core/video/sprite.hpp"

namespace spritescope {

/// Changes to the picture alone. Flags, rows and loads stay true to the hardware.
struct ViewOptions {
    bool no_sprite_limit = false;
    std::vector<ObjectId> hidden;  ///< sprites and layers to leave out

    bool hides(ObjectId object) const;
    friend bool operator==(const ViewOptions&, const ViewOptions&) = default;
};

/// One line of the raw frame, an entry for each sprite pixel (its first column, where it has two).
struct PixelLine {
    std::vector<ObjectId> winner;
    std::vector<Colour> backdrop;  ///< the colour that there would be without any sprite
};

/// The start of an instruction. Waits (HALT, DMA, WSYNC) and interrupt responses extend the one before them.
struct Step {
    Clock clock = 0;
    CpuAddress pc;
};

class Probe {
public:
    // What is asked.
    ViewOptions view;
    std::optional<Point> focus_pixel;
    ObjectId focus_sprite = no_object;

    // What the machine answers. Steps are in order of time, and an appearance's rows in order of y.
    std::vector<Step> steps;
    std::vector<Event> events;
    std::vector<Appearance> appearances;
    std::vector<SpriteRow> rows;
    std::vector<LineLoad> loads;
    std::vector<PixelLine> lines;           ///< by y
    std::vector<Contribution> pixel_stack;  ///< at `focus_pixel`, winner first

    /// Equal causes get equal ids, so that lines with one cause make one sentence.
    CauseId cause(std::string_view code, std::string why, std::string remedy = {});
    const Cause& cause(CauseId id) const { return causes_[id]; }

    /// Line `y` of `lines`, made `width` wide.
    PixelLine& line(int y, int width);

private:
    std::vector<Cause> causes_{1};
    std::unordered_map<std::string, CauseId> cause_ids_;
};

}  // namespace spritescope
