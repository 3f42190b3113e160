// ld65 -Ln:  al 00F000 .Start
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

bool is_ld65_labels(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return lower_case(take_word(line)) == "al"; });
}

void read_ld65_labels(std::string_view text, Table& table) {
    while (!text.empty()) {
        std::string_view line = take_line(text);
        if (lower_case(take_word(line)) != "al") continue;
        const auto value = parse_hex(take_word(line));
        std::string_view name = take_word(line);
        if (name.starts_with('.')) name.remove_prefix(1);
        const bool made_by_linker = name.starts_with("__") && name.ends_with("__");
        if (value && !made_by_linker) {
            table.add(name, Place::from_long_address(*value, table.layout().bank_size), Kind::label);
        }
    }
}

}  // namespace

const Format ld65_labels{is_ld65_labels, read_ld65_labels};

}  // namespace spritescope::symbols
