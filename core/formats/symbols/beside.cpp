// Finds the symbol files that belong to a program.
#include <algorithm>
#include <array>

#include "core/formats/files.hpp"
#include "core/formats/symbols/format.hpp"

namespace spritescope {
namespace {

/// Source files may consist of equates, and backups are stale.
constexpr auto never_symbols = std::to_array<std::string_view>(
    {"asm", "inc", "s", "h", "i", "z80", "a80", "as", "equ", "def", "bak", "old", "orig", "tmp"});

/// "game.sym", "game.rom.sym" or "game.sld.txt" for "game.rom". Both names are in lower case.
bool is_named_after(std::string_view name, std::string_view program) {
    const std::string_view stem = program.substr(0, program.rfind('.'));
    const auto fits = [&](std::string_view whole) {
        const std::size_t dot = whole.rfind('.');
        if (dot == std::string_view::npos || whole.ends_with('~')) return false;
        const std::string_view base = whole.substr(0, dot);
        return (base == stem || base == program) && std::ranges::count(never_symbols, whole.substr(dot + 1)) == 0;
    };
    return name != program && (fits(name) || (name.ends_with(".txt") && fits(name.substr(0, name.rfind('.')))));
}

/// A file that merely lies there must not stop the program from opening, so one with nothing in it does not count.
bool holds_symbols(const std::string& path) {
    constexpr std::size_t sample_size = std::size_t{64} << 10;
    for (const std::size_t size : {sample_size, max_file_size}) {
        const Bytes bytes = read_file_start(path, size);
        const std::string text = decode_text(bytes);
        const symbols::Format* format = symbols::format_of(text);
        if (format == nullptr) return false;
        symbols::Table table({});
        format->read(text, table);
        if (!table.symbols.empty() || !table.lines.empty()) return true;
    }
    return false;
}

}  // namespace

std::vector<std::string> find_symbol_files(const Program& program) {
    if (program.folder.empty()) return {};
    const auto file_name = [](const std::string& path) { return lower_case(path.substr(path.rfind('/') + 1)); };
    const std::string folder = program.folder.ends_with('/') ? program.folder : program.folder + '/';
    std::vector<std::string> found;
    for (const std::string& name : list_folder(folder)) {
        const std::string lower = lower_case(name);
        const bool named =
            is_named_after(lower, file_name(program.name)) || is_named_after(lower, file_name(program.path));
        const std::string path = folder == "./" ? name : folder + name;
        if (named && holds_symbols(path)) found.push_back(path);
    }
    return found;
}

}  // namespace spritescope
