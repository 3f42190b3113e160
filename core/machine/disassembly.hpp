#pragma once

#include <optional>
#include <string>

#include "core/base/bytes.hpp"

namespace spritescope {

struct Disassembly {
    int length = 1;
    std::string text;  ///< lower case but for hex digits: "ld hl,$C000", "sta $1B"
    /// An address among the operands. `text` has it as its last "$" number, so that a symbol can take its place.
    std::optional<u16> target{};
};

}  // namespace spritescope
