#include "machines/msx2/debug/pixel_log.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "core/formats/text.hpp"
#include "machines/msx2/debug/names.hpp"
#include "machines/msx2/debug/sources.hpp"
#include "machines/msx2/debug/sprite_fields.hpp"
#include "machines/msx2/v9938/monitor.hpp"
#include "machines/msx2/v9938/screens.hpp"
#include "machines/msx2/v9938/sprite_mixer.hpp"

namespace spritescope::msx2 {
namespace {

constexpr int most_display_lines = 212;

int column_of(Scan scan, int x) {
    return monitor::first_column(scan.vdp.raw_indent() + x);
}

void hide_layers(const ViewOptions& view, std::vector<Colour>& coverage, Colour* row, Ink backdrop) {
    const bool no_background = view.hides(background_layer);
    const bool no_backdrop = view.hides(backdrop_layer);
    if (!no_background && !no_backdrop) return;
    for (int column = 0; column < monitor::stride; ++column) {
        if (no_background) coverage[column] = 0;
        if (coverage[column] == 0) row[column] = no_backdrop ? 0 : backdrop[column % columns_per_dot];
    }
}

}  // namespace

void PixelLog::note_sources(Scan scan, int y, const SpriteLine& line) {
    const std::optional<Point>& focus = scan.probe.focus_pixel;
    if (!focus || focus->y != y) return;
    sources_.clear();
    for (const Slice& slice : std::span(line.slices).first(line.fetched)) {
        sources_.push_back(dot_sources(scan.vdp, slice, focus->x - scan.shift()));
    }
}

/// The line is drawn once more, by the same code, in inks that tell only backdrop from background.
void PixelLog::find_coverage(Scan scan, int y) {
    const Setup& setup = scan.vdp.setup();
    coverage_.assign(monitor::stride, 0);
    if (!scan.vdp.in_display_area() || !setup.display_enabled) return;
    if (const std::pair wanted{setup.mode, setup.opaque_colour_0()}; coverage_inks_for_ != wanted) {
        coverage_inks_for_ = wanted;
        coverage_inks_.mix_for_coverage(setup);
    }
    Colour* const dots = &coverage_[monitor::first_column(setup.indent())];
    draw_background(setup, scan.vdp.vram(), coverage_inks_, y, dots);
    std::fill(dots + setup.width() * columns_per_dot, coverage_.data() + coverage_.size(), 0);
}

void PixelLog::choose_sprites(Scan scan, const SpriteLine& line) {
    const ViewOptions& view = scan.probe.view;
    shown_ = line;
    if (view.no_sprite_limit) shown_.placed = shown_.fetched;
    if (!scan.vdp.in_display_area() || !scan.vdp.setup().shows_sprites()) shown_.clear();
    // A hidden sprite keeps its place, so that the CC groups stay as they are.
    for (Slice& slice : std::span(shown_.slices).first(shown_.placed)) {
        if (view.hides(slice.sprite)) slice.dots = 0;
    }
}

const SpriteLine& PixelLog::add_line(Scan scan, int y, Colour* row, int first_column, const Inks& inks,
                                     const SpriteLine& line) {
    Probe& probe = scan.probe;
    choose_sprites(scan, line);
    find_coverage(scan, y);
    hide_layers(probe.view, coverage_, row, inks.backdrop);
    if (y < 0 || y >= most_display_lines) return shown_;

    PixelLine& pixels = probe.line(y, dots_per_line);
    const int first_x = std::max(0, (first_column - column_of(scan, 0)) / columns_per_dot);
    for (int x = first_x; x < dots_per_line; ++x) {
        const int column = column_of(scan, x);
        pixels.winner[x] = coverage_[column] != 0 ? background_layer : backdrop_layer;
        pixels.backdrop[x] = row[column];
    }

    const Point focus = probe.focus_pixel.value_or(Point{-1, -1});
    unsigned focus_code = 0;
    mix_sprites(shown_, scan.vdp.setup().opaque_colour_0(), [&](const Slice& slice, u32 dots, unsigned code) {
        for (; dots != 0; dots &= dots - 1) {
            const int x = slice.x + scan.shift() + 31 - std::countr_zero(dots);
            if (x >= first_x && x < dots_per_line) pixels.winner[x] = slice.sprite;
            if (x == focus.x) focus_code = code;
        }
    });
    if (focus.y == y && focus.x >= first_x && focus.x < dots_per_line) {
        probe.pixel_stack.clear();
        stack_sprites(scan, focus.x - scan.shift(), focus_code);
        stack_layers(scan, focus, pixels.backdrop[focus.x], inks.backdrop[0]);
    }
    return shown_;
}

/// The winner's colour may be an OR, and then the other members' bytes shaped it too.
void PixelLog::stack_sprites(Scan scan, int x, unsigned mixed_code) {
    std::vector<Contribution>& stack = scan.probe.pixel_stack;
    if (x < 0 || x >= dots_per_line) return;
    bool in_winning_group = true;
    std::vector<std::string> terms;
    for (int place = orphan_count(shown_); place < shown_.placed; ++place) {
        const Slice& slice = shown_.slices[place];
        if (!stack.empty() && !slice.colour.colour_or()) in_winning_group = false;
        if (!slice.has_dot_at(x) || !slice.colour.visible(scan.vdp.setup().opaque_colour_0())) continue;

        const std::vector<Write>& sources = sources_[place];
        if (in_winning_group) {
            terms.push_back(fmt::format("{} (sprite {})", slice.colour.code(), slice.sprite));
            if (!stack.empty()) stack.front().writes.insert(stack.front().writes.end(), sources.begin(), sources.end());
        }
        const unsigned code = stack.empty() ? mixed_code : slice.colour.code();
        stack.push_back({slice.sprite, sprite_colour(scan.vdp, code), sources});
    }
    if (stack.empty()) return;
    add_shared_sprite_sources(scan.vdp, mixed_code, stack.front().writes);
    if (terms.size() > 1) {
        stack.front().notes.push_back(fmt::format("CC mixes the colours: {} = {}.", join(terms, " OR "), mixed_code));
    }
}

void PixelLog::stack_layers(Scan scan, Point pixel, Colour background, Colour backdrop) {
    std::vector<Contribution>& stack = scan.probe.pixel_stack;
    const Setup& setup = scan.vdp.setup();
    const int x = pixel.x - scan.shift();
    const bool drawn = scan.vdp.in_display_area() && setup.display_enabled && x >= 0 && x < setup.width();
    const bool opaque = coverage_[column_of(scan, pixel.x)] != 0;
    if (opaque) stack.emplace_back(background_sources(scan.vdp, x, pixel.y)).colour = background;

    Contribution& last = stack.emplace_back(backdrop_sources(scan.vdp));
    last.colour = opaque ? backdrop : background;
    if (opaque || !drawn || scan.probe.view.hides(background_layer)) return;
    // Whoever left the background clear here made this pixel too.
    for (Write& write : background_sources(scan.vdp, x, pixel.y).writes) {
        if (write.location.memory == memory::vram) last.writes.push_back(std::move(write));
    }
    last.notes.emplace_back("The background is transparent here.");
}

void PixelLog::finish(Scan scan) {
    const Frame& frame = scan.vdp.frame();
    scan.probe.lines.resize(frame.raw.height);
    // Changing LN in the top border can move the display's start behind the beam, which leaves lines as border.
    for (int y = 0; y < frame.raw.height; ++y) {
        if (!scan.probe.lines[y].winner.empty()) continue;
        PixelLine& pixels = scan.probe.line(y, dots_per_line);
        std::ranges::fill(pixels.winner, backdrop_layer);
        for (int x = 0; x < dots_per_line; ++x) pixels.backdrop[x] = frame.at({x, y});
    }
}

}  // namespace spritescope::msx2
