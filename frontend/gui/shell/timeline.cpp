// Every frame that has run, with collisions and overflows marked; a drag scrubs through them.
#include <fmt/core.h>

#include "frontend/gui/shell/bars.hpp"
#include "frontend/gui/widgets/canvas.hpp"
#include "frontend/gui/widgets/text.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

/// Shares a box's width among the frames from `first` to `last`.
struct FrameAxis {
    Box box;
    FrameNumber first = 0;
    FrameNumber last = 0;

    double frames_per_unit() const { return (last - first + 1.0) / box.width(); }
    float left_of(FrameNumber frame) const { return box.min.x + real((frame - first) / frames_per_unit()); }
    FrameNumber frame_at(float x) const {
        return static_cast<FrameNumber>(std::clamp<double>(first + (x - box.min.x) * frames_per_unit(), first, last));
    }
    /// In the column that starts at `x`.
    FrameMarks marks_at(const Playback& playback, float x) const {
        return playback.marks(frame_at(x), std::max(frame_at(x) + 1, frame_at(x + 1)));
    }
};

void paint_frame_marks(const Playback& playback, const FrameAxis& axis) {
    const Box band = axis.box.grown(-px(4));
    const float middle = std::floor(band.centre().y);
    for (int column = 0; real(column) < axis.box.width(); ++column) {
        const float x = axis.box.min.x + real(column);
        const FrameMarks marks = axis.marks_at(playback, x);
        if (marks.collided) fill({{x, band.min.y}, {x + 1, middle - 1}}, ink::collision);
        if (marks.overflowed) fill({{x, middle + 1}, {x + 1, band.max.y}}, ink::lost);
    }
}

void point_at_frame(Desk& desk, const FrameAxis& axis) {
    Playback& playback = *desk.playback();
    const float x = ImGui::GetMousePos().x;
    const FrameMarks marks = axis.marks_at(playback, std::floor(x));
    show_tip(fmt::format(
        "Frame {} of {}{}{}\nDrag to rewind; the wheel goes a frame at a time. Pink marks "
        "collisions, and orange overflows.",
        axis.frame_at(x), axis.last, marks.collided ? ", collision" : "", marks.overflowed ? ", overflow" : ""));
    if (const float wheel = ImGui::GetIO().MouseWheel; wheel != 0) {
        desk.request(wheel > 0 ? Command::previous_frame : Command::next_frame);
    }
    if (ImGui::IsItemActivated() || (ImGui::IsItemActive() && axis.frame_at(x) != playback.frame())) {
        desk.request([&playback, frame = axis.frame_at(x)] { playback.seek_frame(frame); });
    }
}

}  // namespace

void draw_timeline(Desk& desk, Box box) {
    const Playback& playback = *desk.playback();
    ImGui::SetCursorScreenPos(box.min);
    ImGui::InvisibleButton("timeline", box.size());
    transcript::note("Timeline");
    const FrameAxis axis{{box.min + ImVec2(px(5), 0), box.max - ImVec2(px(5), 0)},
                         playback.first_frame(),
                         std::max(playback.last_frame(), playback.first_frame())};
    const FrameNumber frame = std::max(playback.frame(), axis.first);
    const float now = std::round((axis.left_of(frame) + axis.left_of(frame + 1)) / 2);

    fill(box, ink::panel, px(4));
    fill({box.min, {now, box.max.y}}, ink::raised, px(4));
    paint_frame_marks(playback, axis);
    fill({{now - px(3), box.min.y}, {now + px(3), box.max.y}}, ink::desk);
    fill({{now - px(2), box.min.y}, {now + px(2), box.max.y}}, ink::white, px(2));
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) point_at_frame(desk, axis);
}

}  // namespace spritescope::gui
