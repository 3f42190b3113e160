// What made the selected pixel: the winner, what it covers, and the write behind each of their bytes.
#include <fmt/core.h>

#include "core/debug/phrases.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void draw_pixel_layer(Workbench& bench, const PixelExplanation::Layer& layer, bool winner) {
    const Analysis& analysis = bench.analysis();
    const Scope scope(layer.object);
    ImGui::Separator();
    swatch(ink_of(layer.colour, analysis.frame));
    const std::string title = object_phrase(*analysis.chip, layer.object);
    if (!analysis.chip->objects[layer.object].is_sprite) {
        label(title, bold_pen);
    } else if (link(title, "Show all about it.", Face::bold)) {
        bench.select_sprite(layer.object, bench.selection().pixel->y);
        bench.reveal(PanelId::sprite);
    }
    ImGui::SameLine();
    label(fmt::format("{}, in colour {}", winner ? "on top" : "beneath", hex_byte(layer.colour)), faint_pen);
    for (const std::string& note : layer.notes) paragraph(note);
    writes_table(bench, layer.writes);
}

class PixelPanel {
public:
    void operator()(Workbench& bench) {
        const std::optional<Point> pixel = bench.selection().pixel;
        if (!pixel) {
            placeholder("Click a pixel on the screen to see what made it, down to the instructions.");
            return;
        }
        const PixelExplanation& explanation = explanation_.get(stamp_kept_by_link(bench, explanation_), [&] {
            try {
                return explain_pixel(bench.session(), *pixel);
            } catch (const InputError&) {  // the picture has shrunk since the click
                return PixelExplanation{*pixel, describe_pixel(bench.analysis(), *pixel)};
            }
        });
        paragraph(explanation.sentence, bold_pen);
        for (const std::string& sentence : explanation.absent) paragraph(sentence, {ink::lost});
        for (const PixelExplanation::Layer& layer : explanation.layers) {
            draw_pixel_layer(bench, layer, &layer == explanation.layers.data());
        }
    }

private:
    Cached<PixelExplanation> explanation_;
};

}  // namespace

Panel pixel_panel() {
    return PixelPanel();
}

}  // namespace spritescope::gui
