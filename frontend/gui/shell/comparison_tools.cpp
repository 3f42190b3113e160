// The row above a comparison: overlays, and for a scene the ways to change it.
#include <fmt/core.h>

#include "frontend/gui/shell/side_by_side.hpp"
#include "frontend/gui/widgets/sprite_marks.hpp"

namespace spritescope::gui {
namespace {

void change_scene(Desk& desk, std::function<void(scene::Scene&)> change) {
    desk.request([comparison = desk.comparison(), change = std::move(change)] {
        scene::Scene changed = comparison->scene_from_now();
        change(changed);
        comparison->set_scene(std::move(changed));
    });
}

void draw_chosen_sprite_tools(Desk& desk, int index) {
    constexpr int copy_offset = 20;
    const scene::Scene& scene = *desk.comparison()->scene();
    ImGui::SameLine(0, px(14));
    if (button("Duplicate") && scene.sprites.size() < scene::max_sprites) {
        change_scene(desk, [index](scene::Scene& changed) {
            scene::Sprite copy = changed.sprites[index];
            copy.position = scene::clamp_position({copy.position.x + copy_offset, copy.position.y});
            changed.sprites.insert(changed.sprites.begin() + index, copy);
        });
    }
    ImGui::SameLine(0, px(4));
    if (button("Remove")) {
        change_scene(desk, [index](scene::Scene& changed) { changed.sprites.erase(changed.sprites.begin() + index); });
        desk.request([comparison = desk.comparison()] { comparison->selected = -1; });
    }
    ImGui::SameLine();
    const scene::Sprite& sprite = scene.sprites[index];
    const std::string& image = sprite.source.image;
    short_label(fmt::format("Sprite {} starts at {}, {}: {}, {}×{}", index, sprite.position.x, sprite.position.y,
                            image.substr(image.rfind('/') + 1), sprite.art->width, sprite.art->height),
                {ink::focus});
}

void draw_scene_tools(Desk& desk) {
    const Comparison& comparison = *desk.comparison();
    if (chip("Flicker", comparison.scene()->flicker, "Let sprites take turns on the machines that would drop some.")) {
        change_scene(desk, [](scene::Scene& changed) { changed.flicker = !changed.flicker; });
    }
    ImGui::SameLine(0, px(4));
    if (button("Add a sprite...")) desk.request([&desk] { desk.ask_for_art(); });
    ImGui::SameLine(0, px(4));
    if (button("Save the scene...")) desk.request([&desk] { desk.ask_to_save_scene(); });
    if (comparison.selected >= 0) draw_chosen_sprite_tools(desk, comparison.selected);
}

}  // namespace

void draw_comparison_tools(Desk& desk) {
    overlay_switches(desk.settings.side_overlays);
    if (desk.comparison()->scene() != nullptr) {
        ImGui::SameLine(0, px(14));
        draw_scene_tools(desk);
    } else if (desk.can(Command::compare_with)) {
        ImGui::SameLine(0, px(14));
        if (button("Add a program...")) desk.request(Command::compare_with);
    }
}

}  // namespace spritescope::gui
