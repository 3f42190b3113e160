// A frame's sprites, for a person to read.
#pragma once

#include "core/debug/session.hpp"
#include "core/debug/statistics.hpp"

namespace spritescope::cli {

/// Unless `everything` is set, leaves out unused sprites and cuts long lists short.
void print_summary(Session& session, bool everything);
void print_statistics(const ChipInfo& chip, const Statistics& statistics);

/// "frame 300, line 80, x = 12, at $4012 (draw+3)"
std::string position_text(Session& session);

}  // namespace spritescope::cli
