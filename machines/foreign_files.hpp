// Files that people mistake for programs. Each answer says what the file is and what to do: "is a tape image; ...".
#pragma once

#include "core/machine/program.hpp"

namespace spritescope {

/// From content that no program has.
std::optional<std::string> foreign_by_content(ByteView bytes);

/// From the extension, for formats with no signature. A program that a machine knows by its content outranks this.
std::optional<std::string> foreign_by_name(const std::string& name);

}  // namespace spritescope
