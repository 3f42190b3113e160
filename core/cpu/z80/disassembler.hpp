// Z80 and Z80N instructions and registers as text.
#pragma once

#include <array>

#include "core/cpu/z80/bus.hpp"
#include "core/cpu/z80/registers.hpp"
#include "core/machine/machine.hpp"

namespace spritescope::z80 {

/// Enough for the longest instruction.
using InstructionBytes = std::array<u8, 4>;

/// The instruction at `address`, which starts with `bytes`.
Disassembly disassemble(const InstructionBytes& bytes, u16 address, Model model);

/// For `Machine::cpu_registers`.
std::vector<CpuRegister> describe(const Registers& registers);

}  // namespace spritescope::z80
