#pragma once

#include <string>
#include <vector>

namespace spritescope::cli {

/// Throws InputError for an output that would overwrite an input or another output, or whose folder is missing, so
/// that a long run does not end in that. Empty paths are passed over.
void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs);

}  // namespace spritescope::cli
