// Builds an MSX cartridge that works the ports in a straight line, so that a test needs no assembler.
#pragma once

#include <initializer_list>

#include "core/machine/program.hpp"

namespace spritescope::test {

class Msx2Script {
public:
    /// Where `keep_status` and `keep_port` put their bytes, one after the other.
    static constexpr u16 results = 0xC000;

    struct Command {
        int sx = 0;
        int sy = 0;
        int dx = 0;
        int dy = 0;
        int nx = 0;
        int ny = 0;
        int colour = 0;
        int argument = 0;
        int code = 0;
    };

    /// Starts with interrupts off, and the cartridge in pages 1 and 2.
    Msx2Script();

    /// The address of the next instruction.
    u16 here() const;
    void code(std::initializer_list<unsigned> bytes);
    void out(u8 port, unsigned value);
    void out(u8 port, ByteView bytes);
    void set_register(int number, unsigned value);
    void write_vram(u32 address, ByteView bytes);
    void start_command(const Command& command);

    void keep_port(u8 port);
    void keep_status(int number);
    /// Keeps how many passes of a 40-cycle loop it takes, modulo 256, until a bit of a status register is `set`.
    void keep_time_until(int status, unsigned mask, bool set);
    void store(u16 address, unsigned value);
    void keep_memory(u16 address);
    /// About 14 cycles for each count, up to 256.
    void delay(int count);
    void wait_for_command();
    /// Until just after the display's last line. Leaves S#0 alone.
    void wait_for_display_end();
    void jump(u16 address);

    /// Ends the code with an endless loop.
    Program program() const;

private:
    void keep_a();
    void wait_for_status_2(unsigned mask, bool set);

    Bytes rom_;
    u16 next_result_ = results;
};

}  // namespace spritescope::test
