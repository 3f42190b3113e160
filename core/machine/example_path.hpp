// Built-in programs, scenes and art go by paths that no file has.
#pragma once

#include <string>
#include <string_view>

namespace spritescope {

inline constexpr std::string_view example_scheme = "example:";

constexpr bool is_example_path(std::string_view path) {
    return path.starts_with(example_scheme);
}

inline std::string example_path(std::string_view name) {
    return std::string(example_scheme).append(name);
}

}  // namespace spritescope
