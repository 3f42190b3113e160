// Lines become rows of the frame. Each is drawn whole as it starts, and again from the beam on if a register changes.
#include <algorithm>
#include <utility>

#include "machines/msx2/v9938/columns.hpp"
#include "machines/msx2/v9938/monitor.hpp"
#include "machines/msx2/v9938/screens.hpp"
#include "machines/msx2/v9938/v9938.hpp"

namespace spritescope::msx2 {
namespace {

/// At least `columns_at_once` of them.
void fill_columns(Colour* first, Colour* end, Ink ink) {
    const Columns columns = spread(ink);
    for (; end - first > columns_at_once; first += columns_at_once) store_columns(first, columns);
    store_columns(end - columns_at_once, columns);
}

}  // namespace

template <bool Observed>
void V9938::draw_line(int line, int first_column) {
    const int row_number = monitor::row_of(line, standard());
    if (row_number < 0 || row_number >= monitor::stored_rows) return;
    const Setup& setup = state_.setup;
    if (std::exchange(inks_stale_, false)) inks_.mix(setup, state_.palette);

    Colour* const row = &frame_.pixels[static_cast<std::size_t>(row_number) * monitor::stride];
    std::array<Colour, monitor::stride> behind_beam;
    std::copy_n(row, first_column, behind_beam.begin());

    const int y = line - state_.first_display_line;
    Colour* const dots = row + monitor::first_column(setup.indent());
    if (state_.in_display_area && setup.display_enabled) {
        draw_background(setup, vram_, inks_, y, dots);
        fill_columns(row, dots, inks_.backdrop);
        fill_columns(dots + setup.width() * columns_per_dot, row + monitor::stride, inks_.backdrop);
    } else {
        fill_columns(row, row + monitor::stride, inks_.backdrop);
    }

    const SpriteLine* sprites = &sprites_;
    if constexpr (Observed) sprites = &observer_->background_drawn(y, row, first_column, inks_, sprites_);
    if (sprites->placed > 0 && state_.in_display_area && setup.shows_sprites()) {
        draw_sprites(*sprites, setup.opaque_colour_0(), inks_, dots);
    }
    std::copy_n(behind_beam.begin(), first_column, row);
}

template void V9938::draw_line<false>(int line, int first_column);
template void V9938::draw_line<true>(int line, int first_column);

void V9938::redraw_from_beam() {
    const int line = state_.now / ticks_per_line;
    const int tick = state_.now % ticks_per_line;
    const int column = monitor::column_at(tick);
    if (tick < left_border_tick || column >= monitor::columns || line >= standard().lines) return;
    observer_ != nullptr ? draw_line<true>(line, column) : draw_line<false>(line, column);
}

void V9938::describe_frame() {
    frame_.number = state_.frame;
    frame_.raster = {.clock_rate = ticks_per_second,
                     .clocks_per_line = ticks_per_line,
                     .clocks_per_pixel = ticks_per_dot,
                     .lines = standard().lines,
                     .origin_line = state_.first_display_line,
                     .origin_clock = first_dot_tick + raw_indent_ * ticks_per_dot};
    frame_.raw = {monitor::first_column(raw_indent_), monitor::row_of(state_.first_display_line, standard()),
                  dots_per_line * columns_per_dot, raw_lines_};
    frame_.visible = {0, 0, monitor::columns, monitor::rows};
    frame_.columns_per_pixel = columns_per_dot;
    // The dot clock against the rate at which a television's pixels would be square.
    frame_.pixel_aspect = (state_.pal ? 7.375e6 : 135e6 / 22) / (ticks_per_second / ticks_per_dot);
    frame_.colours = rgb333_colours();
    frame_.collided = collided_;
    frame_.overflowed = overflowed_;
}

}  // namespace spritescope::msx2
