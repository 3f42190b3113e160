#include "core/formats/toml_table.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>
#include <sstream>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope {

struct TomlTable::Node {
    std::shared_ptr<const toml::table> document;
    const toml::table* table;
    std::string file;
};

namespace {

/// The elements of an array, or a lone value, through `convert`, which returns nothing for one that it refuses.
template <class Value, class Convert>
std::optional<std::vector<Value>> toml_list(const toml::node& node, Convert convert) {
    std::vector<Value> values;
    const toml::array* array = node.as_array();
    for (std::size_t i = 0; i < (array != nullptr ? array->size() : 1); ++i) {
        std::optional<Value> value = convert(array != nullptr ? (*array)[i] : node);
        if (!value) return std::nullopt;
        values.push_back(std::move(*value));
    }
    return values;
}

template <class Value>
std::optional<Value> within(std::optional<Value> value, Value least, Value most) {
    return value && *value >= least && *value <= most ? value : std::nullopt;
}

// The library recurses once for each part of a dotted key, and sets no limit to that.
void refuse_deep_keys(std::string_view text, const std::string& file) {
    constexpr int most_dots = 256;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        if (!trim(line).starts_with('#') && std::ranges::count(line, '.') > most_dots) {
            throw InputError(file, number, "keys are nested too deeply");
        }
    }
}

}  // namespace

TomlTable TomlTable::parse(std::string_view text, const std::string& file) {
    // The parsed form can take fifty times the text.
    constexpr std::size_t longest = std::size_t{4} << 20;
    if (text.size() > longest) throw InputError(file, "is too large: a TOML file may have " + describe_size(longest));
    refuse_deep_keys(text, file);
    try {
        auto document = std::make_shared<const toml::table>(toml::parse(text));
        return TomlTable(std::make_shared<const Node>(Node{document, document.get(), file}));
    } catch (const toml::parse_error& error) {
        throw InputError(file, static_cast<int>(error.source().begin.line), printable(error.description()));
    }
}

void TomlTable::allow_only(std::span<const std::string_view> keys) const {
    for (const auto& [key, value] : *node_->table) {
        if (std::ranges::find(keys, key.str()) != keys.end()) continue;
        std::string known;
        for (const std::string_view each : keys) known += fmt::format("{}{}", known.empty() ? "" : ", ", each);
        fail(key.str(), "is an unknown key here; use " + known);
    }
}

void TomlTable::require(std::string_view key) const {
    if (!has(key)) fail(key, "is missing");
}

int TomlTable::format(int latest) const {
    if (!has("format")) fail("format", fmt::format("is missing; begin the file with format = {}", latest));
    if (is_text("format")) fail("format", "must be a number, without quotes");
    const auto number = within<i64>(node_->table->get("format")->value_exact<i64>(), 1, latest);
    if (!number) fail("format", fmt::format("is not one that this version reads (the latest is {})", latest));
    return static_cast<int>(*number);
}

bool TomlTable::has(std::string_view key) const {
    return node_->table->contains(key);
}

bool TomlTable::is_text(std::string_view key) const {
    return has(key) && node_->table->get(key)->is_string();
}

int TomlTable::line(std::string_view key) const {
    const toml::node* node = has(key) ? node_->table->get(key) : node_->table;
    return std::max(1, static_cast<int>(node->source().begin.line));
}

std::string TomlTable::written(std::string_view key) const {
    std::ostringstream text;
    text << toml::toml_formatter(*node_->table->get(key), toml::format_flags::allow_hexadecimal_integers);
    std::string line;
    const std::string lines = text.str();
    for (const std::string_view part : split_lines(lines)) line += trim(part);
    return line;
}

std::optional<bool> TomlTable::flag(std::string_view key) const {
    if (!has(key)) return std::nullopt;
    const auto value = node_->table->get(key)->value_exact<bool>();
    if (!value) fail(key, "must be true or false");
    return value;
}

std::optional<i64> TomlTable::integer(std::string_view key, i64 least, i64 most) const {
    if (!has(key)) return std::nullopt;
    const auto value = within(node_->table->get(key)->value_exact<i64>(), least, most);
    if (!value) fail(key, fmt::format("must be a whole number from {} to {}", least, most));
    return value;
}

std::optional<std::string> TomlTable::text(std::string_view key) const {
    if (!has(key)) return std::nullopt;
    if (!is_text(key)) fail(key, "must be text in quotes");
    return node_->table->get(key)->value_exact<std::string>();
}

std::optional<std::vector<i64>> TomlTable::integers(std::string_view key, i64 least, i64 most) const {
    if (!has(key)) return std::nullopt;
    auto values = toml_list<i64>(*node_->table->get(key),
                                 [&](const toml::node& node) { return within(node.value_exact<i64>(), least, most); });
    if (!values) fail(key, fmt::format("must hold whole numbers from {} to {}", least, most));
    return values;
}

std::optional<std::vector<double>> TomlTable::numbers(std::string_view key, double least, double most) const {
    if (!has(key)) return std::nullopt;
    auto values = toml_list<double>(*node_->table->get(key),
                                    [&](const toml::node& node) { return within(node.value<double>(), least, most); });
    if (!values) fail(key, fmt::format("must hold numbers from {} to {}", least, most));
    return values;
}

std::optional<std::vector<std::string>> TomlTable::texts(std::string_view key) const {
    if (!has(key)) return std::nullopt;
    auto values = toml_list<std::string>(*node_->table->get(key), [](const toml::node& node) {
        return node.is_integer() ? std::to_string(node.as_integer()->get()) : node.value_exact<std::string>();
    });
    if (!values) fail(key, "must hold text in quotes");
    return values;
}

std::vector<TomlTable> TomlTable::tables(std::string_view key) const {
    if (!has(key)) return {};
    const toml::node& node = *node_->table->get(key);
    const auto to_table = [&](const toml::node& entry) -> std::optional<TomlTable> {
        if (!entry.is_table()) return std::nullopt;
        return TomlTable(std::make_shared<const Node>(Node{node_->document, entry.as_table(), node_->file}));
    };
    auto entries = node.is_array() ? toml_list<TomlTable>(node, to_table) : std::nullopt;
    if (!entries) fail(key, fmt::format("must be written as [[{}]]", key));
    return std::move(*entries);
}

void TomlTable::fail(std::string_view key, const std::string& cause) const {
    throw InputError(node_->file, line(key), printable(fmt::format("'{}' {}", key, cause)));
}

}  // namespace spritescope
