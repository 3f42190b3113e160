// The registers in the debugger's words.
#pragma once

#include <functional>

#include "core/video/field.hpp"

namespace spritescope::next {

/// "NR15", "port303B", "NR19.X1". An index is one of `reg`.
std::string register_name(int index);
/// "sprites and layers"; empty for one that nothing here uses.
std::string_view register_title(int index);

/// With their fields decoded.
std::vector<Register> describe_registers(const std::function<u8(int index)>& read);

}  // namespace spritescope::next
