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

/// Whether the bytes are text in one of those encodings, rather than code or data.
bool looks_like_text(ByteView bytes);

/// Valid UTF-8 on one line: control characters and stray bytes become escapes such as "\x1B".
std::string printable(std::string_view text);

/// `printable`, cut short if it is long, in double quotes: a user's value in a message.
std::string quote(std::string_view text);

/// "a, b, c".
std::string join(std::span<const std::string> items, std::string_view separator = ", ");

/// The few `names` that `word` may be a slip for, the nearest first.
std::vector<std::string> near_names(std::string_view word, std::span<const std::string> names);

inline ByteView bytes_of(std::string_view text) {
    return {reinterpret_cast<const u8*>(text.data()), text.size()};
}
inline std::string_view text_of(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
/// Keeps blank lines, so that an index gives the line's number.
std::vector<std::string_view> split_lines(std::string_view text);
std::vector<std::string_view> split_words(std::string_view text);

/// These remove the first piece from `text` and return it, so that a long text needs no list of its pieces.
std::string_view take_until(std::string_view& text, char separator);
std::string_view take_line(std::string_view& text);
std::string_view take_word(std::string_view& text);

/// The whole of `text` as digits in `base`, with no sign or prefix.
std::optional<i64> parse_digits(std::string_view text, int base);

/// The whole of `text` as a number: decimal, or hexadecimal after "0x" or "$". It may have a minus sign.
std::optional<i64> parse_number(std::string_view text);

}  // namespace spritescope
