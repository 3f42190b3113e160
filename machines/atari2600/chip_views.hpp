// The board's registers, graphics and colours, laid out for the debugger's panels.
#pragma once

#include "machines/atari2600/board.hpp"

namespace spritescope::atari2600 {

std::vector<Register> list_registers(const Board& board);
/// The TIA has no pattern memory, so these are its graphics registers, and the memory that programs feed them from.
std::vector<PatternSheet> list_patterns(const Board& board);
std::vector<Palette> list_palettes(const Board& board);

}  // namespace spritescope::atari2600
