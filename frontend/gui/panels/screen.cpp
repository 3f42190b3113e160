// The picture with its overlays, and the load of each line beside it.
#include <fmt/core.h>

#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void layer_switches(Workbench& bench) {
    const ViewOptions& view = bench.session().view();
    const std::string title = view.hidden.empty() ? "Layers" : fmt::format("Layers ({} off)", view.hidden.size());
    if (chip(title, !view.hidden.empty(), "Leave layers out of the picture. Each sprite has its switch in Sprites.")) {
        ImGui::OpenPopup("layers");
    }
    if (!ImGui::BeginPopup("layers")) return;
    ViewOptions without_sprites = view;
    for (ObjectId id = 0; const ObjectInfo& object : bench.session().chip().objects) {
        if (object.is_sprite && !view.hides(id)) without_sprites.hidden.push_back(id);
        if (!object.is_sprite && menu_item(object.name, {}, !view.hides(id))) bench.set_shown(id, view.hides(id));
        ++id;
    }
    ImGui::Separator();
    if (menu_item("Hide all sprites")) bench.set_view(without_sprites);
    if (menu_item("Show everything")) bench.set_view({.no_sprite_limit = view.no_sprite_limit});
    ImGui::EndPopup();
}

void limit_switch(Workbench& bench) {
    ViewOptions view = bench.session().view();
    if (chip("No limit", view.no_sprite_limit,
             "Draw what the hardware drops.\nThe flags that the program reads stay true to the hardware.")) {
        view.no_sprite_limit = !view.no_sprite_limit;
        bench.set_view(view);
    }
}

void paint_selection(Workbench& bench, const Projection& projection) {
    if (const int index = bench.selected_appearance(); index >= 0) {
        paint_highlight(projection.box(bench.analysis().probe.appearances[index].box));
    }
    if (const std::optional<Point> pixel = bench.selection().pixel) {
        const Box box = projection.box({pixel->x, pixel->y, 1, 1});
        outline(box.grown(px(2)), ink::black, px(2));
        outline(box.grown(px(1)), ink::white, px(1));
    }
}

/// Where no sprite wins, a click on one that is hidden still selects it.
int hidden_sprite_at(const Analysis& analysis, Point pixel) {
    const ObjectId winner = analysis.winner(pixel);
    if (winner != no_object && analysis.chip->objects[winner].is_sprite) return -1;
    for (int index = 0; const Appearance& appearance : analysis.probe.appearances) {
        const bool missed = analysis.sprites[index].state != SpriteState::shown;
        if (missed && appearance.in_use && appearance.box.contains(pixel)) return index;
        ++index;
    }
    return -1;
}

void point_at(Workbench& bench, Point pixel, bool clicked) {
    const Analysis& analysis = bench.analysis();
    const int hidden = hidden_sprite_at(analysis, pixel);
    const bool in_picture = analysis.frame.area().contains(pixel);
    if (!in_picture && hidden < 0) return;
    show_tip(describe_pixel(analysis, pixel) + (hidden < 0 ? "" : "\n" + describe_sprite(analysis, hidden)));
    if (!clicked) return;
    if (in_picture) bench.select_pixel(pixel);
    bench.select_appearance(hidden);
    bench.reveal(hidden < 0 ? PanelId::pixel : PanelId::sprite);
}

class ScreenPanel {
public:
    void operator()(Workbench& bench) {
        overlay_switches(bench.overlays());
        ImGui::SameLine(0, px(14));
        limit_switch(bench);
        ImGui::SameLine(0, px(4));
        layer_switches(bench);
        canvas_.fit_button();

        const auto [picture, bars] = split_off_load(room_left());
        const Projection projection = draw_picture(bench, picture);
        if (const auto line = line_load(bench.analysis(), projection, bars, bench.selection().line)) {
            bench.select_line(*line);
            bench.reveal(PanelId::line);
        }
    }

private:
    Projection draw_picture(Workbench& bench, Box box) {
        const Analysis& analysis = bench.analysis();
        const Frame& frame = analysis.frame;
        const Canvas::View view = canvas_.place(box, monitor_area(frame), real(frame.pixel_aspect));
        {
            const Clip clip(box);
            paint_frame(frame, view.projection);
            note_picture(frame, view.projection);
            if (bench.session().mid_frame()) {
                paint_beam(frame.raster.beam_at(bench.session().position().clock), monitor_area(frame),
                           view.projection);
            }
            paint_overlays(analysis, bench.overlays(), view.projection);
            paint_selection(bench, view.projection);
        }
        if (view.hovered) point_at(bench, *view.hovered, view.clicked);
        return view.projection;
    }

    Canvas canvas_;
};

}  // namespace

Panel screen_panel() {
    return ScreenPanel();
}

}  // namespace spritescope::gui
