// What was last written to each TIA register and by whom, and the strobes that put each object where it is.
#pragma once

#include <array>

#include "machines/atari2600/tia/addresses.hpp"

namespace spritescope::atari2600 {

/// An object keeps no x, so its position is the sum of a reset and the HMOVEs since, perhaps many frames ago.
/// Positions are those of a single-size object.
struct Placement {
    Tag reset;
    Tag hmove;  ///< the latest that could move it
    Tag hm;     ///< the write to HMxx that this HMOVE found
    u32 moves : 24 = 0;
    u32 reset_by : 8 = 0;  ///< RESxx or RESMPx; 0 for neither (power-on, or an edit)
    u8 hmove_value = 0;
    u8 reset_x = 0;
    u8 x_before_hmove = 0;
    u8 hm_value = 0;
};

struct RegisterFile {
    std::array<u8, reg::stored> values{};
    std::array<Tag, reg::stored> tags{};
    std::array<Placement, object::movable> placements{};

    u8 operator[](int address) const { return values[address]; }

    void store(int address, u8 value, const Tag& tag) {
        values[address] = value;
        // Field by field, so that a tag that was just made need not pass through memory.
        tags[address] = {tag.frame, tag.clock_and_agent, {tag.pc.address, tag.pc.bank}};
    }
    void copy(int from, int to) {
        values[to] = values[from];
        tags[to] = tags[from];
    }

    /// GRPx or ENAxx.
    static constexpr u8 graphics_register(ObjectId id) { return reg::grp0 + id; }
    /// Its old copy, for a player or the ball.
    static constexpr u8 old_register(ObjectId id) { return id == object::bl ? reg::old_enabl : reg::old_grp0 + id; }
    /// VDELxx of a player or the ball.
    static constexpr u8 delay_register(ObjectId id) { return id == object::bl ? reg::vdelbl : reg::vdelp0 + id; }
    /// NUSIZx or CTRLPF.
    static constexpr u8 size_register(ObjectId id) {
        return id == object::bl ? reg::ctrlpf : reg::nusiz0 + object::side(id);
    }
    /// RESMPx of a missile.
    static constexpr u8 lock_register(ObjectId id) { return reg::resmp0 + object::side(id); }

    bool delayed(ObjectId id) const { return !object::is_missile(id) && bit(values[delay_register(id)], delay_bit); }
    bool locked(ObjectId id) const { return object::is_missile(id) && bit(values[lock_register(id)], enable_bit); }

    /// The graphics register that the object draws from: under VDELxx, the old copy.
    u8 shown_register(ObjectId id) const { return delayed(id) ? old_register(id) : graphics_register(id); }
};

}  // namespace spritescope::atari2600
