// Where a scene's sprites are in each frame, on the stage and on a machine's screen.
#pragma once

#include "core/scene/scene.hpp"

namespace spritescope::scene {

/// Motion along one axis. A sprite whose middle leaves the stage comes back on the other side.
struct Track {
    int first = 0;   ///< the lowest coordinate that it reaches
    int length = 0;  ///< of the way round, in steps
    int start = 0;   ///< steps from `first`, in frame 0
    int speed = 0;   ///< steps a frame, always forwards: below `length`

    int at(int frame) const { return first + (start + frame % length * speed) % length / steps_per_pixel; }
    int period() const;
};

struct Path {
    Track x;
    Track y;

    explicit Path(const Sprite& sprite);
    /// The top left corner on the stage. The scene's first frame is 0.
    Point at(int frame) const { return {x.at(frame), y.at(frame)}; }
    bool moves() const { return x.speed != 0 || y.speed != 0; }
};

/// Frames after which every sprite is back where it began: 1 for a still scene, and at most 3072.
int motion_period(const Scene& scene);

/// How the stage lies on a machine's raw frame. Positions are scaled to the screen's width; art keeps its pixels.
struct StageMap {
    Rect screen{0, 0, stage_width, stage_height};  ///< in the machine's sprite pixels
    int widest_art = stage_width;                  ///< wider art is squeezed to this

    /// Where art whose corner is at `position` belongs. What is whole on the stage is whole on the screen.
    Rect box(const Image& art, Point position) const;
    Point to_machine(Point stage) const;
    Point to_stage(Point machine) const;
};

}  // namespace spritescope::scene
