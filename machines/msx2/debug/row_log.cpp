#include "machines/msx2/debug/row_log.hpp"

#include "machines/msx2/debug/reasons.hpp"
#include "machines/msx2/debug/sprite_fields.hpp"
#include "machines/msx2/v9938/sprite_mixer.hpp"

namespace spritescope::msx2 {
namespace {

CauseId why_inert(Scan scan, const SpriteLine& line, int place) {
    const SpriteColour colour = line.slices[place].colour;
    if (place >= line.placed) return cause::line_limit(scan.probe, scan.vdp.sprite_table().mode_2());
    if (colour.colour_or()) return cause::cc_bit(scan.probe);
    if (colour.ignore_collision()) return cause::ic_bit(scan.probe);
    return colour.visible(scan.vdp.setup().opaque_colour_0()) ? no_cause : cause::colour_0(scan.probe);
}

/// Sprites can be switched off between being examined and being drawn, and then collide unseen.
CauseId why_hidden(Scan scan, const SpriteLine& line, int place) {
    const Setup& setup = scan.vdp.setup();
    if (place >= line.placed) return why_inert(scan, line, place);
    if (!setup.shows_sprites()) return cause::switches(scan.probe, setup).front();
    if (place < orphan_count(line)) return cause::orphan_cc(scan.probe);
    return line.slices[place].colour.visible(setup.opaque_colour_0()) ? no_cause : cause::colour_0(scan.probe);
}

/// For the dots beyond a side of the screen, if there are any.
CauseId why_outside(Probe& probe, const Slice& slice) {
    if (slice.dots == slice.dots_on_screen()) return no_cause;
    return slice.x < 0 ? cause::early_clock(probe, slice) : cause::in_border(probe);
}

std::span<SpriteRow> rows_of(Probe& probe, const SpriteLine& line) {
    return std::span(probe.rows).last(line.fetched);
}

void join_groups(Probe& probe, const SpriteLine& line) {
    const std::span<SpriteRow> rows = rows_of(probe, line);
    int leader = 0;
    for (int place = orphan_count(line); place < line.placed; ++place) {
        if (!line.slices[place].colour.colour_or()) {
            leader = place;
            continue;
        }
        rows[place].blend_group = rows[leader].blend_group = rows[leader].object;
        ObjectId& parent = probe.appearances[rows[place].appearance].parent;
        if (parent == no_object) parent = rows[leader].object;
    }
}

}  // namespace

void add_rows(Scan scan, AppearanceLog& appearances, int y, Clock clock, const SpriteLine& line) {
    const SpriteTable table = scan.vdp.sprite_table();
    scan.probe.loads.push_back({y, line.fetched, table.limit()});
    for (int place = 0; place < line.fetched; ++place) {
        const Slice& slice = line.slices[place];
        const bool dropped = place >= line.placed;
        SpriteRow row{.object = slice.sprite,
                      .appearance = appearances.add_found(scan, slice, y, dropped),
                      .start = {slice.x + scan.shift(), y},
                      .dots = std::vector<Dot>(table.size()),
                      .clock = clock,
                      .cost = 1,
                      .dropped = dropped};
        const CauseId inert = why_inert(scan, line, place);
        const CauseId outside = dropped ? inert : why_outside(scan.probe, slice);
        for (int i = 0; i < table.size(); ++i) {
            if (bit(slice.dots, 31 - i)) row.dots[i].inert = bit(slice.dots_on_screen(), 31 - i) ? inert : outside;
        }
        scan.probe.rows.push_back(std::move(row));
    }
    join_groups(scan.probe, line);
    colour_rows(scan, line, -early_clock_shift);
}

void colour_rows(Scan scan, const SpriteLine& line, int first_x) {
    const std::span<SpriteRow> rows = rows_of(scan.probe, line);
    for (int place = 0; place < line.fetched; ++place) {
        const Slice& slice = line.slices[place];
        SpriteRow& row = rows[place];
        row.start.x = slice.x + scan.shift();
        const Colour colour = sprite_colour(scan.vdp, slice.colour.code());
        const CauseId hidden = why_hidden(scan, line, place);
        for (int i = std::max(0, first_x - slice.x); i < std::ssize(row.dots); ++i) {
            if (!bit(slice.dots, 31 - i)) continue;
            // core/debug words the right edge itself, unless a split has moved that edge into the picture.
            const bool outside = !bit(slice.dots_on_screen(), 31 - i) && (slice.x < 0 || scan.shift() < 0);
            row.dots[i].colour = colour;
            row.dots[i].hidden = outside ? row.dots[i].inert : hidden;
        }
    }
}

}  // namespace spritescope::msx2
