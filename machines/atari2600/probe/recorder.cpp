#include "machines/atari2600/probe/recorder.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "machines/atari2600/probe/line_dots.hpp"
#include "machines/atari2600/probe/names.hpp"
#include "machines/atari2600/probe/pixel_stack.hpp"
#include "machines/atari2600/tia/playfield.hpp"

namespace spritescope::atari2600 {
namespace {

/// The objects that some bits of a register belong to, a bit for each.
u32 owners_of(u8 address, u8 changed_bits) {
    using namespace reg;
    const bool of_width = bits(changed_bits, 5, 4) != 0;
    const auto among = [&](int first, int count) { return address >= first && address < first + count; };
    const auto side = [&](int first, bool player, bool missile) {
        return (u32{player} << object::p0 | u32{missile} << object::m0) << (address - first);
    };
    const bool of_copies = bits(changed_bits, 2, 0) != 0;
    if (among(nusiz0, 2)) return side(nusiz0, of_copies, of_copies || of_width);
    if (among(colup0, 2)) return side(colup0, true, true);
    if (among(refp0, 2)) return side(refp0, true, false);
    if (among(vdelp0, 2)) return side(vdelp0, true, false);
    if (among(resmp0, 2)) return side(resmp0, false, true);
    if (among(grp0, object::movable)) return 1U << (address - grp0);
    if (among(hmp0, object::movable)) return 1U << (address - hmp0);
    return u32{address == vdelbl || address == colupf || (address == ctrlpf && of_width)} << object::bl;
}

/// The objects that a write changes, a bit for each.
u32 changed_by(const Tia& tia, int h, u8 address, u8 value) {
    const RegisterFile& registers = tia.registers();
    if (reg::is_reset(address)) {
        const ObjectId id = address - reg::resp0;
        return u32{tia.counter(id).count() != count_after_reset(tia.reset_lead(h))} << id;
    }
    if (address == reg::hmove || address == reg::hmclr) {
        u32 moving = 0;
        for (ObjectId id = 0; id < object::movable; ++id)
            moving |= u32{motion_in(registers[reg::hmp0 + id]) != 0} << id;
        return moving;
    }
    return value == registers[address] ? 0 : owners_of(address, value ^ registers[address]);
}

template <class Visit>
void for_each_pixel(const LineMask& mask, Visit visit) {
    for (int group = 0; group < screen_width / 32; ++group) {
        for (u32 rest = mask.pixels(group); rest != 0; rest &= rest - 1) visit(32 * group + std::countr_zero(rest));
    }
}

}  // namespace

void Recorder::see_span(const Tia& tia, int h) {
    if (h <= seen_to_) return;
    for (ObjectId id = 0; id < object::movable; ++id) watch_object(tia, id, h);
    watch_focus_pixel(tia, h);
    seen_to_ = h;
}

void Recorder::watch_object(const Tia& tia, ObjectId id, int h) {
    Watch& watch = watches_[id];
    if (watch.tracks.empty()) watch.absence.see_span(tia, id, seen_to_, h);
    const int moving_end = std::min({h, tia.motion().plan(id).stop, tia.hblank_end()});
    if (moving_end > seen_to_)
        watch.extra_ticks |= LineMask::every_fourth_clock() & LineMask::between(seen_to_, moving_end);
    if (h <= tia.hblank_end()) return;

    // Dots under the HMOVE blank count as part of the first span after it, when the position has settled.
    const int from = seen_to_ <= tia.hblank_end() ? 0 : seen_to_;
    if (!(tia.line().lit[id] & LineMask::between(from, h) & (watch.extra_ticks | LineMask::from(tia.hblank_end())))
             .any())
        return;
    if (!watch.sighting) watch.sighting = Sighting{{tia, id}, tia.motion().endless(id)};
    if (id == probe_->focus_sprite) {
        const RegisterFile& registers = tia.registers();
        watch.sighting->writes.push_back(write_to(registers, registers.shown_register(id)));
        watch.sighting->writes.push_back(write_to(registers, watch.sighting->state.colour_register()));
    }
}

void Recorder::watch_focus_pixel(const Tia& tia, int h) {
    const std::optional<Point>& focus = probe_->focus_pixel;
    if (!focus || focus->y != tia.y() || focus->x < 0 || focus->x >= screen_width) return;
    const auto in_span = [&](int x) { return x + hblank_clocks >= seen_to_ && x + hblank_clocks < h; };
    if (in_span(focus->x - focus->x % playfield_bit_width)) focus_playfield_ = playfield_write(tia, focus->x);
    if (in_span(focus->x)) probe_->pixel_stack = pixel_stack(tia, viewed(tia), focus->x, focus_playfield_);
}

void Recorder::see_write(const Tia& tia, int h, u8 address, u8 value, const Tag& tag) {
    if (reg::is_reset(address)) watches_[address - reg::resp0].was_reset = true;
    const u32 changed = changed_by(tia, h, address, value);
    const int first = changed == 0 ? no_object : std::countr_zero(changed);
    probe_->events.push_back({.clock = tag.moment().clock,
                              .kind = reg::is_strobe(address) ? EventKind::strobe : EventKind::write,
                              .value = value,
                              .location = tia_location(address),
                              .pc = tag.pc,
                              .changes = static_cast<ObjectId>(first),
                              .also_changes = changed >> std::max(first, 0)});
}

const Scanline& Recorder::see_line(const Tia& tia) {
    LineDots dots(tia, *probe_);
    LineMask objects;
    int needed = 0;
    for (ObjectId id = 0; id < object::movable; ++id) {
        const LineMask own = record_object(tia, id, dots);
        if (own.any()) ++needed;
        objects |= own;
    }
    if (needed > 0) probe_->loads.push_back({tia.y(), needed, object::movable});
    const LineMask touched = (tia.line().lit[object::pf] & objects) | dots.unseen_collisions(object::pf);
    if (touched.any()) probe_->rows.push_back(dots.row(object::pf, touched));

    seen_to_ = 0;
    const Scanline& line = viewed(tia);
    record_pixels(line, tia.y());
    return line;
}

LineMask Recorder::record_object(const Tia& tia, ObjectId id, LineDots& dots) {
    Watch& watch = watches_[id];
    const LineMask own = dots.own_dots(id, watch.extra_ticks);
    LineMask only_colliding = dots.unseen_collisions(id);
    if (own.any()) {
        const ObjectState& state = watch.sighting->state;
        const int overhang = watch.was_reset ? 0 : std::max(state.position + state.reach() - screen_width, 0);
        const LineMask& unwrapped = LineMask::from(hblank_clocks + overhang);
        int cost = 1;
        for (const bool wrapped : {false, true}) {
            const LineMask part = own & (wrapped ? ~unwrapped : unwrapped);
            if (!part.any()) continue;
            SpriteRow row = dots.row(id, part);
            row.cost = std::exchange(cost, 0);
            watch.tracks.add(std::move(row), wrapped, *watch.sighting, id == probe_->focus_sprite);
            only_colliding &= ~LineMask::between(part.first(), part.end());
        }
    }
    for (int h = only_colliding.first(); h < tia.hblank_end(); ++h) {
        if (only_colliding.at(h)) probe_->rows.push_back(dots.row(id, LineMask::between(h, h + 1)));
    }
    watch.absence.see_line(tia, watch.was_reset);
    watch.sighting.reset();
    watch.extra_ticks = {};
    watch.was_reset = false;
    return own;
}

void Recorder::record_pixels(const Scanline& line, int y) {
    PixelLine& pixels = probe_->line(y, screen_width);
    std::ranges::fill(pixels.winner, object::blank);
    const LineMask open = ~line.blanked();
    for_each_pixel(open, [&](int x) {
        pixels.winner[x] = object::background;
        pixels.backdrop[x] = line.colour_of(object::background, x);
    });
    for_each_pixel(line.lit[object::pf] & open, [&](int x) { pixels.backdrop[x] = line.colour_of(object::pf, x); });
    const ObjectMasks won = line.winners(line.lit);
    for (ObjectId id = 0; id < object::colliding; ++id) for_each_pixel(won[id], [&](int x) { pixels.winner[x] = id; });
}

const Scanline& Recorder::viewed(const Tia& tia) {
    const ViewOptions& view = probe_->view;
    if (view.hidden.empty()) return tia.line();
    viewed_ = tia.line();
    for (ObjectId id = 0; id < object::colliding; ++id) {
        if (view.hides(id)) viewed_.lit[id] = {};
    }
    if (view.hides(object::background)) viewed_.colours[reg::colubk - reg::colup0] = {};
    if (view.hides(object::blank)) viewed_.vblank = {};
    return viewed_;
}

void Recorder::finish_frame(const Tia& tia) {
    for (ObjectId id = 0; id < object::movable; ++id) {
        Watch& watch = watches_[id];
        if (watch.tracks.empty()) probe_->appearances.push_back(watch.absence.explain(tia, id, *probe_));
        watch.tracks.publish(*probe_, tia.y());
    }
}

}  // namespace spritescope::atari2600
