// 6502 instructions as text, in dasm's spelling.
#pragma once

#include <array>

#include "core/cpu/mos6502/registers.hpp"
#include "core/machine/disassembly.hpp"

namespace spritescope::mos6502 {

/// `bytes` are those from `address` on; an instruction may use fewer.
Disassembly disassemble(u16 address, const std::array<u8, 3>& bytes);

/// "Nv--dIzC": capitals for the flags that are set.
std::string flag_letters(const Registers& registers);

}  // namespace spritescope::mos6502
