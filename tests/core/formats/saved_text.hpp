// One text, in the ways that editors save it.
#pragma once

#include <string>
#include <vector>

namespace spritescope::test {

inline std::string with_line_ends(std::string_view text, std::string_view line_end) {
    std::string out;
    for (const char& c : text) out += c == '\n' ? line_end : std::string_view(&c, 1);
    return out;
}

/// From Latin-1, whose characters are UTF-16's first 256.
inline std::string as_utf16(std::string_view latin1, bool big_endian) {
    std::string out;
    for (const char c : latin1) out += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return out;
}

inline std::vector<std::string> ways_to_save(const std::string& ascii) {
    const std::string crlf = with_line_ends(ascii, "\r\n");
    return {ascii,
            crlf,
            with_line_ends(ascii, "\r"),
            with_line_ends(ascii, "\r\r\n"),
            crlf + "\x1A",
            "\xEF\xBB\xBF" + crlf,
            "\xFF\xFE" + as_utf16(crlf, false),
            "\xFE\xFF" + as_utf16(ascii, true),
            as_utf16(crlf, false),
            as_utf16(ascii, true)};
}

}  // namespace spritescope::test
