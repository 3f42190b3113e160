#include "core/spec/check_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"

namespace spritescope::spec {
namespace {

struct CheckKind {
    std::vector<std::string_view> keys;  ///< the first names the check
    Expectation (*read)(const CheckReader&);
};

const std::vector<CheckKind>& check_kinds() {
    static const std::vector<CheckKind> kinds{
        {{"sprite", "state", "x", "y", "width", "height", "reason"}, sprite_check},
        {{"collide", "x", "y", "pixels", "visible", "reason"}, pair_check},
        {{"overlap", "x", "y", "pixels", "reason"}, pair_check},
        {{"never_collide"}, never_collide_check},
        {{"collision"}, any_collision_check},
        {{"overflow"}, overflow_check},
        {{"line", "needed", "dropped"}, line_check},
        {{"pixel", "winner", "colour", "written_by"}, pixel_check},
        {{"memory", "equals"}, memory_check},
        {{"picture"}, picture_check},
        {{"lines"}, line_count_check},
    };
    return kinds;
}

}  // namespace

std::optional<int> CheckReader::number(std::string_view name) const {
    constexpr int most = 1'000'000;
    return table.integer(name, -most, most);
}

std::vector<ObjectId> CheckReader::objects(std::string_view name, std::size_t count) const {
    const std::vector<std::string> names = table.texts(name).value();
    std::vector<ObjectId> found;
    for (const std::string& each : names) {
        found.push_back(find_object(spec.session.chip(), each));
        if (found.back() == no_object) table.fail(name, fmt::format("names '{}', which this machine lacks", each));
    }
    std::ranges::sort(found);
    if (std::ranges::adjacent_find(found) != found.end()) table.fail(name, "names one sprite twice");
    if (count != 0 && found.size() != count) table.fail(name, count == 1 ? "takes one name" : "takes two names");
    return found;
}

CpuAddress CheckReader::address(std::string_view name) const {
    if (!table.is_text(name)) return {static_cast<u16>(table.integer(name, 0, 0xFFFF).value())};
    const std::string text = table.text(name).value();
    const auto found = parse_address(text, spec.session.symbols());
    if (!found) {
        table.fail(name, fmt::format("names '{}', which is not among the {} symbols read", text,
                                     spec.session.symbols().size()));
    }
    return *found;
}

std::string wanted_text(const TomlTable& table, std::initializer_list<std::string_view> keys) {
    std::string text;
    for (const std::string_view key : keys) {
        if (table.has(key)) text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", key, table.written(key));
    }
    return text;
}

Expectation read_check(const TomlTable& table, const Spec& spec, bool update) {
    const std::vector<std::string_view> timing{"frame", "from", "to", "throughout"};
    std::vector<std::string_view> names;
    for (const CheckKind& kind : check_kinds()) {
        names.push_back(kind.keys[0]);
        if (!table.has(kind.keys[0])) continue;
        std::vector<std::string_view> keys = kind.keys;
        keys.insert(keys.end(), timing.begin(), timing.end());
        table.allow_only(keys);
        return kind.read({table, spec, kind.keys[0], update});
    }
    names.insert(names.end(), timing.begin(), timing.end());
    table.allow_only(names);
    throw InputError(spec.path, table.line(), "this [[expect]] checks nothing");
}

}  // namespace spritescope::spec
