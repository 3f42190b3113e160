// Finds the symbol files that belong to a program.
#include <algorithm>
#include <array>

#include "core/formats/files.hpp"
#include "core/formats/symbols/format.hpp"
#include "core/formats/zip.hpp"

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
/// `read_start` gives at least that many of its bytes.
template <class ReadStart>
bool holds_symbols(ReadStart read_start) {
    constexpr std::size_t sample_size = std::size_t{64} << 10;
    for (const std::size_t size : {sample_size, max_file_size}) {
        const std::string text = decode_text(read_start(size));
        const symbols::Format* format = symbols::format_of(text);
        if (format == nullptr) return false;
        symbols::Table table({});
        format->read(text, table);
        if (table.size() > 0) return true;
    }
    return false;
}

std::vector<std::string> symbol_files_in_folder(const Program& program) {
    const std::string folder = program.folder.ends_with('/') ? program.folder : program.folder + '/';
    std::vector<std::string> found;
    for (const std::string& name : list_folder(folder)) {
        const std::string path = folder == "./" ? name : folder + name;
        if (is_named_after(lower_case(name), lower_case(program.name)) &&
            holds_symbols([&](std::size_t size) { return read_file_start(path, size); })) {
            found.push_back(path);
        }
    }
    return found;
}

std::vector<std::string> symbol_files_in_zip(const Program& program) {
    const Bytes bytes = read_file(program.path);
    const ZipArchive zip(bytes, program.path);
    // Several builds of a program may have one name, each in its own folder.
    const auto own = std::ranges::find_if(zip.members(), [&](const ZipArchive::Member& member) {
        return member.name() == program.name && member.size == program.bytes.size() &&
               zip.unpack(member) == program.bytes;
    });
    if (own == zip.members().end()) return {};
    std::vector<std::string> found;
    for (const ZipArchive::Member& member : zip.members()) {
        const bool named =
            member.folder() == own->folder() && is_named_after(lower_case(member.name()), lower_case(program.name));
        if (named && member.size <= max_file_size && holds_symbols([&](std::size_t) { return zip.unpack(member); })) {
            found.push_back(program.path + '/' + member.path);
        }
    }
    return found;
}

}  // namespace

std::vector<std::string> find_symbol_files(const Program& program) {
    if (program.folder.empty()) return {};
    const std::vector<std::string> zipped =
        is_zip_file(program.path) ? symbol_files_in_zip(program) : std::vector<std::string>();
    return zipped.empty() ? symbol_files_in_folder(program) : zipped;
}

}  // namespace spritescope
