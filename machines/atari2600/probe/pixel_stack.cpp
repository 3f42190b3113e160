#include "machines/atari2600/probe/pixel_stack.hpp"

#include <fmt/core.h>

#include "machines/atari2600/probe/names.hpp"
#include "machines/atari2600/probe/object_state.hpp"
#include "machines/atari2600/tia/playfield.hpp"

namespace spritescope::atari2600 {
namespace {

Contribution blanking_part(const Tia& tia, int h) {
    const RegisterFile& registers = tia.registers();
    if (tia.line().vblank.at(h)) return {object::blank, 0, {write_to(registers, reg::vblank)}, {"VBLANK is on."}};
    if (h < tia.hblank_end()) {
        return {object::blank, 0, {write_to(registers, reg::hmove)}, {"HMOVE lengthens HBLANK by eight pixels."}};
    }
    return {object::blank, 0, {write_to(registers, reg::rsync)}, {"RSYNC cuts the line short."}};
}

Contribution playfield_part(const Tia& tia, const Scanline& line, int x, const Write& playfield) {
    const RegisterFile& registers = tia.registers();
    const u8 colour = line.colour_register(object::pf, x);
    const PlayfieldSource source = playfield_source(x, tia.playfield_reflected());
    Contribution part{object::pf,
                      line.colour_of(object::pf, x),
                      {playfield, write_to(registers, colour), write_to(registers, reg::ctrlpf)},
                      {fmt::format("This is bit {} of {}.", source.bit, register_name(source.address))}};
    if (colour != reg::colupf) part.notes.push_back("In score mode this half takes " + register_name(colour) + ".");
    return part;
}

ObjectId front_object(const Scanline& line, const ObjectMasks& objects, int h) {
    const ObjectMasks won = line.winners(objects);
    const auto winner = std::ranges::find_if(won, [&](const LineMask& mask) { return mask.at(h); });
    return static_cast<ObjectId>(winner - won.begin());
}

}  // namespace

Write playfield_write(const Tia& tia, int x) {
    return write_to(tia.registers(), playfield_source(x, tia.playfield_reflected()).address);
}

std::vector<Contribution> pixel_stack(const Tia& tia, const Scanline& line, int x, const Write& playfield) {
    const int h = x + hblank_clocks;
    if (line.blanked().at(h)) return {blanking_part(tia, h)};

    std::vector<Contribution> stack;
    ObjectMasks objects = line.lit;
    for (ObjectId id = 0; (id = front_object(line, objects, h)) != object::background; objects[id] = {}) {
        if (id == object::pf) {
            stack.push_back(playfield_part(tia, line, x, playfield));
        } else {
            const ObjectState state(tia, id);
            stack.push_back({id, line.colour_of(id, x), writes_behind(state), position_notes(state)});
        }
    }
    stack.push_back(
        {object::background, line.colour_of(object::background, x), {write_to(tia.registers(), reg::colubk)}});
    return stack;
}

}  // namespace spritescope::atari2600
