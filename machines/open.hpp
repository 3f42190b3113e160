#pragma once

#include "core/debug/session.hpp"

namespace spritescope {

/// Opens anything that `read_program` reads, or a recording at its instant. With no `symbol_files`, takes those beside
/// the program. Throws InputError.
Session open_session(const std::string& path, const LoadOptions& options = {},
                     const std::vector<std::string>& symbol_files = {}, Rewind rewind = Rewind::everything);

}  // namespace spritescope
