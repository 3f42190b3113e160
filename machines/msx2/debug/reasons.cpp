#include "machines/msx2/debug/reasons.hpp"

#include <fmt/core.h>

#include "machines/msx2/debug/names.hpp"

namespace spritescope::msx2::cause {

std::vector<CauseId> switches(Probe& probe, const Setup& setup) {
    std::vector<CauseId> causes;
    if (!setup.display_enabled) {
        causes.push_back(probe.cause(reason::display_off, "the display is off, as BL (R#1 bit 6) is 0", "Set BL"));
    }
    if (!setup.sprites_enabled) {
        causes.push_back(probe.cause(reason::sprites_off, "sprites are off, as SPD (R#8 bit 1) is 1", "Clear SPD"));
    }
    if (sprite_mode_of(setup.mode) == 0) {
        causes.push_back(probe.cause(reason::no_sprite_mode, fmt::format("{} has no sprites", mode_name(setup.mode)),
                                     "Use one of SCREEN 1 to 8"));
    }
    return causes;
}

CauseId end_marker(Probe& probe, const SpriteTable& table, int sprite, int marker) {
    const int y = table.end_marker();
    const std::string whose = sprite == marker ? "its Y" : fmt::format("sprite {}'s Y", marker);
    return probe.cause(reason::end_marker, fmt::format("{} is {}, which ends the list of sprites", whose, y),
                       fmt::format("Give sprite {} another Y; {} hides that sprite alone", marker, y + 1));
}

CauseId masked_table(Probe& probe, const Setup& setup, int sprite) {
    if (sprite_mode_of(setup.mode) != 2) return no_cause;
    const Table table = setup.sprite_attributes();
    const u32 start = table.address(0);
    const u32 colours = sprite * SpriteTable::colour_rows;
    const u32 attributes = SpriteTable::colour_table_size + sprite * attribute_bytes;
    const bool attributes_moved = table.address(attributes) != start + attributes;
    const u32 index = attributes_moved ? attributes : colours;
    if (table.address(index) == start + index) return no_cause;

    const u8 value = setup.r[reg::sprite_attribute_table];
    return probe.cause(
        reason::masked_table,
        fmt::format("R#5 is ${:02X}, and the zeros in its bits 2-0 mask the address: sprite {}'s {} are read from "
                    "${:04X}, not ${:04X}",
                    value, sprite, attributes_moved ? "attributes" : "colours", table.address(index), start + index),
        fmt::format("Write ${:02X} to R#5", value | 0b111));
}

CauseId parked(Probe& probe, const SpriteTable& table, int sprite, int top) {
    return probe.cause(reason::off_screen,
                       fmt::format("its Y of {} puts it on lines {} to {}, outside the display",
                                   table.attribute(sprite, Attribute::y), top, top + table.size() - 1),
                       "Move it inside; its first line is Y + 1 - R#23");
}

CauseId blank_pattern(Probe& probe, const SpriteTable& table, int sprite) {
    return probe.cause(reason::blank_pattern,
                       fmt::format("its pattern, number {} at ${:04X}, has no dot",
                                   table.attribute(sprite, Attribute::pattern), table.pattern_address(sprite, 0, 0)),
                       "Check the pattern number and R#6, and that the pattern was uploaded");
}

CauseId changed_mid_frame(Probe& probe) {
    return probe.cause(reason::changed_mid_frame,
                       "its Y, its size, the end marker, R#5 or R#23 changed during the display, so the beam did not "
                       "find it on all its lines",
                       "Make the change when the beam is clear of the sprite");
}

CauseId line_limit(Probe& probe, bool mode_2) {
    return probe.cause(
        reason::line_limit, {},
        mode_2 ? "Move a sprite off these lines, or change the order every frame so that they flicker"
               : "Move a sprite off these lines, change the order every frame, or use SCREEN 4, which has room for 8");
}

CauseId colour_0(Probe& probe) {
    return probe.cause(reason::colour_0, "its colour is 0, which is transparent while TP (R#8 bit 5) is clear",
                       "Give it a colour from 1 to 15, or set TP");
}

CauseId orphan_cc(Probe& probe) {
    return probe.cause(
        reason::orphan_cc,
        "it has CC (colour bit 6) set, and no lower-numbered sprite without CC is on the line for it to join",
        "Clear CC on those rows, or put such a sprite on the same lines");
}

CauseId early_clock(Probe& probe, const Slice& slice) {
    return probe.cause(reason::early_clock,
                       fmt::format("EC (colour bit 7) moves it from X = {} to {}, past the left edge",
                                   slice.x + early_clock_shift, slice.x),
                       "Clear EC, or add 32 to its X");
}

CauseId in_border(Probe& probe) {
    return probe.cause(reason::off_screen, "these dots are right of X = 255, in the border", "Move it inside");
}

CauseId cc_bit(Probe& probe) {
    return probe.cause(reason::cc_bit, "CC (colour bit 6) is set, and such a row collides with nothing",
                       "Clear CC on the rows that should collide");
}

CauseId ic_bit(Probe& probe) {
    return probe.cause(reason::ic_bit, "IC (colour bit 5) is set, which ignores collisions",
                       "Clear IC on the rows that should collide");
}

}  // namespace spritescope::msx2::cause
