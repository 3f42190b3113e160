// A comparison: each machine's picture and load bars, and under them what the scene costs it.
#pragma once

#include "frontend/gui/model/desk.hpp"
#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui {

class SideBySide {
public:
    void draw(Desk& desk, Box room);

private:
    struct Drag {
        scene::Scene scene;  ///< as it stood when the sprite was grabbed
        int sprite = 0;
        Point grabbed_at;  ///< on the stage
        Point reached;
        bool was_running = false;
    };

    void draw_side(Desk& desk, std::size_t track);
    void draw_picture(Desk& desk, std::size_t track, Box box);
    void follow_pointer(Desk& desk, std::size_t track, Point pixel);

    std::optional<Drag> drag_;
};

/// The switches and buttons above the pictures.
void draw_comparison_tools(Desk& desk);
/// The text under one picture.
void draw_comparison_facts(Comparison& comparison, std::size_t track);

}  // namespace spritescope::gui
