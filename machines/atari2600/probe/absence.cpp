#include "machines/atari2600/probe/absence.hpp"

#include <fmt/core.h>

#include "machines/atari2600/probe/fields.hpp"
#include "machines/atari2600/probe/names.hpp"
#include "machines/atari2600/probe/reasons.hpp"

namespace spritescope::atari2600 {
namespace {

bool has_dots(ObjectId id, u8 graphics) {
    return object::is_player(id) ? graphics != 0 : bit(graphics, enable_bit);
}

/// "GRP0 is $3C".
std::string value_phrase(const ObjectState& state, int address) {
    return fmt::format("{} is ${:02X}", register_name(address), state.registers[address]);
}

CauseId never_set(const ObjectState& state, Probe& probe) {
    const u8 graphics = RegisterFile::graphics_register(state.id);
    const std::string name = register_name(graphics);
    if (object::is_player(state.id)) {
        return probe.cause(cause::grp_zero, name + " is $00 throughout the frame",
                           fmt::format("Write a row of its pattern to {} on each of its lines", name));
    }
    return probe.cause(cause::not_enabled, value_phrase(state, graphics) + ", and its bit 1 is never set in this frame",
                       fmt::format("Write $02 to {} on its lines", name));
}

CauseId waiting_on_delay(const ObjectState& state, Probe& probe) {
    const std::string delay = register_name(RegisterFile::delay_register(state.id));
    const std::string latch = register_name(state.id == object::p1 ? reg::grp0 : reg::grp1);
    return probe.cause(cause::vdel_waiting,
                       fmt::format("{}, but {} shows the old copy, which is blank until {} is written",
                                   value_phrase(state, RegisterFile::graphics_register(state.id)), delay, latch),
                       fmt::format("Write {} after it, or clear {}", latch, delay));
}

CauseId locked_to_player(const ObjectState& state, Probe& probe) {
    const u8 lock = RegisterFile::lock_register(state.id);
    return probe.cause(cause::resmp_locked,
                       fmt::format("it is enabled, but {}, which hides it and locks it to P{}",
                                   value_phrase(state, lock), object::side(state.id)),
                       fmt::format("Write $00 to {} to release it", register_name(lock)));
}

CauseId skipped_by_reset(const ObjectState& state, Probe& probe) {
    const std::string why = fmt::format(
        "{}, but on those lines {} is strobed before the counter gets round to the main copy, "
        "which takes a whole line",
        value_phrase(state, state.registers.shown_register(state.id)), register_name(reg::resp0 + state.id));
    return probe.cause(cause::reset_skips_copy, why, "Strobe it once, on a line above the object");
}

CauseId missed_by_beam(const ObjectState& state, Point set_at, Probe& probe) {
    const u8 graphics = state.registers.shown_register(state.id);
    return probe.cause(
        cause::missed_beam,
        fmt::format("{} from cycle {} of line {}, but never while the beam is at x = {}", value_phrase(state, graphics),
                    (set_at.x + hblank_clocks) / clocks_per_cycle, set_at.y, state.x()),
        fmt::format("Write it by cycle {}, and keep it until the beam has passed",
                    (state.x() + hblank_clocks - 1) / clocks_per_cycle));
}

}  // namespace

void Absence::Spell::see(const Tia& tia, ObjectId id, int h) {
    if (!state) {
        state.emplace(tia, id);
        first = {h - hblank_clocks, tia.y()};
    }
    last_line = tia.y();
}

void Absence::see_span(const Tia& tia, ObjectId id, int h, int end) {
    const RegisterFile& registers = tia.registers();
    const u8 graphics = registers[RegisterFile::graphics_register(id)];
    const bool on = has_dots(id, registers[registers.shown_register(id)]);
    if (on && !registers.locked(id)) {
        ready_.see(tia, id, h);
        return;
    }
    if (end <= tia.hblank_end()) return;
    if (on) {
        locked_.see(tia, id, h);
    } else if (has_dots(id, graphics)) {
        waiting_.see(tia, id, h);
    } else if (graphics == 1) {
        wrong_bit_.see(tia, id, h);
    }
}

void Absence::see_line(const Tia& tia, bool was_reset) {
    if (ready_.last_line == tia.y()) lead_of_resets_ += was_reset ? 1 : -1;
}

Appearance Absence::explain(const Tia& tia, ObjectId id, Probe& probe) const {
    Appearance appearance{.sprite = id};
    const Spell* chief = nullptr;
    const auto blame = [&](const Spell& spell, CauseId cause) {
        appearance.causes.push_back(cause);
        if (chief == nullptr) chief = &spell;
    };
    if (locked_.state) blame(locked_, locked_to_player(*locked_.state, probe));
    if (waiting_.state) blame(waiting_, waiting_on_delay(*waiting_.state, probe));
    if (ready_.state) {
        blame(ready_, lead_of_resets_ >= 0 && id != object::bl ? skipped_by_reset(*ready_.state, probe)
                                                               : missed_by_beam(*ready_.state, ready_.first, probe));
    }
    if (chief == nullptr && wrong_bit_.state) blame(wrong_bit_, never_set(*wrong_bit_.state, probe));

    const ObjectState state = chief != nullptr ? *chief->state : ObjectState(tia, id);
    appearance.in_use = chief != nullptr;
    if (chief != nullptr) {
        appearance.box = {state.x(), chief->first.y, state.width(), chief->last_line - chief->first.y + 1};
    } else {
        appearance.box = {state.x(), 0, state.width(), 1};
        appearance.causes.push_back(never_set(state, probe));
    }
    appearance.fields = object_fields(state);
    if (probe.focus_sprite == id) {
        appearance.writes = writes_behind(state);
        if (state.registers.delayed(id)) {
            appearance.writes.push_back(write_to(state.registers, RegisterFile::graphics_register(id)));
        }
        appearance.notes = position_notes(state);
    }
    return appearance;
}

}  // namespace spritescope::atari2600
