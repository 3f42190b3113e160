// sjasmplus CSPECTMAP:  0000C010 00028010 00 HERO@LOOP  (address, physical address, kind, name)
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

constexpr i64 cspect_label = 0;
constexpr i64 cspect_label_without_page = 3;

std::optional<Symbol> parse_cspect_line(std::string_view line) {
    constexpr std::size_t address_digits = 8;
    const std::string_view first = take_word(line);
    const auto address = parse_hex(first);
    const auto physical = parse_hex(take_word(line));
    const auto kind = parse_hex(take_word(line));
    const std::string_view name = take_word(line);
    if (first.size() != address_digits || !address || !physical || !kind || name.empty()) return std::nullopt;
    if (kind == cspect_label) return Symbol{name, Place::at(*address, *physical)};
    return Symbol{name, Place::at(*address), kind == cspect_label_without_page ? Kind::label : Kind::constant};
}

bool is_cspect_map(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return parse_cspect_line(line).has_value(); });
}

void read_cspect_map(std::string_view text, Table& table) {
    while (!text.empty()) {
        if (const auto symbol = parse_cspect_line(take_line(text)))
            table.add(symbol->name, symbol->place, symbol->kind);
    }
}

}  // namespace

const Format cspect_map{is_cspect_map, read_cspect_map};

}  // namespace spritescope::symbols
