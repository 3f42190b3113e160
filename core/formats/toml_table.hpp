// TOML as our formats need it: typed keys, and errors (InputError) that name the file, the line and the key.
#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

class TomlTable {
public:
    static TomlTable parse(std::string_view text, const std::string& file);

    /// Refuses any other key.
    void allow_only(std::span<const std::string_view> keys) const;
    void allow_only(std::initializer_list<std::string_view> keys) const { allow_only({keys.begin(), keys.size()}); }
    /// Refuses a table that lacks this key.
    void require(std::string_view key) const;
    /// Requires the key `format` to be from 1 to `latest`, and returns it.
    int format(int latest) const;

    bool has(std::string_view key) const;
    bool is_text(std::string_view key) const;
    /// Where the key's value starts; for a missing key, where the table does.
    int line(std::string_view key = {}) const;

    /// The value of a key that it has, as TOML would write it.
    std::string written(std::string_view key) const;

    // Each is empty for a missing key, and refuses a value of another type.
    std::optional<bool> flag(std::string_view key) const;
    std::optional<i64> integer(std::string_view key, i64 least, i64 most) const;
    std::optional<std::string> text(std::string_view key) const;
    // A single value counts as a list of one.
    std::optional<std::vector<i64>> integers(std::string_view key, i64 least, i64 most) const;
    std::optional<std::vector<double>> numbers(std::string_view key, double least, double most) const;
    /// Integers are taken as their digits.
    std::optional<std::vector<std::string>> texts(std::string_view key) const;
    /// The entries of `[[key]]`.
    std::vector<TomlTable> tables(std::string_view key) const;

    /// "FILE:LINE: 'KEY' CAUSE"
    [[noreturn]] void fail(std::string_view key, const std::string& cause) const;

private:
    struct Node;
    explicit TomlTable(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

    std::shared_ptr<const Node> node_;
};

}  // namespace spritescope
