// No field of a cartridge names its mapper, so it comes from the user, a signature, the file's name or the code.
#pragma once

#include "core/machine/program.hpp"
#include "machines/msx2/mapper.hpp"

namespace spritescope::msx2 {

/// `header` is the offset of "AB". A guess is added to `warnings`.
Mapper choose_mapper(const Program& program, const LoadOptions& options, std::size_t header,
                     std::vector<std::string>& warnings);

}  // namespace spritescope::msx2
