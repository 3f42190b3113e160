#include "core/formats/symbols/format.hpp"

#include <limits>

namespace spritescope::symbols {

const Format* format_of(std::string_view text) {
    constexpr std::size_t sample_size = 8192;
    const std::string_view start = trim(text).substr(0, sample_size);
    for (const Format* format :
         {&dasm_listing, &dasm_symbols, &ld65_debug, &sjasmplus_sld, &sdcc_map, &asmsx_symbols, &sdcc_noice,
          &sdcc_debug, &ld65_labels, &z88dk_map, &cspect_map, &labels_list, &equates}) {
        if (format->recognise(start)) return format;
    }
    return nullptr;
}

bool any_line_starts_with(std::string_view text, std::string_view mark) {
    while (!text.empty()) {
        if (trim(take_line(text)).starts_with(mark)) return true;
    }
    return false;
}

bool most_lines(std::string_view text, bool (*fits)(std::string_view line)) {
    int balance = 0;
    bool any = false;
    while (!text.empty()) {
        const std::string_view line = trim(take_line(text));
        if (line.empty() || line.starts_with(';')) continue;
        const bool fit = fits(line);
        any |= fit;
        balance += fit ? 1 : -1;
    }
    return any && balance >= 0;
}

std::optional<i64> parse_value(std::string_view text) {
    if (text.ends_with('h') || text.ends_with('H')) return parse_hex(text.substr(0, text.size() - 1));
    return text.starts_with('#') ? parse_hex(text.substr(1)) : parse_number(text);
}

int parse_count(std::string_view digits) {
    const i64 value = parse_digits(digits, 10).value_or(0);
    return value < std::numeric_limits<int>::max() / 2 ? static_cast<int>(value) : 0;
}

}  // namespace spritescope::symbols
