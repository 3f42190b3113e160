// What a write to each register does, and when.
#pragma once

#include "machines/atari2600/tia/catch_up.hpp"

namespace spritescope::atari2600 {

inline constexpr int hmove_delay = 6;
/// But for HMOVE's. It is less than a cycle, so such a write has acted before the CPU's next access.
inline constexpr int longest_write_delay = 2;

/// Clocks from the CPU's access until the write acts.
inline constexpr auto write_delays = [] {
    using namespace reg;
    std::array<u8, stored> delays{};
    for (const u8 address : {grp0, grp1, enam0, enam1, enabl, refp0, refp1, vblank}) delays[address] = 1;
    for (const u8 address : {pf0, pf1, pf2, hmp0, hmp1, hmm0, hmm1, hmbl, hmclr}) delays[address] = 2;
    return delays;
}();

template <class Object>
void Tia::show(Object& part, ObjectId id, int h, typename Object::Graphics graphics) {
    if (graphics == part.graphics()) return;
    catch_up(part, id, h);
    // Even in HBLANK, the latches see an output that a write changes.
    if (part.show(graphics) && h < hblank_end_) line_.sampled.put(h, 1);
}

inline void Tia::show_player(ObjectId id, int h) {
    const bool reflected = bit(registers_[reg::refp0 + id], reflect_bit);
    show(players_[id], id, h, {registers_[registers_.shown_register(id)], reflected, registers_.delayed(id)});
}

inline void Tia::show_missile(ObjectId id, int h) {
    const bool enabled = bit(registers_[RegisterFile::graphics_register(id)], enable_bit);
    show(missiles_[object::side(id)], id, h, {enabled, registers_.locked(id)});
}

inline void Tia::show_ball(int h) {
    const bool enabled = bit(registers_[registers_.shown_register(object::bl)], enable_bit);
    show(ball_, object::bl, h, {enabled, registers_.delayed(object::bl)});
}

inline void Tia::show_playfield(int h) {
    playfield_.show(h, registers_[reg::pf0], registers_[reg::pf1], registers_[reg::pf2]);
}

inline void Tia::set_colour(int index, int h, u8 value) {
    line_.colours[index].fill_from(std::max(h - hblank_clocks, 0), value);
    if (h > hblank_clocks) recoloured_ |= 1U << index;
}

inline void Tia::set_ctrlpf(int h) {
    const u8 value = registers_[reg::ctrlpf];
    catch_up(ball_, object::bl, h);
    ball_.set_ctrlpf(value);
    const bool priority = bit(value, pf_priority_bit);
    line_.priority.replace_from(h, LineMask::all_if(priority));
    line_.score.replace_from(h, LineMask::all_if(bit(value, pf_score_bit) && !priority));
    if (h < right_half_clock) {
        playfield_.set_reflected(bit(value, pf_reflect_bit));
        show_playfield(h);
    }
}

inline void Tia::set_nusiz(int side, int h) {
    const u8 value = registers_[reg::nusiz0 + side];
    catch_up(players_[side], object::p0 + side, h);
    catch_up(missiles_[side], object::m0 + side, h);
    players_[side].set_nusiz(value, h < hblank_end_);
    missiles_[side].set_nusiz(value);
}

inline void Tia::set_motion(ObjectId id, int h) {
    if (motion_.retarget(id, h, registers_[reg::hmp0 + id])) plan_sampling(h);
}

inline void Tia::lock_missile(ObjectId id, int h, u8 before) {
    show_missile(id, h);
    if (!bit(before, enable_bit) || registers_.locked(id)) return;
    const int side = object::side(id);
    catch_up(players_[side], object::p0 + side, h);
    missiles_[side].counter.set(players_[side].centre_count());
    note_reset(id, h, RegisterFile::lock_register(id));
}

inline void Tia::reset_object(ObjectId id, int h) {
    catch_up(id, h);
    const bool in_hblank = h < hblank_end_;
    const int lead = reset_lead(h);
    if (object::is_player(id)) {
        players_[id].reset(lead);
    } else if (object::is_missile(id)) {
        missiles_[object::side(id)].reset(lead, in_hblank);
    } else {
        ball_.reset(lead);
    }
    note_reset(id, h, reg::resp0 + id);
}

inline void Tia::note_reset(ObjectId id, int h, u8 address) {
    Placement& placement = registers_.placements[id];
    placement.reset = registers_.tags[address];
    placement.reset_by = address;
    placement.reset_x = position(id);
    placement.moves = 0;
    if (h < motion_.plan(id).stop) note_hmove(id);
}

inline void Tia::note_hmove(ObjectId id) {
    Placement& placement = registers_.placements[id];
    placement.hmove = registers_.tags[reg::hmove];
    placement.hmove_value = registers_[reg::hmove];
    placement.hm = registers_.tags[reg::hmp0 + id];
    placement.hm_value = registers_[reg::hmp0 + id];
    placement.x_before_hmove = position(id);
    ++placement.moves;
}

/// RSYNC. The objects get no ticks for the clocks that are skipped, nor for the rest of an HBLANK that never ends.
inline void Tia::skip_line(int h) {
    catch_up_all(h);
    const int resume = h < hblank_end_ ? clocks_per_line : rsync_clock;
    for (int& drawn : drawn_to_) drawn = std::max(drawn, resume);
    line_.dark |= LineMask::between(std::max(h, hblank_clocks), resume);
}

inline void Tia::apply(int h, u8 address, u8 value, const Tag& tag) {
    const u8 before = registers_[address];
    registers_.store(address, value, tag);
    switch (address) {
    case reg::vblank: line_.vblank.replace_from(h, LineMask::all_if(bit(value, enable_bit))); break;
    case reg::rsync: skip_line(h); break;
    case reg::nusiz0:
    case reg::nusiz1: set_nusiz(address - reg::nusiz0, h); break;
    case reg::colup0:
    case reg::colup1:
    case reg::colupf:
    case reg::colubk: set_colour(address - reg::colup0, h, value); break;
    case reg::ctrlpf: set_ctrlpf(h); break;
    case reg::refp0:
    case reg::vdelp0:
    case reg::old_grp0: show_player(object::p0, h); break;
    case reg::refp1:
    case reg::vdelp1:
    case reg::old_grp1: show_player(object::p1, h); break;
    case reg::pf0:
    case reg::pf1:
    case reg::pf2:
        if (value != before) show_playfield(h);
        break;
    case reg::resp0:
    case reg::resp1:
    case reg::resm0:
    case reg::resm1:
    case reg::resbl: reset_object(address - reg::resp0, h); break;
    case reg::grp0:
        registers_.copy(reg::grp1, reg::old_grp1);
        show_player(object::p0, h);
        show_player(object::p1, h);
        break;
    case reg::grp1:
        registers_.copy(reg::grp0, reg::old_grp0);
        registers_.copy(reg::enabl, reg::old_enabl);
        show_player(object::p0, h);
        show_player(object::p1, h);
        show_ball(h);
        break;
    case reg::enam0:
    case reg::enam1: show_missile(object::m0 + address - reg::enam0, h); break;
    case reg::enabl:
    case reg::vdelbl:
    case reg::old_enabl: show_ball(h); break;
    case reg::hmp0:
    case reg::hmp1:
    case reg::hmm0:
    case reg::hmm1:
    case reg::hmbl: set_motion(address - reg::hmp0, h); break;
    case reg::resmp0:
    case reg::resmp1: lock_missile(object::m0 + address - reg::resmp0, h, before); break;
    case reg::hmove:
        hmove_due_ = line_start_ + h + hmove_delay;
        next_event_ = std::min(hmove_due_, line_start_ + clocks_per_line);
        break;
    case reg::hmclr:
        for (ObjectId id = 0; id < object::movable; ++id) {
            registers_.store(reg::hmp0 + id, 0, tag);
            set_motion(id, h);
        }
        break;
    case reg::cxclr: collisions_.clear(h); break;
    default: break;
    }
}

inline void Tia::write(Clock clock, u8 address, u8 value, const Tag& tag, Unprobed output) {
    apply(reach(clock, output) + write_delays[address], address, value, tag);
}

}  // namespace spritescope::atari2600
