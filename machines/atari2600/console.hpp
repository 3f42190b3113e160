// The Atari 2600 behind the debugger's interfaces.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"

namespace spritescope::atari2600 {

class Cartridge;

/// `tv` overrides what the frames' lengths suggest. `notes` are the loader's warnings.
std::unique_ptr<Machine> make_console(const Cartridge& cartridge, std::optional<Tv> tv, std::vector<std::string> notes);

}  // namespace spritescope::atari2600
