// Reads a gzip'd file that has one JSON value to a line.
#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <string>

namespace spritescope::test {

/// Returns the number of lines. Throws if the file is missing or damaged.
int for_each_json_line(const std::string& path, const std::function<void(const nlohmann::json&)>& visit);

}  // namespace spritescope::test
