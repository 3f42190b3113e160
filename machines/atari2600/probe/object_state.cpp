#include "machines/atari2600/probe/object_state.hpp"

#include <fmt/core.h>

#include "machines/atari2600/probe/names.hpp"

namespace spritescope::atari2600 {
namespace {

/// Counted as kernels do: `sta WSYNC / sta HMOVE` strobes at cycle 3.
int cycle_of(const Tag& tag) {
    return tag.moment().clock % clocks_per_line / clocks_per_cycle + 1;
}

/// The shorter way round.
int distance_moved(int from, int to) {
    return wrap_to_line(to - from + screen_width / 2) - screen_width / 2;
}

std::string adds_phrase(int pixels, bool plural = false) {
    return fmt::format("{}{} {}", pixels < 0 ? "subtract" : "add", plural ? "" : "s", std::abs(pixels));
}

std::string start_phrase(const Placement& placement) {
    if (placement.reset.agent() == Agent::user) return "Your edit";
    if (placement.reset_by == 0) return "Power-on";
    return fmt::format("{}{} at cycle {}", register_name(placement.reset_by),
                       reg::is_reset(placement.reset_by) ? "" : "'s release", cycle_of(placement.reset));
}

std::string position_sum(const ObjectState& state) {
    const Placement& placement = state.placement();
    std::string text = fmt::format("{} gives {}", start_phrase(placement), placement.reset_x);
    const int before_last = placement.moves > 0 ? placement.x_before_hmove : state.position;
    const int earlier = distance_moved(placement.reset_x, before_last);
    if (earlier != 0) {
        const int count = static_cast<int>(placement.moves) - 1;
        const std::string cause = count > 1    ? fmt::format("{} earlier HMOVEs", count)
                                  : count == 1 ? "an earlier HMOVE"
                                               : "RSYNC or a write during motion";
        text += fmt::format(", {} {}", cause, adds_phrase(earlier, count > 1));
    }
    if (placement.moves > 0) {
        const int moved = distance_moved(before_last, state.position);
        const bool usual = moved == motion_in(placement.hm_value);
        text += fmt::format(", HMOVE {}with ${:02X} {}",
                            usual ? "" : fmt::format("at cycle {} ", cycle_of(placement.hmove)),
                            placement.hm_value & 0xF0, adds_phrase(moved));
    }
    if (state.stretch_delay() > 0) text += fmt::format(", {} size adds 1", state.width() == 16 ? "double" : "quad");
    return fmt::format("{}: x = {}.", text, state.x());
}

}  // namespace

Write write_to(const RegisterFile& registers, int address) {
    return {register_name(address), tia_location(address), registers[address], registers.tags[address]};
}

std::vector<Write> writes_behind(const ObjectState& state) {
    const RegisterFile& registers = state.registers;
    const ObjectId id = state.id;
    std::vector<Write> writes;
    const auto add = [&](int address) { writes.push_back(write_to(registers, address)); };
    const auto add_past = [&](int address, u8 value, const Tag& tag) {
        writes.push_back({register_name(address), tia_location(address), value, tag});
    };

    add(registers.shown_register(id));
    if (registers.delayed(id)) {
        add(id == object::p1 ? reg::grp0 : reg::grp1);
        writes.back().what += ", which latched it";
    }
    add(state.colour_register());
    add(RegisterFile::size_register(id));
    if (object::is_player(id)) add(reg::refp0 + id);
    add(object::is_missile(id) ? RegisterFile::lock_register(id) : RegisterFile::delay_register(id));

    const Placement& placement = state.placement();
    const int reset = placement.reset_by != 0 ? static_cast<int>(placement.reset_by) : reg::resp0 + id;
    add_past(reset, reg::is_reset(reset) ? registers[reset] : 0, placement.reset);
    if (placement.moves > 0) {
        add_past(reg::hmp0 + id, placement.hm_value, placement.hm);
        add_past(reg::hmove, placement.hmove_value, placement.hmove);
    }
    return writes;
}

std::vector<std::string> position_notes(const ObjectState& state) {
    std::vector<std::string> notes{position_sum(state)};
    const Placement& placement = state.placement();
    if (!reg::is_reset(placement.reset_by)) return notes;
    const int cycle = cycle_of(placement.reset) % cycles_per_line;
    const int offset = hblank_clocks - (object::is_player(state.id) ? Player::first_age : lit_age);
    if (const int expected = clocks_per_cycle * cycle - offset; wrap_to_line(expected) != placement.reset_x) {
        notes.push_back(
            fmt::format("Cycle {0} is in HBLANK, where the counter stands still, so {1} gives {2} and not "
                        "3 * {0} - {3} = {4}.",
                        cycle, register_name(placement.reset_by), placement.reset_x, offset, expected));
    }
    return notes;
}

}  // namespace spritescope::atari2600
