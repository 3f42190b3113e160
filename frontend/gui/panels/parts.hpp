// Pieces that several panels show.
#pragma once

#include "frontend/gui/model/workbench.hpp"
#include "frontend/gui/widgets/sprite_marks.hpp"

namespace spritescope::gui {

/// "$1F"
std::string hex_byte(unsigned value);
/// "VRAM $07600", "R#5", or an address of the CPU's with its symbol.
std::string location_name(const Session& session, Location location);

/// Its meaning, or else its number.
std::string value_text(const Field& field);
/// A field's value; where it is stored somewhere, a click edits it as of `clock` (see `Workbench::edit`).
void field_value(Workbench& bench, const Field& field, std::optional<Clock> clock, Face face = Face::text);
/// Names and values, wrapped like words.
float field_width(const Field& field);
void field_flow(Workbench& bench, std::span<const Field> fields, std::optional<Clock> clock = {});
/// One of the selected sprite's tables, filling the rest of the panel.
void sprite_table(Workbench& bench, const FieldTable& table, Clock clock);

/// Goes to that instruction at that moment.
void code_link(Workbench& bench, const CodePlace& place, Moment moment, std::string_view help = {});
void writes_table(Workbench& bench, std::span<const ExplainedWrite> writes);

void departure_banner(Workbench& bench);
/// The stamp for an answer with links in it. While one of them is being followed, that keeps the answer as it was, and
/// a banner says so.
template <class Value>
Stamp stamp_kept_by_link(Workbench& bench, const Cached<Value>& answer) {
    if (!bench.departure() || !answer.holds(bench.departure()->stamp)) return bench.slow_stamp();
    if (bench.departure()->moment.frame != bench.playback().frame()) departure_banner(bench);
    return bench.departure()->stamp;
}

/// Selects it everywhere. It wraps like a word after the last item.
void sprite_chip(Workbench& bench, ObjectId sprite, int appearance, ImU32 colour, std::string_view help = {});

/// A switch for the breakpoint `text`.
void breakpoint_chip(Workbench& bench, std::string_view title, const std::string& text);
/// The breakpoint on a write there.
std::string write_breakpoint(const Session& session, Location location);

/// Draws only the rows of the current table that are in sight. They must be of one height.
void rows_in_sight(std::size_t count, const std::function<void(int)>& draw_row);

}  // namespace spritescope::gui
