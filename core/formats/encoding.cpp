// The part of text.hpp that knows encodings.
#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <stdexcept>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

using namespace std::string_view_literals;

struct Encoding {
    const char* name;
    std::size_t unit;
    std::string_view byte_order_mark;
};

constexpr Encoding utf16_little{"UTF-16LE", 2, "\xFF\xFE"};
constexpr Encoding utf16_big{"UTF-16BE", 2, "\xFE\xFF"};
constexpr Encoding windows_1252{"WINDOWS-1252", 1, ""};
constexpr std::array wide_encodings{Encoding{"UTF-32LE", 4, "\xFF\xFE\0\0"sv},
                                    Encoding{"UTF-32BE", 4, "\0\0\xFE\xFF"sv}, utf16_little, utf16_big};
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr char dos_end_of_file = '\x1A';
constexpr std::size_t encoding_sample_size = 4096;

class Utf8Converter {
public:
    explicit Utf8Converter(const Encoding& from) : handle_(iconv_open("UTF-8", from.name)), unit_(from.unit) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
            throw std::runtime_error(fmt::format("the C library cannot convert {}", from.name));
        }
    }
    Utf8Converter(const Utf8Converter&) = delete;
    Utf8Converter& operator=(const Utf8Converter&) = delete;
    ~Utf8Converter() { iconv_close(handle_); }

    void append(std::string_view text, std::string& out) {
        std::array<char, 1024> buffer;
        while (!text.empty()) {
            char* from = const_cast<char*>(text.data());
            char* to = buffer.data();
            std::size_t left = text.size();
            std::size_t room = buffer.size();
            const bool bad = iconv(handle_, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
            out.append(buffer.data(), to);
            if (bad) out += "\uFFFD";
            text.remove_prefix(text.size() - left + (bad ? std::min(unit_, left) : 0));
        }
    }

private:
    iconv_t handle_;
    std::size_t unit_;
};

std::optional<Encoding> wide_encoding_of(std::string_view text) {
    for (const Encoding& encoding : wide_encodings) {
        if (text.starts_with(encoding.byte_order_mark)) return encoding;
    }
    // With no mark: in UTF-16 the high byte of every ASCII character is zero.
    const std::size_t units = std::min(text.size(), encoding_sample_size) / 2;
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t i = 0; i < units; ++i) {
        little += text[2 * i] != 0 && text[2 * i + 1] == 0;
        big += text[2 * i] == 0 && text[2 * i + 1] != 0;
    }
    if (std::max(little, big) * 3 <= units) return std::nullopt;
    return little > big ? utf16_little : utf16_big;
}

struct Character {
    char32_t code = 0;
    std::size_t length = 0;  ///< 0 if the bytes are not UTF-8
};

Character first_character(std::string_view text) {
    const u8 lead = text[0];
    if (lead < 0x80) return {lead, 1};
    const std::size_t length = std::countl_one(lead);
    if (length < 2 || length > 4 || length > text.size()) return {};
    char32_t code = lead & 0xFF >> length;
    for (const u8 next : text.substr(1, length - 1)) {
        if (std::countl_one(next) != 1) return {};
        code = code << 6 | bits(next, 5, 0);
    }
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < smallest[length] || code > 0x10FFFF || surrogate ? Character{} : Character{code, length};
}

/// Removes the valid UTF-8 that starts `text`, and returns it.
std::string_view take_utf8(std::string_view& text) {
    const std::string_view whole = text;
    while (!text.empty()) {
        const std::size_t length = first_character(text).length;
        if (length == 0) break;
        text.remove_prefix(length);
    }
    return whole.substr(0, whole.size() - text.size());
}

/// Legacy text is seldom valid UTF-8 by chance, so a line that mostly is has merely gained some stray bytes.
bool is_mostly_utf8(std::string_view line) {
    std::ptrdiff_t lead = 0;
    while (!line.empty()) {
        const std::size_t length = first_character(line).length;
        lead += length == 0 ? -1 : length > 1;
        line.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return lead >= 0;
}

void append_line(std::string_view line, std::optional<Utf8Converter>& legacy, std::string& out) {
    const bool mostly_utf8 = is_mostly_utf8(line);
    while (!line.empty()) {
        if (mostly_utf8) out += take_utf8(line);
        const std::string_view stray = mostly_utf8 ? line.substr(0, 1) : line;
        if (stray.empty()) return;
        if (!legacy) legacy.emplace(windows_1252);
        legacy->append(stray, out);
        line.remove_prefix(stray.size());
    }
}

/// Line ends and marks that turn the text's direction count, since they too would garble a message.
bool is_control(char32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

/// Removes the "\n", "\r\n" or "\r" that starts `text`. "\r\r\n" comes from converting a file twice.
void skip_line_end(std::string_view& text) {
    text.remove_prefix(text.starts_with("\r\r\n") ? 3 : text.starts_with("\r\n") ? 2 : 1);
}

/// Line by line, because a listing may join source files of both encodings.
std::string decode_narrow(std::string_view text) {
    while (text.ends_with(dos_end_of_file)) text.remove_suffix(1);
    std::optional<Utf8Converter> legacy;
    std::string out;
    out.reserve(text.size());
    while (!text.empty()) {
        while (text.starts_with(utf8_mark)) text.remove_prefix(utf8_mark.size());
        const std::string_view line(text.begin(),
                                    std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }));
        append_line(line, legacy, out);
        text.remove_prefix(line.size());
        if (text.empty()) break;
        skip_line_end(text);
        out += '\n';
    }
    return out;
}

}  // namespace

std::string decode_text(ByteView bytes) {
    const auto wide = wide_encoding_of(text_of(bytes));
    if (!wide) return decode_narrow(text_of(bytes));
    std::string narrow;
    Utf8Converter(*wide).append(text_of(bytes), narrow);
    return decode_narrow(narrow);
}

std::string read_text(const std::string& path) {
    return decode_text(read_file(path));
}

bool looks_like_text(ByteView bytes) {
    // Far enough to pass a cartridge's first bank, which may be filled with one printable byte.
    constexpr std::size_t sample_size = std::size_t{64} << 10;
    const std::string text = decode_text(bytes.first(std::min(bytes.size(), sample_size)));
    std::size_t ascii = 0;
    for (const u8 c : text) {
        if (c < ' ' && c != '\n' && c != '\t' && c != '\f') return false;
        ascii += c < 0x7F;
    }
    return ascii * 4 > text.size();
}

std::string printable(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const auto [code, length] = first_character(text);
        if (length == 0 || (length == 1 && is_control(code))) {
            out += fmt::format("\\x{:02X}", static_cast<u8>(text[0]));
        } else if (is_control(code)) {
            out += fmt::format("\\u{:04X}", static_cast<u32>(code));
        } else {
            out += text.substr(0, length);
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return out;
}

std::string quote(std::string_view text) {
    constexpr int most_characters = 60;
    std::size_t end = 0;
    for (int count = 0; count < most_characters && end < text.size(); ++count) {
        end += std::max<std::size_t>(first_character(text.substr(end)).length, 1);
    }
    return '"' + printable(text.substr(0, end)) + (end < text.size() ? "...\"" : "\"");
}

}  // namespace spritescope
