// The three files in which SDCC's linker lists the same names.
//   .noi  DEF _move_hero 0x4010
//   .map       00004010  _move_hero     game
//   .cdb  L:C$game.c$12$1_0$2:4014
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

/// With --debug: "C$file$line$...", "G$global$..." and "Fmodule$static$...". Of a static name this is the only record.
void add_sdcc_debug_name(std::string_view name, Place place, Table& table) {
    const std::string_view scope = take_until(name, '$');
    const std::string_view subject = take_until(name, '$');
    const std::string_view number = take_until(name, '$');
    const bool cut_short = name.empty();
    if (cut_short || subject.empty()) return;
    if (scope == "C") {
        table.add({subject, parse_count(number), place, Line::until_next});
    } else if (scope == "G" || scope.starts_with('F')) {
        table.add(table.keep('_' + std::string(subject)), place, Kind::label);
    }
}

void add_sdcc_name(std::string_view name, std::optional<i64> value, Table& table) {
    const bool of_area = name.starts_with("s__") || name.starts_with("l__") || name.starts_with(".__.");
    if (!value || of_area) return;
    const Place place = Place::from_long_address(*value, table.layout().bank_size);
    if (name.find('$') != std::string_view::npos) {
        add_sdcc_debug_name(name, place, table);
    } else {
        table.add(name, place, Kind::label);
    }
}

bool is_noice(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return lower_case(take_word(line)) == "def"; });
}

void read_noice(std::string_view text, Table& table) {
    while (!text.empty()) {
        std::string_view line = take_line(text);
        if (lower_case(take_word(line)) != "def") continue;
        const std::string_view name = take_word(line);
        add_sdcc_name(name, parse_number(take_word(line)), table);
    }
}

bool is_sdcc_map(std::string_view start) {
    return any_line_starts_with(start, "ASxxxx Linker");
}

void read_sdcc_map(std::string_view text, Table& table) {
    constexpr std::size_t value_digits = 8;
    while (!text.empty()) {
        std::string_view line = take_line(text);
        const std::string_view value = take_word(line);
        if (value.size() == value_digits) add_sdcc_name(take_word(line), parse_hex(value), table);
    }
}

bool is_sdcc_debug(std::string_view start) {
    return most_lines(start, [](std::string_view line) {
        return line.size() > 2 && line[1] == ':' && std::string_view("MFSTL").find(line[0]) != std::string_view::npos;
    });
}

void read_sdcc_debug(std::string_view text, Table& table) {
    while (!text.empty()) {
        std::string_view line = trim(take_line(text));
        if (take_until(line, ':') != "L") continue;
        const std::size_t colon = line.rfind(':');
        if (colon != std::string_view::npos)
            add_sdcc_name(line.substr(0, colon), parse_hex(line.substr(colon + 1)), table);
    }
}

}  // namespace

const Format sdcc_noice{is_noice, read_noice};
const Format sdcc_map{is_sdcc_map, read_sdcc_map};
const Format sdcc_debug{is_sdcc_debug, read_sdcc_debug};

}  // namespace spritescope::symbols
