// pasmo, sjasmplus --sym, Glass, Sjasm and tniASM:  hero.move: EQU 0x00008019
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

struct Equate {
    std::string_view name;
    i64 value = 0;
};

std::optional<Equate> parse_equate(std::string_view line) {
    line = take_until(line, ';');
    std::string_view name = take_word(line);
    if (name.ends_with(':')) name.remove_suffix(1);
    const std::string keyword = lower_case(take_word(line));
    const auto value = parse_value(trim(line));
    if (name.empty() || !value || (keyword != "equ" && keyword != "%equ")) return std::nullopt;
    return Equate{name, *value};
}

bool is_equates(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return parse_equate(line).has_value(); });
}

void read_equates(std::string_view text, Table& table) {
    while (!text.empty()) {
        const auto equate = parse_equate(take_line(text));
        // pasmo gives its local labels numbers for names.
        if (equate && !parse_digits(equate->name.substr(0, 1), 10)) {
            table.add(equate->name, Place::at(equate->value), Kind::unstated);
        }
    }
}

}  // namespace

const Format equates{is_equates, read_equates};

}  // namespace spritescope::symbols
