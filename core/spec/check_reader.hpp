// The kinds of check, each read from an `[[expect]]` into a function of the frame.
#pragma once

#include "core/formats/toml_table.hpp"
#include "core/spec/spec.hpp"

namespace spritescope::spec {

struct CheckReader {
    const TomlTable& table;
    const Spec& spec;
    std::string_view key;  ///< the one that names the check
    bool update = false;

    std::optional<int> number(std::string_view name) const;
    /// The sprites or layers that a key names; `count` is how many there must be, or 0 for any number.
    std::vector<ObjectId> objects(std::string_view name, std::size_t count) const;
    CpuAddress address(std::string_view name) const;
};

/// Builds "sprite 8, state hidden, x 40" from the keys that were given, to say what was expected.
std::string wanted_text(const TomlTable& table, std::initializer_list<std::string_view> keys);

template <class Wanted, class Found>
bool fits(const std::optional<Wanted>& wanted, const Found& found) {
    return !wanted || *wanted == found;
}

// In sprite_checks.cpp.
Expectation sprite_check(const CheckReader& reader);
Expectation pair_check(const CheckReader& reader);
Expectation never_collide_check(const CheckReader& reader);
Expectation any_collision_check(const CheckReader& reader);
Expectation overflow_check(const CheckReader& reader);
Expectation line_check(const CheckReader& reader);

// In frame_checks.cpp.
Expectation pixel_check(const CheckReader& reader);
Expectation memory_check(const CheckReader& reader);
Expectation picture_check(const CheckReader& reader);
Expectation line_count_check(const CheckReader& reader);

}  // namespace spritescope::spec
