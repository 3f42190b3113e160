// The formats of symbol files, and what their readers share. A reader skips the lines that it does not understand.
#pragma once

#include "core/formats/symbols/table.hpp"
#include "core/formats/text.hpp"

namespace spritescope::symbols {

struct Format {
    /// Is given the file's first few kilobytes.
    bool (*recognise)(std::string_view start);
    void (*read)(std::string_view text, Table& table);
};

extern const Format asmsx_symbols, cspect_map, dasm_listing, dasm_symbols, equates, labels_list, ld65_debug,
    ld65_labels, sdcc_debug, sdcc_map, sdcc_noice, sjasmplus_sld, z88dk_map;

/// Null for text of no known format.
const Format* format_of(std::string_view text);

bool any_line_starts_with(std::string_view text, std::string_view mark);

/// For formats with no header: whether most lines fit, blank ones and ";" comments aside.
bool most_lines(std::string_view text, bool (*fits)(std::string_view line));

inline std::optional<i64> parse_hex(std::string_view digits) {
    return parse_digits(digits, 16);
}

/// A number as any assembler spells it: 16, $10, #10, 0x10 or 10h.
std::optional<i64> parse_value(std::string_view text);

/// A line's number or a size; 0 if `digits` is none.
int parse_count(std::string_view digits);

}  // namespace spritescope::symbols
