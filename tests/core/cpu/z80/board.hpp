// A Z80 on 64K of RAM, which records every T-state.
#pragma once

#include <string>

#include "core/cpu/z80/bus.hpp"
#include "core/cpu/z80/registers.hpp"

namespace spritescope::z80::test {

struct Cycle {
    enum class Kind { fetch, read, write, in, out, idle, acknowledge };
    Kind kind;
    Clock start;
    u16 address;
    u8 value;
    int t_states;
    friend bool operator==(const Cycle&, const Cycle&) = default;
};

struct NextRegisterWrite {
    u8 number;
    u8 value;
    Clock clock;
    friend bool operator==(const NextRegisterWrite&, const NextRegisterWrite&) = default;
};

struct Board {
    Model model = Model::z80;
    Registers regs;
    Bytes memory = Bytes(0x10000);
    Clock clock = 0;

    int fetch_wait = 0;
    bool steady_fetches = true;
    bool interrupt = false;
    u8 interrupt_data = 0xFF;
    u8 port_value = 0xFF;

    std::vector<Cycle> cycles;
    std::vector<u16> instructions;
    std::vector<u16> interrupted;
    std::vector<NextRegisterWrite> next_registers;
    std::string notices;

    /// With `code` at address 0, the stack at $8000 and F clear.
    explicit Board(const Bytes& code = {}, Model cpu = Model::z80);

    void run(Clock until);
    /// One instruction or interrupt; returns its T-states.
    int step();
    u16 top_of_stack() const { return word(memory[regs.sp + 1], memory[regs.sp]); }
};

}  // namespace spritescope::z80::test
