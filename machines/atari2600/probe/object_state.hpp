// One object as it stood at some clock, and what can be said about it.
#pragma once

#include "core/video/field.hpp"
#include "machines/atari2600/tia/tia.hpp"

namespace spritescope::atari2600 {

struct ObjectState {
    ObjectState(const Tia& tia, ObjectId object)
        : id(object), position(tia.position(object)), registers(tia.registers()) {}

    ObjectId id;
    int position;  ///< at single size
    RegisterFile registers;

    const Placement& placement() const { return registers.placements[id]; }
    u8 size() const { return registers[RegisterFile::size_register(id)]; }
    u8 colour_register() const { return id == object::bl ? reg::colupf : reg::colup0 + object::side(id); }
    /// A stretched player starts a pixel late.
    int stretch_delay() const { return object::is_player(id) && stretch_in(size()) > 0 ? 1 : 0; }
    int x() const { return wrap_to_line(position + stretch_delay()); }
    /// Of one copy.
    int width() const { return object::is_player(id) ? 8 << stretch_in(size()) : width_in(size()); }
    /// From `position` to the end of the last copy.
    int reach() const { return stretch_delay() + width() + (id == object::bl ? 0 : copy_offsets[size() & 7][1]); }
};

Write write_to(const RegisterFile& registers, int address);

/// The writes behind the object's graphics, colour, size and position.
std::vector<Write> writes_behind(const ObjectState& state);

/// "RESP0 at cycle 31 gives 30, HMOVE with $D0 adds 3: x = 33.", and what is odd about it.
std::vector<std::string> position_notes(const ObjectState& state);

}  // namespace spritescope::atari2600
