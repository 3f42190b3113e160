#include <catch2/catch.hpp>

#include "core/debug/phrases.hpp"
#include "core/debug/statistics.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::test::toy {

TEST_CASE("a sprite over the limit is told who took the places") {
    Session session = run(scene({{0, 4}, {8, 4, 0}, {16, 4}, {24, 5}}), 2);
    const Analysis& analysis = session.analysis();
    CHECK(analysis.sprites[0].state == SpriteState::shown);
    CHECK(analysis.sprites[2].state == SpriteState::hidden);
    CHECK(analysis.sprites[2].findings.at(0).sentence ==
          "Sprite 2 is hidden on lines 4 and 5: sprites 0 and 1 fill these lines (limit 2); sprite 1 is blank but "
          "takes a place. Spread them out.");
    CHECK(analysis.sprites[3].state == SpriteState::partial);
    CHECK(analysis.sprites[3].reasons() == std::vector{reason::line_limit});
    CHECK(analysis.sprites[1].findings.at(0).code == "no-ink");
    CHECK(analysis.sprites[1].remarks.size() == 1);

    REQUIRE(analysis.lines.size() == 3);
    CHECK(analysis.line(5)->dropped() == std::vector<ObjectId>{2, 3});
    CHECK(describe_load(analysis, *analysis.line(6)) == "Line 6 needs 1 of 2 sprites.");
    CHECK(analysis.line(7) == nullptr);
}

TEST_CASE("covering, the edges and the background's colour are found without the chip's help") {
    const auto [sprite, state, code] = GENERATE(table<Placing, SpriteState, std::string_view>({
        {{10, 4, 2}, SpriteState::hidden, reason::covered},
        {{12, 4, 2}, SpriteState::partial, reason::covered},
        {{30, 8, 2}, SpriteState::partial, reason::off_screen},
        {{40, 8, 2}, SpriteState::hidden, reason::off_screen},
        {{0, 15, 2}, SpriteState::partial, reason::off_screen},
        {{0, 16, 2}, SpriteState::hidden, reason::off_screen},
        {{0, 8, 7}, SpriteState::hidden, reason::same_colour},
    }));
    Session session = run(scene({{10, 4}, sprite}, {{set, background_colour, 7}}), 2);
    CHECK(session.analysis().sprites[1].state == state);
    CHECK(session.analysis().sprites[1].reasons() == std::vector{code});
}

TEST_CASE("pairs have their first pixel and size, and a reason if they raise no flag") {
    Session session = run(scene({{10, 4}, {12, 5}, {20, 10, 0}, {23, 10}}), 2);
    const std::vector<Collision>& pairs = session.analysis().collisions;
    REQUIRE(pairs.size() == 2);
    CHECK(pairs[0].sentence == "Sprites 0 and 1 collide at (12, 5), over 2 pixels.");
    CHECK(pairs[0].clock == 7 * 40);
    CHECK(!pairs[1].latched);
    CHECK(pairs[1].reason == "no-ink");
    CHECK(pairs[1].box == Rect{23, 10, 1, 2});
}

TEST_CASE("a flag raised outside the picture is marked as unseen") {
    Session session = run(scene({{40, 4}, {41, 4}}), 2);
    const Collision& pair = session.analysis().collisions.at(0);
    CHECK(pair.latched);
    CHECK(!pair.visible);
    CHECK(pair.reason == reason::off_screen);
}

TEST_CASE("hiding a sprite changes the picture but not the verdict") {
    Session session = run(scene({{10, 4, 5}}), 2);
    CHECK(session.frame().at({10, 4}) == 5);
    session.set_view({.hidden = {0}});
    CHECK(session.frame().at({10, 4}) == 0);
    CHECK(session.analysis().sprites[0].state == SpriteState::shown);
    CHECK(session.analysis().picture(0).pixels == std::vector<Colour>(8, 5));
}

TEST_CASE("statistics count the frames in which a sprite was lost") {
    // Sprite 2 moves down a line a frame, through the full lines 4 and 5: at y = 3, 4 and 5 it loses a line.
    Session session = run(scene({{0, 4}, {8, 4}, {16, 0}}, {{add, y_of(2), 1}}), 1);
    Statistics statistics;
    for (int frame = 0; frame < 10; ++frame) {
        session.run_frame(true);
        statistics.add(session.analysis());
    }
    CHECK(statistics.sprites[2].frames_used == 10);
    CHECK(statistics.sprites[2].frames_lost == 3);
    CHECK(statistics.sprites[0].frames_lost == 0);
    const Statistics::Line worst = statistics.worst_lines(1).at(0);
    CHECK(worst.worst.y == 4);
    CHECK(worst.worst.needed == 3);
    CHECK(worst.overloaded_frames == 2);
}

TEST_CASE("lists of numbers read as ranges") {
    CHECK(lines_phrase({4}) == "line 4");
    CHECK(lines_phrase({-3, -2, -1, 5, 6, 8, 9, 10}) == "lines -3 to -1, 5, 6 and 8-10");
}

}  // namespace spritescope::test::toy
