// One of the TIA's five objects, at one place for a run of lines.
#pragma once

#include <array>

#include "machines/atari2600/scene/costume.hpp"
#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {

/// A value of the low bits of NUSIZx.
struct PlayerSize {
    u8 nusiz = 0;
    int scale = 1;
    int copies = 1;
    std::array<int, 3> offsets{};  ///< of the copies

    int extent() const { return offsets[copies - 1] + player_bits * scale; }
};

inline constexpr std::array<PlayerSize, 8> player_sizes{{
    {0, 1, 1, {0}},
    {1, 1, 2, {0, 16}},
    {2, 1, 2, {0, 32}},
    {3, 1, 3, {0, 16, 32}},
    {4, 1, 2, {0, 64}},
    {5, 2, 1, {0}},
    {6, 1, 3, {0, 32, 64}},
    {7, 4, 1, {0}},
}};

struct Turn {
    ObjectId object = object::p0;
    int top = 0;  ///< on the stage
    int bottom = 0;
    int x = 0;
    int width = 0;  ///< from the first copy's first pixel to the last copy's last; it never passes the right edge
    u8 size = 0;    ///< its bits of NUSIZx or CTRLPF
    const Strip* strip = nullptr;
    int art_top = 0;  ///< the line of the strip's first row
    int shift = 0;    ///< of the graphics, to the right: this is how a sprite slides off either edge

    u8 graphics(int y) const {
        const u8 row = strip->graphics[y - art_top];
        if (!object::is_player(object)) return row != 0 ? 1 << enable_bit : 0;
        return static_cast<u8>(shift < 0 ? row << -shift : row >> shift);
    }
    u8 colour(int y) const { return strip->colours[y - art_top]; }
    bool has_copies() const { return object::is_player(object) && player_sizes[size].copies > 1; }
};

}  // namespace spritescope::atari2600
