#include "frontend/gui/widgets/sprite_marks.hpp"

namespace spritescope::gui {
namespace {

bool overlap(Box a, Box b) {
    return a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y;
}

void paint_ghosts(const Analysis& analysis, const Projection& projection) {
    constexpr u8 ghost_opacity = 110;
    const Probe& probe = analysis.probe;
    if (probe.view.no_sprite_limit || std::ranges::none_of(probe.rows, &SpriteRow::dropped)) return;
    const Rect area = analysis.frame.area();
    Image ghosts{area.width, area.height, std::vector<Rgba>(static_cast<std::size_t>(area.width) * area.height)};
    for (const SpriteRow& row : probe.rows) {
        if (!row.dropped || probe.view.hides(row.object)) continue;
        for (Point at = row.start; const Dot& dot : row.dots) {
            if (dot.colour != transparent && area.contains(at) && probe.cause(dot.hidden).code == reason::line_limit) {
                ghosts.at(at.x, at.y) = rgba_of(dot.colour, analysis.frame);
                ghosts.at(at.x, at.y).alpha = ghost_opacity;
            }
            ++at.x;
        }
    }
    paint_image(ghosts, projection.box(area));
}

void paint_sprite_boxes(const Analysis& analysis, const Projection& projection) {
    for (std::size_t index = 0; const Appearance& appearance : analysis.probe.appearances) {
        const SpriteState state = analysis.sprites[index++].state;
        if (!appearance.in_use) continue;
        outline(projection.box(appearance.box).grown(1),
                faded(ink_of(state), state == SpriteState::shown ? 0.6F : 0.9F));
    }
}

void paint_sprite_names(const Analysis& analysis, const Projection& projection) {
    const ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box view{list.GetClipRectMin(), list.GetClipRectMax()};
    std::vector<Box> taken;
    for (std::size_t index = 0; const Appearance& appearance : analysis.probe.appearances) {
        const SpriteState state = analysis.sprites[index++].state;
        const Box box = projection.box(appearance.box).grown(1);
        const bool crowds_its_group =
            appearance.parent != no_object && state == SpriteState::shown && box.height() < px(48);
        if (!appearance.in_use || crowds_its_group || !overlap(box, view)) continue;
        const std::string& name = analysis.name(appearance.sprite);
        const ImVec2 size = text_size(name, Face::small) + ImVec2(px(4), 0);
        const float left = std::max(view.min.x, std::min(box.min.x, view.max.x - size.x));
        // Above the box, or else below it. A crowd keeps the names that there is room for.
        for (const float top : {box.min.y - size.y, box.max.y}) {
            const Box tag = Box::at({left, std::max(top, view.min.y)}, size);
            if (std::ranges::any_of(taken, [&](Box other) { return overlap(tag, other); })) continue;
            fill(tag, faded(ink::black, 0.7F));
            paint_text(tag.min + ImVec2(px(2), 0), name, {ink_of(state), Face::small});
            taken.push_back(tag);
            break;
        }
    }
}

void paint_collisions(const Analysis& analysis, const Projection& projection) {
    constexpr int largest_framed_hit = 32;
    for (const Collision& collision : analysis.collisions) {
        if (!collision.latched) continue;
        // The bounds of pixels that are strewn over the screen would say nothing, so those get a mark on the first.
        const bool strewn = std::max(collision.box.width, collision.box.height) > largest_framed_hit;
        const Rect marked = strewn ? Rect{collision.first.x, collision.first.y, 1, 1} : collision.box;
        outline(projection.box(marked).grown(px(strewn ? 5 : 2)), ink::collision, px(2));
    }
}

}  // namespace

ImU32 ink_of(SpriteState state) {
    return state == SpriteState::shown ? ink::accent : ink::lost;
}

Icon icon_of(SpriteState state) {
    return state == SpriteState::shown ? Icon::full : state == SpriteState::partial ? Icon::half : Icon::empty;
}

void overlay_switches(Overlays& overlays) {
    if (chip("Boxes", overlays.boxes, "Outline each sprite: blue if it is wholly shown, otherwise orange."))
        overlays.boxes = !overlays.boxes;
    ImGui::SameLine(0, px(4));
    if (chip("Numbers", overlays.numbers, "Name each sprite.")) overlays.numbers = !overlays.numbers;
    ImGui::SameLine(0, px(4));
    if (chip("Hits", overlays.collisions, "Frame the pixels that raise the collision flag, in pink."))
        overlays.collisions = !overlays.collisions;
    ImGui::SameLine(0, px(4));
    if (chip("Ghosts", overlays.ghosts, "Show faintly what the line limit drops.")) overlays.ghosts = !overlays.ghosts;
}

void paint_overlays(const Analysis& analysis, Overlays overlays, const Projection& projection) {
    if (overlays.ghosts) paint_ghosts(analysis, projection);
    if (overlays.boxes) paint_sprite_boxes(analysis, projection);
    if (overlays.collisions) paint_collisions(analysis, projection);
    if (overlays.numbers) paint_sprite_names(analysis, projection);
}

void paint_highlight(Box box) {
    outline(box.grown(px(3)), ink::black, px(3));
    outline(box.grown(px(2)), ink::focus, px(2));
}

void paint_beam(Point beam, Rect area, const Projection& projection) {
    constexpr ImU32 shade = faded(ink::desk, 0.62F);
    const int x = std::clamp(beam.x, area.x, area.right());
    const int below = std::clamp(beam.y + 1, area.y, area.bottom());
    fill(projection.box({area.x, below, area.width, area.bottom() - below}), shade);
    if (beam.y < area.y || beam.y >= area.bottom()) return;

    fill(projection.box({x, beam.y, area.right() - x, 1}), shade);
    const Box line = projection.box({area.x, beam.y, area.width, 1});
    fill({{line.min.x, line.max.y}, {line.max.x, line.max.y + 1}}, faded(ink::white, 0.55F));
    const ImVec2 spot = projection.at(real(x), real(beam.y) + 0.5F);
    ImGui::GetWindowDrawList()->AddCircle(spot, px(6), ink::black, 0, px(4));
    ImGui::GetWindowDrawList()->AddCircle(spot, px(6), ink::white, 0, px(2));
}

}  // namespace spritescope::gui
