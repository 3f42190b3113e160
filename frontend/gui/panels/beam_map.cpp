// The whole raster, blanking included, with all that the program did to the chip and when.
#include <fmt/core.h>

#include <array>

#include "core/debug/phrases.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

struct EventLegend {
    const char* title;
    EventKind kind;
    ImU32 colour;
    float radius;
};

/// In the order of painting, so that the rare ones lie on top.
constexpr std::array<EventLegend, 5> event_legend{{{"Busy", EventKind::busy, ink::violet, 1},
                                                   {"Reads", EventKind::read, ink::text, 1},
                                                   {"Writes", EventKind::write, ink::accent, 1},
                                                   {"Strobes", EventKind::strobe, ink::lost, 1},
                                                   {"Interrupts", EventKind::interrupt, ink::collision, 3}}};

/// In sprite pixels, like the picture that lies inside it.
Rect raster_area(const Raster& raster) {
    const Point first = raster.beam_at(0);
    return {first.x, first.y, raster.beam_at(raster.clocks_per_line - 1).x - first.x + 1, raster.lines};
}

ImVec2 spot_of(Clock clock, const Raster& raster, const Projection& projection) {
    const Point beam = raster.beam_at(clock);
    return floored(projection.at(real(beam.x) + 0.5F, real(beam.y) + 0.5F));
}

void paint_spell(Clock start, Clock end, ImU32 colour, const Raster& raster, const Projection& projection) {
    const Rect area = raster_area(raster);
    const Point from = raster.beam_at(start);
    const Point to = raster.beam_at(std::max(start, std::min(end, raster.length() - 1)));
    const auto paint = [&](Rect part) {
        if (part.height > 0) fill(projection.box(part), colour);
    };
    paint({from.x, from.y, (from.y == to.y ? to.x + 1 : area.right()) - from.x, 1});
    paint({area.x, from.y + 1, area.width, to.y - from.y - 1});
    if (to.y > from.y) paint({area.x, to.y, to.x + 1 - area.x, 1});
}

/// The events of one kind. A loop that polls becomes one spell, as its thousands of dots would hide the rest.
std::vector<Event> events_of(const Analysis& analysis, EventKind kind) {
    std::vector<Event> events;
    for (const Event& event : analysis.probe.events) {
        if (event.kind != kind) continue;
        Event* last = events.empty() || kind != EventKind::read ? nullptr : &events.back();
        if (last != nullptr && last->pc == event.pc && last->location == event.location &&
            event.clock - (last->clock + last->duration) < analysis.frame.raster.clocks_per_line / 2) {
            last->duration = event.clock - last->clock;
        } else {
            events.push_back(event);
        }
    }
    return events;
}

void paint_events(Workbench& bench, const EventLegend& legend, const Projection& projection) {
    const Raster& raster = bench.analysis().frame.raster;
    const float radius = std::max(px(legend.radius), std::floor(projection.scale.y / 2));
    const ImU32 spell_colour = faded(legend.colour, legend.kind == EventKind::busy ? 0.45F : 0.1F);
    ImVec2 last(-FLT_MAX, -FLT_MAX);
    for (const Event& event : events_of(bench.analysis(), legend.kind)) {
        if (event.duration > 0) {
            paint_spell(event.clock, event.clock + event.duration, spell_colour, raster, projection);
        }
        const ImVec2 spot = spot_of(event.clock, raster, projection);
        const bool selected = event.changed(bench.selection().sprite);
        if (!selected && spot.y == last.y && spot.x - last.x < 2 * radius) continue;  // its dot is there already
        last = spot;
        fill(Box::at(spot, {1, 1}).grown(selected ? radius + px(1) : radius), selected ? ink::focus : legend.colour);
    }
}

void paint_line_ruler(Rect area, const Projection& projection, Box box) {
    int stride = 1;
    while (real(stride) * projection.scale.y < px(24)) stride *= 2;
    for (int y = area.y - area.y % stride; y < area.bottom(); y += stride) {
        const float place = projection.line(y);
        if (place < box.min.y + px(6) || place > box.max.y - px(6)) continue;
        paint_text({box.min.x - px(6), place}, std::to_string(y), {ink::faint, Face::small}, {1, 0.5F});
        fill({{box.min.x - px(3), place}, {box.min.x, place + 1}}, ink::faint);
    }
}

class BeamMapPanel {
public:
    void operator()(Workbench& bench) {
        draw_legend(bench);
        canvas_.fit_button();

        const Frame& frame = bench.analysis().frame;
        const Rect area = raster_area(frame.raster);
        Box box = room_left();
        box.min.x += px(28);
        const Rect padded{area.x - 2, area.y - 3, area.width + 4, area.height + 6};
        const float filling_aspect = box.width() / real(padded.width) / (box.height() / real(padded.height));
        const Canvas::View view = canvas_.place(box, padded, filling_aspect);
        paint_line_ruler(area, view.projection, box);
        const Clip clip(box);
        fill(box, ink::well);
        paint_frame(frame, view.projection, faded(ink::white, 0.4F));
        outline(view.projection.box(frame.area()), ink::disabled);
        note_picture(frame, view.projection);
        if (bench.session().mid_frame()) {
            paint_beam(frame.raster.beam_at(bench.session().position().clock), area, view.projection);
        }
        for (std::size_t i = 0; i < event_legend.size(); ++i) {
            if (!off_[i]) paint_events(bench, event_legend[i], view.projection);
        }
        if (view.hovered && area.contains(*view.hovered)) point_at_raster(bench, view);
    }

private:
    void draw_legend(Workbench& bench) {
        const Analysis& analysis = bench.analysis();
        for (std::size_t i = 0; const EventLegend& legend : event_legend) {
            const auto count = std::ranges::count(analysis.probe.events, legend.kind, &Event::kind);
            if (i > 0) ImGui::SameLine(0, px(4));
            if (chip(legend.title, !off_[i] && count > 0,
                     fmt::format("{} in this frame. Click to show or hide them.", count),
                     count > 0 ? legend.colour : ink::disabled)) {
                off_[i] = !off_[i];
            }
            ++i;
        }
        if (canvas_.zoomed() || bench.selection().sprite == no_object) return;
        ImGui::SameLine();
        short_label("Changes to " + object_phrase(*analysis.chip, bench.selection().sprite), {ink::focus});
    }

    bool shows(EventKind kind) const {
        const auto* found = std::ranges::find(event_legend, kind, &EventLegend::kind);
        return found != event_legend.end() && !off_[found - event_legend.begin()];
    }

    /// The dot nearest the pointer, or else the busy spell under it.
    const Event* event_at(const Analysis& analysis, const Canvas::View& view) const {
        const Clock clock = analysis.frame.raster.clock_at(*view.hovered);
        const Event* nearest = nullptr;
        const Event* busy = nullptr;
        float reach = std::max(px(6), view.projection.scale.y);
        for (const Event& event : analysis.probe.events) {
            if (!shows(event.kind)) continue;
            if (event.clock <= clock && clock < event.clock + event.duration) busy = &event;
            const ImVec2 away = spot_of(event.clock, analysis.frame.raster, view.projection) - ImGui::GetMousePos();
            if (const float distance = std::hypot(away.x, away.y); distance < reach) {
                reach = distance;
                nearest = &event;
            }
        }
        return nearest != nullptr ? nearest : busy;
    }

    void point_at_raster(Workbench& bench, const Canvas::View& view) const {
        const Frame& frame = bench.analysis().frame;
        const Event* event = event_at(bench.analysis(), view);
        const Clock clock = event != nullptr ? event->clock : frame.raster.clock_at(*view.hovered);
        const Point beam = frame.raster.beam_at(clock);
        std::string text =
            fmt::format("Line {}, x {}\nClick to go to that moment; right-click to break there.", beam.y, beam.x);
        if (event != nullptr) {
            text = fmt::format("{}\nBy {}\n{}", describe_event(bench.session(), *event, frame.raster),
                               place_of(bench.session(), event->pc).text, text);
        }
        show_tip(text);
        if (ImGui::IsMouseClicked(ImGuiMouseButton_Right))
            bench.add_breakpoint(fmt::format("beam {},{}", beam.x, beam.y));
        if (!view.clicked) return;
        bench.select_line(beam.y);
        if (event != nullptr) bench.select_sprite(event->changes);
        bench.reveal(PanelId::line);
        bench.go_to({frame.number, clock});
    }

    Canvas canvas_;
    std::array<bool, event_legend.size()> off_{};
};

}  // namespace

Panel beam_map_panel() {
    return BeamMapPanel();
}

}  // namespace spritescope::gui
