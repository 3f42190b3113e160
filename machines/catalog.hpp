// Recognises a program and builds its machine.
#pragma once

#include "core/machine/machine_type.hpp"

namespace spritescope {

std::span<const MachineType* const> machine_types();

/// Reads a file, a program inside a zip, or "example:NAME". Throws InputError.
Program read_program(const std::string& path, const LoadOptions& options = {});

/// The programs in a zip, for `LoadOptions::member`; empty for any other file. Throws InputError.
std::vector<std::string> list_members(const std::string& path);

/// The machine that `options` names, or else the one that the content suits best. Throws InputError.
const MachineType& choose_machine(const Program& program, const LoadOptions& options = {});

}  // namespace spritescope
