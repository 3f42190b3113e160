// dasm -s:  heroY    0080    (R )
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

bool is_dasm_symbols(std::string_view start) {
    return any_line_starts_with(start, "--- Symbol List");
}

/// "1.loop" is ".loop" in the first SUBROUTINE.
std::string_view without_scope_number(std::string_view name) {
    const std::size_t dot = name.find_first_not_of("0123456789");
    return dot != std::string_view::npos && name[dot] == '.' ? name.substr(dot) : name;
}

void read_dasm_symbols(std::string_view text, Table& table) {
    while (!text.empty()) {
        std::string_view line = take_line(text);
        const std::string_view name = take_word(line);
        const auto value = parse_hex(take_word(line));
        const std::string_view flag = take_word(line);
        const bool has_number = flag != "str" && flag != "????" && flag != "eqm";
        if (value && has_number) table.add(without_scope_number(name), Place::at(*value), Kind::unstated);
    }
}

}  // namespace

const Format dasm_symbols{is_dasm_symbols, read_dasm_symbols};

}  // namespace spritescope::symbols
