#pragma once

#include <cstdlib>

namespace spritescope::test {

/// How many random scenes to try: SPRITESCOPE_SCENES asks for a wider sweep.
inline unsigned scene_count(unsigned usual) {
    const char* wanted = std::getenv("SPRITESCOPE_SCENES");
    return wanted != nullptr ? static_cast<unsigned>(std::atoi(wanted)) : usual;
}

}  // namespace spritescope::test
