// Places in the window.
#pragma once

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "core/video/frame.hpp"

namespace spritescope::gui {

constexpr float real(auto number) {
    return static_cast<float>(number);
}

inline ImVec2 operator+(ImVec2 a, ImVec2 b) {
    return {a.x + b.x, a.y + b.y};
}
inline ImVec2 operator-(ImVec2 a, ImVec2 b) {
    return {a.x - b.x, a.y - b.y};
}
inline ImVec2 operator*(ImVec2 a, float factor) {
    return {a.x * factor, a.y * factor};
}
inline ImVec2 floored(ImVec2 a) {
    return {std::floor(a.x), std::floor(a.y)};
}

struct Box {
    ImVec2 min;
    ImVec2 max;

    static Box at(ImVec2 corner, ImVec2 size) { return {corner, corner + size}; }
    float width() const { return max.x - min.x; }
    float height() const { return max.y - min.y; }
    ImVec2 size() const { return max - min; }
    ImVec2 centre() const { return (min + max) * 0.5F; }
    Box grown(float by) const { return {min - ImVec2(by, by), max + ImVec2(by, by)}; }
    bool contains(ImVec2 p) const { return p.x >= min.x && p.x < max.x && p.y >= min.y && p.y < max.y; }
};

inline Box last_item() {
    return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

/// What is left of the current window, from the cursor on. It is never empty.
inline Box room_left() {
    const ImVec2 size = ImGui::GetContentRegionAvail();
    return Box::at(ImGui::GetCursorScreenPos(), {std::max(size.x, 1.0F), std::max(size.y, 1.0F)});
}

/// From a machine's pixels to the window's.
struct Projection {
    ImVec2 origin;
    ImVec2 scale;

    ImVec2 at(float x, float y) const { return {origin.x + x * scale.x, origin.y + y * scale.y}; }
    float line(int y) const { return std::round(origin.y + real(y) * scale.y); }
    Box box(Rect rect) const {
        const ImVec2 half(0.5F, 0.5F);
        return {floored(at(real(rect.x), real(rect.y)) + half),
                floored(at(real(rect.right()), real(rect.bottom())) + half)};
    }
    /// The one under the middle of the window's pixel at `place`.
    Point pixel(ImVec2 place) const {
        place = place + ImVec2(0.5F, 0.5F);
        return {static_cast<int>(std::floor((place.x - origin.x) / scale.x)),
                static_cast<int>(std::floor((place.y - origin.y) / scale.y))};
    }
};

}  // namespace spritescope::gui
