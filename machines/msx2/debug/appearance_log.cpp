#include "machines/msx2/debug/appearance_log.hpp"

#include <algorithm>

#include "machines/msx2/debug/reasons.hpp"
#include "machines/msx2/debug/sources.hpp"
#include "machines/msx2/debug/sprite_fields.hpp"

namespace spritescope::msx2 {
namespace {

void add_cause(std::vector<CauseId>& causes, CauseId id) {
    if (id != no_cause && std::ranges::find(causes, id) == causes.end()) causes.push_back(id);
}

struct Shape {
    Rect box;  ///< of the rows with dots, which EC may place apart
    u32 dotted_lines = 0;
    bool coloured = false;
};

Shape shape_of(Scan scan, int sprite, int top) {
    const SpriteTable table = scan.vdp.sprite_table();
    Shape shape;
    for (int line = 0; line < table.size(); ++line) {
        const Slice slice = table.slice(sprite, line);
        const Rect box{slice.x + scan.shift(), top, table.size(), table.size()};
        if (line == 0) shape.box = box;
        if (slice.dots == 0) continue;
        shape.box = shape.dotted_lines == 0 ? box : shape.box.joined(box);
        shape.dotted_lines |= 1U << line;
        shape.coloured |= slice.colour.visible(scan.vdp.setup().opaque_colour_0());
    }
    return shape;
}

}  // namespace

int AppearanceLog::open(Scan scan, int sprite, int top) {
    const auto& [probe, vdp] = scan;
    const SpriteTable table = vdp.sprite_table();
    const Shape shape = shape_of(scan, sprite, top);
    Appearance appearance{.sprite = static_cast<ObjectId>(sprite),
                          .box = shape.box,
                          .in_use = sprite_mode_of(vdp.setup().mode) != 0,
                          .fields = sprite_fields(table, sprite),
                          .picture = sprite_picture(vdp, sprite)};
    add_cause(appearance.hints, cause::masked_table(probe, vdp.setup(), sprite));
    if (sprite == probe.focus_sprite) {
        appearance.writes = sprite_sources(vdp, sprite, table.list_length());
        appearance.details = sprite_details(table, sprite);
        appearance.notes = sprite_notes(vdp, sprite);
    }
    Track track{.dotted_lines = shape.dotted_lines};
    if (shape.dotted_lines == 0) {
        track.also_if_withheld = cause::blank_pattern(probe, table, sprite);
    } else if (!shape.coloured) {
        track.also_if_withheld = cause::colour_0(probe);
    }
    probe.appearances.push_back(std::move(appearance));
    tracks_.push_back(track);
    return latest_[sprite] = static_cast<int>(tracks_.size()) - 1;
}

int AppearanceLog::appearance_at(Scan scan, int sprite, int top) {
    if (const int latest = latest_[sprite]; latest >= 0) {
        const Rect box = scan.probe.appearances[latest].box;
        if (box.y == top && box.height == scan.vdp.sprite_table().size()) return latest;
    }
    return open(scan, sprite, top);
}

int AppearanceLog::add_found(Scan scan, const Slice& slice, int y, bool dropped) {
    const int index = appearance_at(scan, slice.sprite, y - slice.line);
    Appearance& appearance = scan.probe.appearances[index];
    Rect& box = appearance.box;
    if (slice.dots != 0) box = box.joined({slice.x + scan.shift(), box.y, box.height, box.height});
    appearance.in_use = true;
    tracks_[index].lines_accounted_for |= 1U << slice.line;
    tracks_[index].withheld |= dropped;
    return index;
}

void AppearanceLog::add_switched_off(Scan scan, int y) {
    const SpriteTable table = scan.vdp.sprite_table();
    const bool has_tables = sprite_mode_of(scan.vdp.setup().mode) != 0;
    const int length = table.list_length();
    std::vector<CauseId> causes;
    for (int sprite = 0; sprite < sprite_count; ++sprite) {
        // In a text mode the tables mean nothing, but the lines may cut into a sprite that began above them.
        const int latest = latest_[sprite];
        const int top = has_tables   ? y - table.line_at(sprite, y)
                        : latest < 0 ? y + 1
                                     : scan.probe.appearances[latest].box.y;
        if (y < top || y - top >= table.size() || (has_tables && sprite >= length)) continue;
        const int index = appearance_at(scan, sprite, top);
        Track& track = tracks_[index];
        track.lines_accounted_for |= 1U << (y - top);
        if (track.dotted_lines != 0 && !bit(track.dotted_lines, y - top)) continue;
        track.withheld = true;
        if (causes.empty()) causes = cause::switches(scan.probe, scan.vdp.setup());
        for (const CauseId id : causes) add_cause(scan.probe.appearances[index].causes, id);
    }
}

void AppearanceLog::add_the_rest(Scan scan) {
    const auto& [probe, vdp] = scan;
    const SpriteTable table = vdp.sprite_table();
    const bool has_tables = sprite_mode_of(vdp.setup().mode) != 0;
    const int marker = table.list_length();
    for (int sprite = 0; sprite < sprite_count; ++sprite) {
        if (latest_[sprite] >= 0) continue;
        const int line = table.line_at(sprite, 0);
        const int top = line < table.size() ? -line : 256 - line;
        const int index = open(scan, sprite, top);
        Appearance& appearance = probe.appearances[index];
        appearance.causes = cause::switches(probe, vdp.setup());
        tracks_[index].lines_accounted_for = ~0U;
        tracks_[index].withheld = has_tables;
        if (!has_tables) continue;

        const bool below = top >= vdp.setup().display_lines();
        if (sprite >= marker) appearance.causes.push_back(cause::end_marker(probe, table, sprite, marker));
        if (below && sprite != marker) appearance.causes.push_back(cause::parked(probe, table, sprite, top));
        if (appearance.causes.empty()) appearance.causes.push_back(cause::changed_mid_frame(probe));
        // The BIOS puts a sprite away by giving it the Y after the end marker.
        const bool put_away = below && table.attribute(sprite, Attribute::y) == table.end_marker() + 1;
        appearance.in_use = sprite < marker && !put_away;
    }
}

void AppearanceLog::finish(Probe& probe, int display_lines) {
    for (std::size_t index = 0; index < tracks_.size(); ++index) {
        const Track& track = tracks_[index];
        Appearance& appearance = probe.appearances[index];
        if (track.withheld) add_cause(appearance.hints, track.also_if_withheld);
        for (int line = 0; line < appearance.box.height; ++line) {
            const int y = appearance.box.y + line;
            const bool missed = bit(track.dotted_lines & ~track.lines_accounted_for, line);
            if (missed && y >= 0 && y < display_lines) add_cause(appearance.causes, cause::changed_mid_frame(probe));
        }
    }
}

}  // namespace spritescope::msx2
