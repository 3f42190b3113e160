// What the machines, and the list of foreign files, make of some bytes.
#pragma once

#include "core/machine/machine_type.hpp"

namespace spritescope {

struct Recognition {
    Match match = Match::no;
    std::vector<const MachineType*> types;  ///< all that match that well
    std::optional<std::string> foreign;     ///< what the file is instead; then no machine matches
};

Recognition recognise_program(const Program& program, std::span<const MachineType* const> types);

}  // namespace spritescope
