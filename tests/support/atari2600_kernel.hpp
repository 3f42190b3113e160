// Writes Atari 2600 programs for tests, counting rows and cycles.
#pragma once

#include <initializer_list>

#include "core/machine/program.hpp"

namespace spritescope::test {

/// A 4 KB program that draws one frame of 262 lines for ever. It opens at the start of row 1 with VBLANK on, and every
/// picture register zero but for the colours.
class Atari2600Kernel {
public:
    static constexpr u8 colup0 = 0x46;
    static constexpr u8 colup1 = 0x9A;
    static constexpr u8 colupf = 0xC8;
    static constexpr u8 colubk = 0x02;

    Atari2600Kernel();

    int row() const { return row_; }
    /// Cycles of the row that have passed.
    int cycle() const { return cycle_; }
    /// Of the next instruction.
    u16 address() const { return static_cast<u16>(origin + code_.size()); }
    bool nearly_full() const { return code_.size() > 3800; }

    /// By WSYNC, to the start of a later row.
    Atari2600Kernel& go_to(int row);
    Atari2600Kernel& next_row() { return go_to(row_ + 1); }
    /// Takes 5 cycles.
    Atari2600Kernel& set(u8 target, u8 value);
    /// Takes 3 cycles.
    Atari2600Kernel& strobe(u8 target);
    /// These make their access at `cycle` of the present row. That must be at least 3 cycles on, or 5 for `set_at`.
    Atari2600Kernel& strobe_at(int cycle, u8 target);
    Atari2600Kernel& set_at(int cycle, u8 target, u8 value);
    /// Copies bits 7 and 6 to RAM, which takes 5 cycles more.
    Atari2600Kernel& read_at(int cycle, u8 source, u8 ram);
    Atari2600Kernel& emit(std::initializer_list<u8> bytes, int cycles);

    /// Adds VBLANK and VSYNC.
    Program finish(int lines = 262);

private:
    static constexpr u16 origin = 0xF000;

    void access_at(int cycle, u8 zero_page_opcode, u8 target);
    void wait(int cycles);

    Bytes code_;
    u16 start_ = 0;
    int row_ = 0;
    int cycle_ = 0;
};

}  // namespace spritescope::test
