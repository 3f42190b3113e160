#include "machines/atari2600/probe/tracks.hpp"

#include <fmt/core.h>

#include "machines/atari2600/probe/fields.hpp"
#include "machines/atari2600/probe/names.hpp"
#include "machines/atari2600/probe/reasons.hpp"

namespace spritescope::atari2600 {
namespace {

/// Blank lines that one appearance may have in it, as a pattern's empty row has in a two-line kernel.
constexpr int longest_gap = 2;
/// An object that HMOVE shifts more often than this is one slanted figure.
constexpr int longest_slant_step = 8;

bool is_shown_dot(const Dot& dot) {
    return dot.colour != transparent && dot.hidden == no_cause;
}

bool has_shown_dot(const SpriteRow& row) {
    return std::ranges::any_of(row.dots, is_shown_dot);
}

/// Round the dots that are shown; if there are none, round those that were lost.
Rect box_of(std::span<const SpriteRow> rows, bool shown) {
    std::optional<Rect> box;
    for (const SpriteRow& row : rows) {
        auto first = row.dots.begin();
        auto end = row.dots.end();
        if (shown) {
            first = std::ranges::find_if(row.dots, is_shown_dot);
            if (first == end) continue;
            end = std::find_if(row.dots.rbegin(), row.dots.rend(), is_shown_dot).base();
        }
        const Rect part{row.start.x + static_cast<int>(first - row.dots.begin()), row.start.y,
                        static_cast<int>(end - first), 1};
        box = box ? box->joined(part) : part;
    }
    return box.value_or(Rect{});
}

/// Graphics that are simply left on through VBLANK, from the frame's start or to its end, are no loss.
std::span<SpriteRow> without_leftovers(std::span<SpriteRow> rows, int lines, const Probe& probe) {
    const auto is_under_vblank = [&](const SpriteRow& row) {
        return !has_shown_dot(row) && probe.cause(row.dots.front().hidden).code == cause::vblank;
    };
    const bool from_start = rows.front().start.y <= 1;
    const bool to_end = rows.back().start.y >= lines - 2;
    while (from_start && !rows.empty() && is_under_vblank(rows.front())) rows = rows.subspan(1);
    while (to_end && !rows.empty() && is_under_vblank(rows.back())) rows = rows.first(rows.size() - 1);
    return rows;
}

void add_if_new_instruction(std::vector<Write>& writes, const Write& write) {
    const auto same = [&](const Write& other) {
        return other.location == write.location && other.tag.pc == write.tag.pc;
    };
    if (std::ranges::none_of(writes, same)) writes.push_back(write);
}

/// The chip holds these only while the line is drawn, so they cannot be edited.
std::vector<Field> line_fields(int y, const ObjectState& state) {
    std::vector<Field> fields = object_fields(state);
    for (Field& field : fields) field.stored.reset();
    fields.insert(fields.begin(), {"line", y});
    return fields;
}

}  // namespace

bool ObjectTracks::Track::continues_with(int y, const ObjectState& next) const {
    const int gap = y - rows.back().start.y - 1;
    if (gap > longest_gap) return false;
    if (next.position == last_position) return true;
    if (next.placement().reset != last_reset) return false;
    return endless_motion || (gap == 0 && y - still_since < longest_slant_step);
}

void ObjectTracks::add(SpriteRow row, bool wrapped, const Sighting& sighting, bool in_focus) {
    const ObjectState& state = sighting.state;
    const auto latest = std::ranges::find(tracks_.rbegin(), tracks_.rend(), wrapped, &Track::wrapped);
    const bool continues = latest != tracks_.rend() && latest->continues_with(row.start.y, state);
    Track& track = continues ? *latest : tracks_.emplace_back(Track{state, wrapped});
    if (!track.shown && has_shown_dot(row)) {
        track.shown = true;
        track.state = state;
    }
    track.endless_motion |= sighting.endless_motion;
    if (!continues || state.position != track.last_position) track.still_since = row.start.y;
    track.last_position = state.position;
    track.last_reset = state.placement().reset;
    if (in_focus) {
        for (const Write& write : sighting.writes) add_if_new_instruction(track.writes, write);
        track.lines.rows.push_back(line_fields(row.start.y, state));
    }
    track.rows.push_back(std::move(row));
}

Appearance ObjectTracks::Track::describe(Probe& probe, std::span<const SpriteRow> own_rows) {
    Appearance appearance{.sprite = state.id, .box = box_of(own_rows, shown), .fields = object_fields(state)};
    if (endless_motion) {
        appearance.hints.push_back(probe.cause(
            cause::endless_motion,
            fmt::format("{} changed during an HMOVE's steps, so the object moves 17 pixels left on every line",
                        register_name(reg::hmp0 + state.id)),
            "Unless this is a starfield, leave 24 cycles between HMOVE and HMxx or HMCLR"));
    }
    if (probe.focus_sprite != state.id) return appearance;
    appearance.writes = writes_behind(state);
    for (const Write& write : writes) add_if_new_instruction(appearance.writes, write);
    appearance.notes = position_notes(state);
    if (wrapped) appearance.notes.emplace_back("This is the part that passes the right edge and comes in at the left.");
    appearance.details.push_back(std::move(lines));
    return appearance;
}

void ObjectTracks::publish(Probe& probe, int lines) {
    const bool any_shown = std::ranges::any_of(tracks_, &Track::shown);
    for (Track& track : tracks_) {
        const std::span<SpriteRow> own_rows = any_shown ? without_leftovers(track.rows, lines, probe) : track.rows;
        if (!own_rows.empty()) {
            for (SpriteRow& row : own_rows) row.appearance = static_cast<int>(probe.appearances.size());
            probe.appearances.push_back(track.describe(probe, own_rows));
        }
        std::ranges::move(track.rows, std::back_inserter(probe.rows));
    }
}

}  // namespace spritescope::atari2600
