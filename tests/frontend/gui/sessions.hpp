#pragma once

#include <algorithm>
#include <string>

#include "core/debug/session.hpp"
#include "machines/examples.hpp"

namespace spritescope::test {

inline std::string first_example_for(std::string_view machine) {
    const std::span<const Example> all = examples();
    const auto found = std::ranges::find_if(all, [&](const Example& each) { return each.name.starts_with(machine); });
    return "example:" + std::string(found == all.end() ? machine : found->name);
}

inline std::vector<std::string> buttons_down(const Session& session) {
    std::vector<std::string> names;
    for (int index = 0; const Control& control : session.machine().info().controls) {
        if (control.kind == ControlKind::button && session.control(index) != 0) names.push_back(control.name);
        ++index;
    }
    std::ranges::sort(names);
    return names;
}

}  // namespace spritescope::test
