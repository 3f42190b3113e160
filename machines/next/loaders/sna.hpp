// SNA snapshots, of 48K or 128K. They have no signature and hold no Next state; .snx is the same format.
#pragma once

#include "core/machine/program.hpp"

namespace spritescope::next {

class Board;

bool has_sna_size(ByteView bytes);
bool has_sna_header(ByteView bytes);

/// Returns "48K" or "128K". Throws InputError for a file that is damaged or cut off.
std::string load_sna(const Program& program, Board& board);

}  // namespace spritescope::next
