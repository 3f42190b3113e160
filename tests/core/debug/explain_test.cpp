#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "core/base/error.hpp"
#include "core/debug/report.hpp"
#include "core/formats/text.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::test::toy {

TEST_CASE("a pixel names its winner, what it covers, and writes from many frames ago") {
    Session session = run(scene({{10, 4, 5}, {12, 4, 6}}), 500, Rewind::recent);
    session.set_symbols(Symbols::parse(bytes_of("start\tEQU 00000H\n"), "toy.sym", {}));
    const PixelExplanation explanation = explain_pixel(session, {12, 5});
    CHECK(explanation.sentence == "Pixel (12, 5) is sprite 0, in colour $05, over sprite 1 and paper.");
    const auto json = nlohmann::json::parse(to_json(session, explanation));
    CHECK(json["winner"] == "0");
    CHECK(json["beneath"] == nlohmann::json{"1", "paper"});
    const auto& colour = json["writes"].at(2);
    CHECK(colour["value"] == 5);
    CHECK(colour["pc"] == 6);
    CHECK(colour["symbol"] == "start+6");
    CHECK(colour["frame"] == 1);
    CHECK(colour["line"] == -2);
    CHECK(json["covered"][1]["preset"][0]["by"] == "power-on");

    session.seek(*explanation.layers[0].writes[2].moment);
    CHECK(session.machine().pc().address == 6);
    CHECK(disassemble(session, 0).text == "op0 start,x");
    CHECK_THROWS_AS(explain_pixel(session, {32, 0}), InputError);
}

TEST_CASE("a pixel mentions the sprite that was dropped there") {
    Session session = run(scene({{0, 4}, {8, 4}, {16, 4}}), 2);
    CHECK(explain_pixel(session, {16, 4}).absent ==
          std::vector<std::string>{"Sprite 2 has a dot here that is not drawn: the line is over its limit."});
}

TEST_CASE("a line lists its writes and decisions in beam order") {
    // Twenty instructions fill the two blank lines, so the next is on line 0.
    Code busy(19, {set, background_colour, 0});
    busy.push_back({set, colour_of(0), 9});
    Session session = run(scene({{3, 0}}, busy), 3);
    const LineExplanation line = explain_line(session, -1);
    CHECK(line.items.size() == 10);
    CHECK(line.items.back().sentence == "R2 = $09");
    CHECK(explain_line(session, 0).items.at(0).sentence == "sprite 0 at x = 3 draws 4 dots");
    CHECK_THROWS_AS(explain_line(session, 18), InputError);
}

TEST_CASE("a polling loop is one item of its line") {
    Session session = run({{read_flag, 0}, {jump, 0}}, 2);
    const LineExplanation line = explain_line(session, 3);
    REQUIRE(line.items.size() == 1);
    CHECK(line.items[0].sentence == "read R13 = $00, 5 times");
}

TEST_CASE("the report follows the published layout, and says who next read the flag") {
    Session session = run(scene({{10, 4}, {12, 4}, {20, 5}}, {{read_flag, 0}}), 3);
    const auto json = nlohmann::json::parse(report_json(session));
    CHECK(json["format"] == 1);
    CHECK(json["machine"] == "toy");
    CHECK(json["frame"] == 3);
    CHECK(json["sprites"][2]["state"] == "partial");
    CHECK(json["sprites"][2]["reasons"] == nlohmann::json{"line-limit"});
    CHECK(json["lines"][1] == R"({"y":5,"needed":3,"limit":2,"unit":"sprites","dropped":["2"],"blank":[]})"_json);
    const auto& pair = json["collisions"].at(0);
    CHECK(pair["pixels"] == 4);
    CHECK(pair["read"]["frame"] == 4);
    CHECK(pair["read"]["pc"] == 30);
    CHECK(session.position() == Moment{3, end_of_frame});
}

}  // namespace spritescope::test::toy
