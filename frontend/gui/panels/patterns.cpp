// The chip's sprite patterns, with the selected sprite's marked.
#include <fmt/core.h>

#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

/// The patterns in rows, a pixel apart.
struct PatternGrid {
    int count = 0;
    int columns = 1;
    Point cell;

    Rect place(int index) const { return {index % columns * cell.x, index / columns * cell.y, cell.x - 1, cell.y - 1}; }
    Rect whole() const { return {0, 0, columns * cell.x, (count + columns - 1) / columns * cell.y}; }
};

/// With the number of columns that shows them largest.
PatternGrid grid_for(const PatternSheet& sheet, Box room) {
    PatternGrid best;
    for (int columns = 1; columns <= 64; columns *= 2) {
        const Bitmap& first = sheet.patterns.front();
        const PatternGrid grid{static_cast<int>(sheet.patterns.size()), columns, {first.width + 1, first.height + 1}};
        if (columns == 1 || fit(grid.whole(), 1, room).scale.y > fit(best.whole(), 1, room).scale.y) best = grid;
    }
    return best;
}

Image sheet_image(const PatternSheet& sheet, const PatternGrid& grid, const Frame& frame) {
    constexpr Rgba see_through{52, 57, 70, 255};
    const Rect whole = grid.whole();
    Image image{whole.width, whole.height, std::vector<Rgba>(static_cast<std::size_t>(whole.width) * whole.height)};
    for (int index = 0; index < grid.count; ++index) {
        const Rect place = grid.place(index);
        for (int at = 0; const Colour colour : sheet.patterns[index].pixels) {
            image.at(place.x + at % place.width, place.y + at / place.width) =
                colour == transparent ? see_through : rgba_of(colour, frame);
            ++at;
        }
    }
    return image;
}

void mark_patterns_in_use(Workbench& bench, const PatternSheet& sheet, const PatternGrid& grid,
                          const Projection& projection) {
    const SpriteExplanation::Entry* entry = bench.selected_entry();
    if (entry == nullptr || sheet.bytes_per_pattern == 0) return;
    for (const ExplainedWrite& explained : entry->writes) {
        const Location location = explained.write.location;
        if (location.memory != sheet.first.memory || location.address < sheet.first.address) continue;
        const int index = static_cast<int>(location.address - sheet.first.address) / sheet.bytes_per_pattern;
        if (index < grid.count) paint_highlight(projection.box(grid.place(index)));
    }
}

void point_at_pattern(Workbench& bench, const PatternSheet& sheet, const PatternGrid& grid, const Canvas::View& view) {
    if (!view.hovered || !grid.whole().contains(*view.hovered)) return;
    const int index = view.hovered->y / grid.cell.y * grid.columns + view.hovered->x / grid.cell.x;
    if (index >= grid.count) return;
    const Location location{sheet.first.memory, sheet.first.address + index * sheet.bytes_per_pattern};
    outline(view.projection.box(grid.place(index)).grown(1), ink::white);
    show_tip(fmt::format("Pattern {}\nClick to see it at {}.", index * sheet.number_step,
                         location_name(bench.session(), location)));
    if (!view.clicked) return;
    bench.select_byte(location);
    bench.reveal(PanelId::memory);
}

class PatternsPanel {
public:
    void operator()(Workbench& bench) {
        const std::vector<PatternSheet>& sheets =
            sheets_.get(bench.slow_stamp(), [&] { return bench.session().machine().video().patterns(); });
        std::vector<std::string> titles;
        std::ranges::transform(sheets, std::back_inserter(titles), &PatternSheet::title);
        if (chosen_ >= sheets.size()) chosen_ = 0;
        if (!sheets.empty()) chosen_ = choice(titles, chosen_, room_left().width() - button_width("Fit"));
        canvas_.fit_button();
        if (sheets.empty() || sheets[chosen_].patterns.empty()) {
            placeholder("The chip has no sprite patterns in this mode.");
            return;
        }
        const PatternSheet& sheet = sheets[chosen_];
        const Box room = room_left();
        const PatternGrid grid = grid_for(sheet, room);
        const Canvas::View view = canvas_.place(room, grid.whole(), 1);
        const Clip clip(room.grown(px(3)));
        paint_image(sheet_image(sheet, grid, bench.analysis().frame), view.projection.box(grid.whole()));
        mark_patterns_in_use(bench, sheet, grid, view.projection);
        point_at_pattern(bench, sheet, grid, view);
    }

private:
    Cached<std::vector<PatternSheet>> sheets_;
    std::size_t chosen_ = 0;
    Canvas canvas_;
};

}  // namespace

Panel patterns_panel() {
    return PatternsPanel();
}

}  // namespace spritescope::gui
