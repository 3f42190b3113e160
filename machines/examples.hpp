// The programs of roms-free-tests/, built in.
#pragma once

#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

struct Example {
    std::string_view name;       ///< "MACHINE/NAME"; `example:` before it makes it a program
    std::string_view file_name;  ///< with the machine's usual extension
    std::string_view about;      ///< what to look for: the first line of its source
    ByteView program;
    ByteView symbols;  ///< as its assembler wrote them
};

std::span<const Example> examples();

}  // namespace spritescope
