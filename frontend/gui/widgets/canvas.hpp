// A picture that the wheel zooms and a drag pans.
#pragma once

#include <optional>

#include "frontend/gui/widgets/geometry.hpp"

namespace spritescope::gui {

/// The largest projection that shows the whole of `content` in the middle of `view`. `aspect` is a pixel's shape.
Projection fit(Rect content, float aspect, Box view);

class Canvas {
public:
    struct View {
        Projection projection;
        std::optional<Point> hovered;
        bool clicked = false;  ///< and not dragged
    };

    /// An item that fills `view`.
    View place(Box view, Rect content, float aspect);

    bool zoomed() const { return zoom_ > 1; }
    /// While zoomed, a button at the right of the current row that shows the whole again.
    void fit_button();

private:
    Projection project(Box view, Rect content, float aspect);

    float zoom_ = 1;
    ImVec2 centre_;  ///< in the content's pixels
    bool dragged_ = false;
};

/// Keeps painting inside a box for as long as it lives.
class Clip {
public:
    explicit Clip(Box box) { ImGui::PushClipRect(box.min, box.max, true); }
    Clip(const Clip&) = delete;
    Clip& operator=(const Clip&) = delete;
    ~Clip() { ImGui::PopClipRect(); }
};

void fill(Box box, ImU32 colour, float rounding = 0);
/// Just inside `box`.
void outline(Box box, ImU32 colour, float thickness = 1);

}  // namespace spritescope::gui
