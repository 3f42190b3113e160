// The spelling of each opcode. Capitals stand for what the prefix and the operand bytes decide:
//   X  HL, IX or IY      H, L  its halves      M  (HL) or (IX+d)      R  the address of an RST
//   N  a byte            W  a word             P  a word, high byte first      E  a relative address
#pragma once

#include <string>

#include "core/cpu/z80/bus.hpp"

namespace spritescope::z80 {

std::string main_mnemonic(u8 opcode);
std::string bit_mnemonic(u8 opcode, bool indexed);
/// Empty for an opcode that does nothing.
std::string extended_mnemonic(u8 opcode, Model model);

}  // namespace spritescope::z80
