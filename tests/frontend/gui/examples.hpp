#pragma once

#include <algorithm>
#include <string>

#include "machines/examples.hpp"

namespace spritescope::test {

inline std::string first_example_for(std::string_view machine) {
    const std::span<const Example> all = examples();
    const auto found = std::ranges::find_if(all, [&](const Example& each) { return each.name.starts_with(machine); });
    return "example:" + std::string(found == all.end() ? machine : found->name);
}

}  // namespace spritescope::test
