#include "core/formats/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>
#include <numeric>
#include <utility>

namespace spritescope {
namespace {

/// No-break, zero-width and ideographic spaces, which come with pasted text and cannot be told from the others.
constexpr std::array<std::string_view, 4> wide_blanks{"\u00A0", "\u202F", "\u200B", "\u3000"};

bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

std::size_t leading_blank(std::string_view text) {
    if (text.empty()) return 0;
    if (static_cast<u8>(text.front()) < 0x80) return is_blank(text.front()) ? 1 : 0;
    const auto* blank = std::ranges::find_if(wide_blanks, [&](auto wide) { return text.starts_with(wide); });
    return blank == wide_blanks.end() ? 0 : blank->size();
}

std::size_t trailing_blank(std::string_view text) {
    if (text.empty()) return 0;
    if (static_cast<u8>(text.back()) < 0x80) return is_blank(text.back()) ? 1 : 0;
    const auto* blank = std::ranges::find_if(wide_blanks, [&](auto wide) { return text.ends_with(wide); });
    return blank == wide_blanks.end() ? 0 : blank->size();
}

void skip_blanks(std::string_view& text) {
    while (const std::size_t length = leading_blank(text)) text.remove_prefix(length);
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 0; i < b.size(); ++i) {
            const std::size_t best = std::min({diagonal + (letter != b[i]), row[i] + 1, row[i + 1] + 1});
            diagonal = std::exchange(row[i + 1], best);
        }
    }
    return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
    skip_blanks(text);
    while (const std::size_t length = trailing_blank(text)) text.remove_suffix(length);
    return text;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    }
    return lower;
}

std::string join(std::span<const std::string> items, std::string_view separator) {
    std::string text;
    for (const std::string& item : items) {
        if (&item != items.data()) text += separator;
        text += item;
    }
    return text;
}

std::vector<std::string> near_names(std::string_view word, std::span<const std::string> names) {
    constexpr std::size_t most_names = 3;
    constexpr std::size_t longest_word = 100;
    const std::string wanted = lower_case(word.substr(0, longest_word));
    const std::size_t most_slips = std::min<std::size_t>(3, (wanted.size() + 2) / 3);
    std::vector<std::string> near;
    std::vector<std::vector<std::string>> by_slips(most_slips + 2);
    for (const std::string& name : names) {
        const std::string lower = lower_case(name);
        const std::size_t slips = std::min(edit_distance(wanted, lower), most_slips + 1);
        const bool part = wanted.size() >= 3 && lower.find(wanted) != std::string::npos;
        if (slips <= most_slips || part) by_slips[slips].push_back(name);
    }
    for (const auto& group : by_slips) near.insert(near.end(), group.begin(), group.end());
    near.resize(std::min(near.size(), most_names));
    return near;
}

std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view piece = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(piece.size() + 1, text.size()));
    return piece;
}

std::string_view take_line(std::string_view& text) {
    std::string_view line = take_until(text, '\n');
    if (line.ends_with('\r')) line.remove_suffix(1);
    return line;
}

std::string_view take_word(std::string_view& text) {
    skip_blanks(text);
    std::size_t length = 0;
    while (length < text.size() && leading_blank(text.substr(length)) == 0) ++length;
    const std::string_view word = text.substr(0, length);
    text.remove_prefix(length);
    return word;
}

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) lines.push_back(take_line(text));
    return lines;
}

std::vector<std::string_view> split_words(std::string_view text) {
    std::vector<std::string_view> words;
    for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
    return words;
}

std::optional<i64> parse_digits(std::string_view text, int base) {
    if (text.empty() || text.front() == '-') return std::nullopt;
    i64 value = 0;
    const char* end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, value, base);
    return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

std::optional<i64> parse_number(std::string_view text) {
    const bool negative = text.starts_with('-');
    if (negative) text.remove_prefix(1);
    const std::size_t prefix = text.starts_with('$') ? 1 : text.starts_with("0x") || text.starts_with("0X") ? 2 : 0;
    const auto value = parse_digits(text.substr(prefix), prefix > 0 ? 16 : 10);
    return value && negative ? -*value : value;
}

}  // namespace spritescope
