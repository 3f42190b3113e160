#include "core/formats/symbols/source_files.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/formats/zip.hpp"

namespace spritescope::symbols {
namespace {

std::optional<std::string> try_read_source(const std::string& path) {
    try {
        return decode_text(read_file_or_member(path));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The tool may have run on Windows, on another computer, or in the folder above its output.
std::string read_source(const std::string& symbol_file, std::string file) {
    std::ranges::replace(file, '\\', '/');
    const std::string name = file.substr(file.rfind('/') + 1);
    for (const std::string& candidate : {file, "../" + file, name}) {
        if (auto text = try_read_source(path_beside(symbol_file, candidate))) return std::move(*text);
    }
    for (const std::string& neighbour : list_folder(path_beside(symbol_file, "."))) {
        if (lower_case(neighbour) == lower_case(name))
            return try_read_source(path_beside(symbol_file, neighbour)).value_or("");
    }
    return {};
}

}  // namespace

std::string SourceFiles::line(const std::string& symbol_file, std::string_view file, int number) const {
    const std::lock_guard lock(mutex_);
    const auto [entry, is_new] = sources_.try_emplace({symbol_file, std::string(file)});
    Source& source = entry->second;
    if (is_new) {
        source.text = read_source(symbol_file, std::string(file));
        for (std::string_view rest = source.text; !rest.empty(); take_line(rest)) {
            source.line_starts.push_back(source.text.size() - rest.size());
        }
    }
    if (number < 1 || number > std::ssize(source.line_starts)) return {};
    std::string_view rest = std::string_view(source.text).substr(source.line_starts[number - 1]);
    return std::string(take_line(rest));
}

}  // namespace spritescope::symbols
