// A made-up machine, small enough to work out by eye, that shows what a fourth chip has to supply.
//
// The picture is 32 x 16 within 20 lines of 40 clocks; it starts on line 2, at clock 8. Four solid sprites of 4 x 2
// have the registers X, Y and colour. Two fit on a line, the lower number is in front, and colour 0 is not drawn.
// Each line is drawn as it starts. Instructions take three bytes and four clocks.
#pragma once

#include "core/debug/session.hpp"

namespace spritescope::test::toy {

enum Op : u8 {
    set,        ///< register a = b
    add,        ///< register a += b
    steer,      ///< register a += the control "right"
    read_flag,  ///< RAM[a] = the collision flag, which that clears
    halt,       ///< until the next frame
    jump,       ///< to instruction a
};

struct Instruction {
    Op op = halt;
    u8 a = 0;
    u8 b = 0;
};
using Code = std::vector<Instruction>;

constexpr u8 x_of(int sprite) {
    return static_cast<u8>(3 * sprite);
}
constexpr u8 y_of(int sprite) {
    return static_cast<u8>(3 * sprite + 1);
}
constexpr u8 colour_of(int sprite) {
    return static_cast<u8>(3 * sprite + 2);
}
inline constexpr u8 background_colour = 12;
inline constexpr u8 flag = 13;
inline constexpr u16 ram = 0x1000;

struct Placing {
    u8 x = 0;
    u8 y = 0;
    u8 colour = 1;
};

/// Places sprites from 0 up, three instructions each; then once a frame, from the next on, runs `each_frame`.
Code scene(const std::vector<Placing>& sprites, const Code& each_frame = {});

extern const MachineType type;
Program program(const Code& code);
/// After `frames` frames.
Session run(const Code& code, FrameNumber frames, Rewind rewind = Rewind::everything);

}  // namespace spritescope::test::toy
