// NEX files, V1.0 to V1.3, loaded as the official loader does, but in no time.
#pragma once

#include "core/machine/program.hpp"

namespace spritescope::next {

class Board;

bool has_nex_signature(ByteView bytes);

/// Returns the file's version, as "V1.2". Throws InputError for a file that is damaged or cut off.
std::string load_nex(const Program& program, Board& board);

}  // namespace spritescope::next
