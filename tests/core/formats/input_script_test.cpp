#include "core/formats/input_script.hpp"

#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <random>

#include "tests/support/errors.hpp"

namespace spritescope::test {
namespace {

const std::vector<Control> script_controls{
    {"right"}, {"fire"}, {"key-1"}, {"colour", ControlKind::toggle, 1}, {"paddle-0", ControlKind::analogue, 128}};

std::string changes(std::string_view script) {
    std::string text;
    for (const InputChange& change : parse_input_script(script, script_controls, "in.txt")) {
        text += fmt::format("{}{}:{}={}", text.empty() ? "" : " ", change.frame, script_controls[change.control].name,
                            change.value);
    }
    return text;
}

std::string script_refusal(std::string_view script) {
    return refusal_of([&] { changes(script); });
}

}  // namespace

TEST_CASE("a control is held for its frames") {
    CHECK(changes("").empty());
    CHECK(changes("format 1\n\n400 key-1 # start\n") == "400:key-1=1 401:key-1=0");
    CHECK(changes("300-320 right fire") == "300:right=1 300:fire=1 321:right=0 321:fire=0");
    CHECK(changes("format = 1\n").empty());
    CHECK(changes("500- right") == "500:right=1");
    CHECK(changes("20-30 fire\n10-22 fire\n31 fire") == "10:fire=1 32:fire=0");
}

TEST_CASE("a value stays until the next, or for its range") {
    CHECK(changes("10 paddle-0=7 colour=0") == "10:colour=0 10:paddle-0=7");
    CHECK(changes("10-19 paddle-0=$FF") == "10:paddle-0=255 20:paddle-0=128");
    CHECK(changes("1 paddle-0=7\n10-19 paddle-0=9") == "1:paddle-0=7 10:paddle-0=9 20:paddle-0=7");
    CHECK(changes("1- fire\n5 fire=0") == "1:fire=1 5:fire=0");
}

TEST_CASE("a script may be typed loosely") {
    for (const char* script :
         {"3 - 4\tRight, FIRE", "  3\u20134 right\u00A0fire  ", "3-4,right,fire,", "3 \u2013 4 right = 1 fire"}) {
        CHECK(changes(script) == "3:right=1 3:fire=1 5:right=0 5:fire=0");
    }
}

TEST_CASE("a fault in a script names the line and the value") {
    CHECK(script_refusal("\n1 fyre") ==
          "in.txt:2: no control is named \"fyre\" (did you mean fire?); the controls are right, fire, key-1, colour, "
          "paddle-0");
    CHECK(script_refusal("format 2") == "in.txt:1: format \"2\" is unknown; this version reads format 1");
    CHECK(script_refusal("1 fire\nformat 1") == "in.txt:2: \"format\" must come before the first press");
    CHECK(script_refusal("fire 1") == "in.txt:1: \"fire\" is not a frame or a range of frames, such as 300 or 300-320");
    CHECK(script_refusal("9-8 fire") == "in.txt:1: the range \"9-8\" ends before it starts");
    CHECK(script_refusal("1 paddle-0") == "in.txt:1: paddle-0 needs a value from 0 to 255, as in paddle-0=128");
    CHECK(script_refusal("1 paddle-0=256") == "in.txt:1: paddle-0 takes 0 to 255, not \"256\"");
    CHECK(script_refusal("1 fire=2") == "in.txt:1: fire takes 0 or 1, not \"2\"");
    CHECK_THAT(script_refusal("0 fire"), Catch::Contains("frames count from 1"));
    CHECK_THAT(script_refusal("1-4294967296 fire"), Catch::Contains("out of range"));
    CHECK_THAT(script_refusal("7"), Catch::StartsWith("in.txt:1: no control after \"7\""));
    CHECK_THAT(script_refusal("1,000 fire"), Catch::Contains("\"000\""));
    CHECK_THAT(refusal_of([] { parse_input_script("\nx", script_controls, "spec.toml", 10); }),
               Catch::StartsWith("spec.toml:11:"));
}

TEST_CASE("a button is down in just the frames that some line covers") {
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        std::string script;
        std::vector<int> expected(50);
        for (int line = 0; line < 5; ++line) {
            const unsigned first = 1 + random() % 40;
            const unsigned last = first + random() % 8;
            script += fmt::format("{}-{} fire\n", first, last);
            std::fill(&expected[first], &expected[last + 1], 1);
        }
        std::vector<int> held(50);
        for (const InputChange& change : parse_input_script(script, script_controls, "")) {
            std::fill(held.begin() + change.frame, held.end(), change.value);
        }
        REQUIRE(held == expected);
    }
}

}  // namespace spritescope::test
