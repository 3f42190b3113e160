#include "core/formats/text.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>
#include <random>

#include "tests/core/formats/saved_text.hpp"

namespace spritescope::test {
namespace {

std::string decoded(std::string_view bytes) {
    return decode_text(bytes_of(bytes));
}

}  // namespace

TEST_CASE("text reads the same however it was saved") {
    const std::string text = "one\n\n\ttwo three\n";
    for (const std::string& saved : ways_to_save(text)) {
        CHECK(decoded(saved) == text);
        CHECK(looks_like_text(bytes_of(saved)));
    }
}

TEST_CASE("letters beyond ASCII survive each encoding") {
    using std::string_view_literals::operator""sv;
    CHECK(decoded("caf\xC3\xA9") == "caf\u00E9");
    CHECK(decoded("caf\xE9 \x80 \x93") == "caf\u00E9 \u20AC \u201C");
    CHECK(decoded("\xC3\xA9 \xE9 \xC3\xA9") == "\u00E9 \u00E9 \u00E9");
    CHECK(decoded("\xC9\x92 \xE9 \xE8") == "\u00C9\u2019 \u00E9 \u00E8");
    CHECK(decoded("\xC3\xA9\n\xE9") == "\u00E9\n\u00E9");
    CHECK(decoded("\xFF\xFE\xE9\0\x3D\xD8\x7E\xDC"sv) == "\u00E9\U0001F47E");
    CHECK(decoded("\xFF\xFE\0\0\xE9\0\0\0"sv) == "\u00E9");
    CHECK(decoded("\xFF\xFE\x3D\xD8"
                  "a\0b"sv) == "\uFFFDa\uFFFD");
}

TEST_CASE("control characters and stray bytes are shown as escapes") {
    CHECK(printable("a\x1B[2J\n\x7F") == "a\\x1B[2J\\x0A\\x7F");
    CHECK(printable("\xE9 \xC0\x80 \xED\xA0\x80") == "\\xE9 \\xC0\\x80 \\xED\\xA0\\x80");
    CHECK(printable("\u009B \u2028") == "\\u009B \\u2028");
    CHECK(printable("caf\u00E9 100% ##") == "caf\u00E9 100% ##");
    CHECK(quote(std::string(59, 'a') + "\u00E9z") == '"' + std::string(59, 'a') + "\u00E9...\"");
}

TEST_CASE("any bytes decode to UTF-8 that a JSON writer accepts") {
    std::mt19937 random(1);
    const std::string awkward("a\0\r\n\x1A\x80\xA0\xBB\xBF\xC2\xD8\xDC\xE0\xED\xEF\xF0\xF4\xFE\xFF", 19);
    for (int round = 0; round < 2000; ++round) {
        std::string bytes(random() % 12, ' ');
        for (char& c : bytes) c = awkward[random() % awkward.size()];
        CAPTURE(printable(bytes));
        REQUIRE_NOTHROW(nlohmann::json(decoded(bytes)).dump());
        REQUIRE_NOTHROW(nlohmann::json(printable(bytes)).dump());
        REQUIRE(decoded(bytes).find('\r') == std::string::npos);
    }
}

TEST_CASE("code and data are not text") {
    CHECK_FALSE(looks_like_text(Bytes(4096, 0xFF)));
    CHECK_FALSE(looks_like_text(Bytes(4096, 0x00)));
    CHECK_FALSE(looks_like_text(Bytes{'A', 'B', 0x10, 0x40, 0, 0, 0, 0}));
    Bytes filled(8192, 'U');
    filled[8188] = 0;
    CHECK_FALSE(looks_like_text(filled));
}

TEST_CASE("text splits into lines and words") {
    using Views = std::vector<std::string_view>;
    CHECK(split_lines("a\n\nb\n") == Views{"a", "", "b"});
    CHECK(split_words(" a\tb\u00A0c\u3000") == Views{"a", "b", "c"});
    CHECK(trim("\u00A0 \u00E0 \n") == "\u00E0");
}

TEST_CASE("a number is the whole text or nothing") {
    CHECK(parse_number("010") == 10);
    CHECK(parse_number("$fF") == 255);
    CHECK(parse_number("-0X10") == -16);
    for (const char* bad : {"", "-", "$", "0x", "--1", "$-1", "1 ", "1.5", "12a", "99999999999999999999"}) {
        CHECK_FALSE(parse_number(bad));
    }
}

TEST_CASE("near names are slips and parts, the nearest first") {
    const std::vector<std::string> names{"left", "fire2", "fire", "key-space"};
    CHECK(near_names("Fyre", names) == std::vector<std::string>{"fire", "fire2"});
    CHECK(near_names("space", names) == std::vector<std::string>{"key-space"});
    CHECK(near_names("jump", names).empty());
}

}  // namespace spritescope::test
