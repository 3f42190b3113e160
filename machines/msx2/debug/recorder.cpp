#include "machines/msx2/debug/recorder.hpp"

#include "machines/msx2/debug/row_log.hpp"
#include "machines/msx2/v9938/monitor.hpp"

namespace spritescope::msx2 {
namespace {

/// The sprite that has `address` among its attributes or colours; the first, where R#5 makes several share it.
ObjectId sprite_stored_at(const V9938& vdp, u32 address) {
    const SpriteTable table = vdp.sprite_table();
    constexpr u32 both_tables = 1024;
    const u32 attributes = table.attribute_address(0, Attribute::y);
    if (sprite_mode_of(vdp.setup().mode) == 0 || address / both_tables != attributes / both_tables) return no_object;

    if (const u32 offset = address - attributes; offset < sprite_count * attribute_bytes) {
        const bool used = !table.mode_2() || static_cast<Attribute>(offset % attribute_bytes) != Attribute::colour;
        if (used) return static_cast<ObjectId>(offset / attribute_bytes);
    }
    const int sprite = static_cast<int>(address % both_tables / SpriteTable::colour_rows);
    const int row = static_cast<int>(address % SpriteTable::colour_rows);
    const bool is_colour = table.mode_2() && sprite < sprite_count && row < table.pattern_size() &&
                           table.colour_address(sprite, row) == address;
    return is_colour ? static_cast<ObjectId>(sprite) : no_object;
}

}  // namespace

Recorder::Recorder(Probe& probe, const V9938& vdp) : scan_{probe, vdp} {
    if (vdp.commands().executing()) command_started(vdp.commands().tag_at({vdp.frame_number(), 0}));
}

void Recorder::finish() {
    const Frame& frame = scan_.vdp.frame();
    command_ended(frame.raster.length());
    if (!display_ended_) appearances_.add_the_rest(scan_);
    appearances_.finish(scan_.probe, frame.raw.height);
    PixelLog::finish(scan_);
}

Event& Recorder::add_event(EventKind kind, Location location, u8 value, Tag tag) {
    return scan_.probe.events.emplace_back(Event{tag.moment().clock, kind, tag.agent(), value, location, tag.pc});
}

void Recorder::writing(Location location, u8 value, Tag tag) {
    Event& event = add_event(EventKind::write, location, value, tag);
    if (location.memory == memory::vram && scan_.vdp.peek(location) != value) {
        event.changes = sprite_stored_at(scan_.vdp, location.address);
    }
}

void Recorder::reading(Location location, u8 value, Tag tag) {
    add_event(EventKind::read, location, value, tag);
}

void Recorder::command_started(Tag tag) {
    busy_event_ = scan_.probe.events.size();
    const Location location{memory::registers, reg::command};
    add_event(EventKind::busy, location, scan_.vdp.peek(location), tag).label = command_name(tag.agent());
}

void Recorder::command_ended(Clock clock) {
    if (!busy_event_) return;
    Event& event = scan_.probe.events[*busy_event_];
    event.duration = std::max(0, clock - event.clock);
    busy_event_.reset();
}

void Recorder::sprites_examined(int y, Clock clock, const SpriteLine& line) {
    if (line.fetched > 0) {
        add_rows(scan_, appearances_, y, clock, line);
        pixels_.note_sources(scan_, y, line);
    } else if (!scan_.vdp.setup().shows_sprites() && y < scan_.vdp.setup().display_lines()) {
        appearances_.add_switched_off(scan_, y);
    }
}

const SpriteLine& Recorder::background_drawn(int y, Colour* row, int first_column, const Inks& inks,
                                             const SpriteLine& line) {
    const int first_x = (first_column - monitor::first_column(scan_.vdp.setup().indent())) / columns_per_dot;
    colour_rows(scan_, line, first_x);
    return pixels_.add_line(scan_, y, row, first_column, inks, line);
}

void Recorder::display_ended() {
    display_ended_ = true;
    appearances_.add_the_rest(scan_);
}

}  // namespace spritescope::msx2
