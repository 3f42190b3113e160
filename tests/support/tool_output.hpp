// Runs real assemblers and compilers on sources that the tests keep.
#pragma once

#include "tests/support/paths.hpp"

namespace spritescope::test {

/// A scratch copy of the source folder `sources`, in which the shell has run `commands`. Throws if they fail.
class ToolOutput : public ScratchFolder {
public:
    ToolOutput(const std::string& sources, const std::string& commands);
};

}  // namespace spritescope::test
