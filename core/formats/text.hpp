// Text as people save it, and text made safe to show.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

/// UTF-8 with "\n" line ends, from UTF-8 or UTF-16 with or without a byte-order mark, or from Windows-1252.
std::string decode_text(ByteView bytes);

/// `read_file`, then `decode_text`.
std::string read_text(const std::string& path);

/// Valid UTF-8 on one line: control characters and stray bytes become escapes such as "\x1B".
std::string printable(std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
/// Keeps blank lines, so that an index gives the line's number.
std::vector<std::string_view> split_lines(std::string_view text);
std::vector<std::string_view> split_words(std::string_view text);

/// The whole of `text` as a number: decimal, or hexadecimal after "0x" or "$". It may have a minus sign.
std::optional<i64> parse_number(std::string_view text);

}  // namespace spritescope
