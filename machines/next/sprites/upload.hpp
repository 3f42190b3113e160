// Where the next attribute or pattern byte goes. The ports and the mirror registers each keep their own sprite number,
// unless register $09 ties the two together.
#pragma once

#include "machines/next/sprites/pixels.hpp"

namespace spritescope::next {

class SpriteUpload {
public:
    struct Target {
        int sprite;
        int byte;
    };

    int mirror_sprite() const { return mirror_sprite_; }
    Target port_target() const { return port_; }
    u32 pattern_address() const { return pattern_address_; }

    /// Port $303B.
    void select_by_port(u8 value, bool tied) {
        port_ = {value % sprite_count, 0};
        pattern_address_ = bits(value, 5, 0) * pattern_slot + bits(value, 7, 7) * second_half;
        if (tied) mirror_sprite_ = port_.sprite;
    }

    /// Register $34.
    void select_by_mirror(u8 value, bool tied) {
        mirror_sprite_ = value % sprite_count;
        if (tied) select_by_port(value, tied);
    }

    /// Registers $75 to $79.
    void step_mirror(bool tied) {
        select_by_mirror(static_cast<u8>((mirror_sprite_ + 1) % sprite_count | (pattern_address_ & second_half)), tied);
    }

    /// Port $57: returns where `value` goes.
    Target next_attribute(u8 value, bool tied) {
        const Target target = port_;
        const bool short_block = target.byte == attribute::extended.index && attribute::extended.of(value) == 0;
        if (++port_.byte == attribute_bytes || short_block) {
            port_ = {(target.sprite + 1) % sprite_count, 0};
            if (tied) mirror_sprite_ = port_.sprite;
        }
        return target;
    }

    /// Port $5B.
    u32 next_pattern_address() {
        const u32 address = pattern_address_;
        pattern_address_ = (address + 1) % pattern_memory_size;
        return address;
    }

private:
    static constexpr u32 pattern_slot = 256;
    static constexpr u32 second_half = 128;

    Target port_{0, 0};
    int mirror_sprite_ = 0;
    u32 pattern_address_ = 0;
};

}  // namespace spritescope::next
