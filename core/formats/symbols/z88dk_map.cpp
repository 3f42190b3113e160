// z88dk -m:  _move_hero = $14C000 ; addr, public, , game_c, code_compiler, game.c:12
// After the semicolon: type, scope, origin, module, section and source.
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

struct MapEntry {
    std::string_view name;
    i64 value = 0;
    bool constant = false;
    std::string_view section;
    std::string_view source;
};

std::optional<MapEntry> parse_map_entry(std::string_view line) {
    const std::string_view name = trim(take_until(line, '='));
    const auto value = parse_number(trim(take_until(line, ';')));
    const std::string_view type = trim(take_until(line, ','));
    if (!value || (type != "addr" && type != "const" && type != "comput")) return std::nullopt;
    for (int skipped = 0; skipped < 3; ++skipped) take_until(line, ',');
    const std::string_view section = trim(take_until(line, ','));
    return MapEntry{name, *value, type == "const", section, trim(line)};
}

/// The jump targets that the two C compilers make up: "i_12" and "l_main_00104".
bool is_compilers_label(std::string_view name) {
    const std::string_view number = name.substr(name.rfind('_') + 1);
    if (!parse_digits(number, 10)) return false;
    return name.starts_with("i_") ? name.size() == number.size() + 2 : name.starts_with("l_") && number.size() == 5;
}

/// `source` is "game.c:12", or "game.c::function::0::0:12".
void add_map_line(std::string_view source, Place place, int size, Table& table) {
    const std::size_t colon = source.rfind(':');
    if (colon == std::string_view::npos) return;
    table.add(
        {source.substr(0, std::min(colon, source.find("::"))), parse_count(source.substr(colon + 1)), place, size});
}

void add_map_entry(const MapEntry& entry, Table& table) {
    if (entry.name.starts_with("__CDBINFO__") || is_compilers_label(entry.name)) return;
    // A BANK_n section counts in 16 KB, whatever the machine switches.
    const i64 bank_size = entry.section.find("BANK_") != std::string_view::npos ? 0x4000 : table.layout().bank_size;
    const Place place = entry.constant ? Place::at(entry.value) : Place::from_long_address(entry.value, bank_size);
    const bool c_line = entry.name.starts_with("__C_LINE_");
    const bool only_a_line = c_line || entry.name.starts_with("__ASM_LINE_");
    if (!only_a_line) table.add(entry.name, place, entry.constant ? Kind::constant : Kind::label);
    if (!entry.constant) add_map_line(entry.source, place, c_line ? Line::until_next : 1, table);
}

bool is_z88dk_map(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return parse_map_entry(line).has_value(); });
}

void read_z88dk_map(std::string_view text, Table& table) {
    while (!text.empty()) {
        if (const auto entry = parse_map_entry(take_line(text))) add_map_entry(*entry, table);
    }
}

}  // namespace

const Format z88dk_map{is_z88dk_map, read_z88dk_map};

}  // namespace spritescope::symbols
