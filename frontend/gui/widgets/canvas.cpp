#include "frontend/gui/widgets/canvas.hpp"

#include <fmt/core.h>

#include <utility>

#include "frontend/gui/widgets/buttons.hpp"

namespace spritescope::gui {
namespace {

ImVec2 centre_of(Rect rect) {
    return {real(rect.x) + real(rect.width) / 2, real(rect.y) + real(rect.height) / 2};
}

Projection centred(ImVec2 centre, ImVec2 scale, Box view) {
    return {floored(view.centre() - ImVec2(centre.x * scale.x, centre.y * scale.y)), scale};
}

/// Leaves no gap on one side while there is more to see on the other.
float kept_in_view(float centre, int start, int length, float shown) {
    const float slack = std::max(0.0F, real(length) - shown) / 2;
    const float middle = real(start) + real(length) / 2;
    return std::clamp(centre, middle - slack, middle + slack);
}

}  // namespace

Projection fit(Rect content, float aspect, Box view) {
    const float across = view.width() / (real(std::max(content.width, 1)) * aspect);
    const float scale = std::max(0.01F, std::min(across, view.height() / real(std::max(content.height, 1))));
    return centred(centre_of(content), {scale * aspect, scale}, view);
}

Projection Canvas::project(Box view, Rect content, float aspect) {
    const ImVec2 scale = fit(content, aspect, view).scale * zoom_;
    centre_ = {kept_in_view(centre_.x, content.x, content.width, view.width() / scale.x),
               kept_in_view(centre_.y, content.y, content.height, view.height() / scale.y)};
    return centred(centre_, scale, view);
}

Canvas::View Canvas::place(Box view, Rect content, float aspect) {
    constexpr float zoom_per_notch = 1.25F;
    constexpr float most_zoom = 32;
    const ImGuiIO& io = ImGui::GetIO();
    ImGui::SetCursorScreenPos(view.min);
    const bool released =
        ImGui::InvisibleButton("canvas", {std::max(view.width(), 1.0F), std::max(view.height(), 1.0F)});
    const ImVec2 scale = project(view, content, aspect).scale;
    const auto move = [&](ImVec2 by) { centre_ = centre_ + ImVec2(by.x / scale.x, by.y / scale.y); };

    if (ImGui::IsItemActivated()) dragged_ = false;
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        dragged_ = true;
        move(io.MouseDelta * -1);
    }
    if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
        const float before = std::exchange(zoom_, zoom_ * std::pow(zoom_per_notch, io.MouseWheel));
        zoom_ = zoom_ < 1.01F ? 1 : std::min(zoom_, most_zoom);
        move((io.MousePos - view.centre()) * (1 - before / zoom_));  // the pixel under the pointer stays there
    }

    View result{project(view, content, aspect)};
    if (ImGui::IsItemHovered()) result.hovered = result.projection.pixel(io.MousePos);
    result.clicked = released && !dragged_ && result.hovered;
    return result;
}

void Canvas::fit_button() {
    if (!zoomed()) return;
    ImGui::SameLine();
    const Box room = room_left();
    ImGui::SetCursorScreenPos({std::max(room.min.x, room.max.x - button_width("Fit")), room.min.y});
    if (button("Fit", fmt::format("Zoomed {:.1f} times. Show the whole again.", zoom_))) zoom_ = 1;
}

void fill(Box box, ImU32 colour, float rounding) {
    ImGui::GetWindowDrawList()->AddRectFilled(box.min, box.max, colour, rounding);
}

void outline(Box box, ImU32 colour, float thickness) {
    const Box inner = box.grown(-thickness);
    fill({box.min, {box.max.x, inner.min.y}}, colour);
    fill({{box.min.x, inner.max.y}, box.max}, colour);
    fill({{box.min.x, inner.min.y}, {inner.min.x, inner.max.y}}, colour);
    fill({{inner.max.x, inner.min.y}, {box.max.x, inner.max.y}}, colour);
}

}  // namespace spritescope::gui
