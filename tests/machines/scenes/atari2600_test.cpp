#include <catch2/catch.hpp>

#include "tests/machines/scenes/stagecraft.hpp"

namespace spritescope::test {
namespace {

/// Sprites at these x on the Atari's screen, on one line.
scene::Scene atari_row(const Art& art, const std::vector<int>& columns) {
    scene::Scene scene = scene_of({});
    for (const int x : columns) scene.sprites.push_back(sprite_at(art, (x * 8 + 4) / 5, 50));
    return scene;
}

}  // namespace

TEST_CASE("Atari: every object reaches every position, at every size") {
    const std::string row =
        GENERATE("W.WWW..W", "WW..WWWW..WW..WW", "WWWW....WWWW....WWWWWWWW....WWWW", "WW", "WWWWWWWW");
    const Art art = block_of(row, 2);
    const Art other = block_of("W.W", 5);
    for (int first = 0; first + art->width <= 256; first += 32) {
        scene::Scene scene = scene_of({});
        for (int x = first; x < first + 32 && x + art->width <= 256; ++x) {
            const int y = (x - first) * 6;
            // Two others take the players where a missile or the ball will do.
            if (row.find('.') == std::string::npos && x >= 8 && x < 224) {
                for (const int apart : {60, 97}) scene.sprites.push_back(sprite_at(other, (x + apart) % 250, y));
            }
            scene.sprites.push_back(sprite_at(art, x, y));
        }
        CAPTURE(row, first);
        show_faithfully("atari2600", scene);
    }
}

TEST_CASE("Atari: the ball and the missiles are not disturbed by the players' HMOVEs, even near the sides") {
    const int width = GENERATE(1, 2, 4, 8);
    const Art bar = block_of(std::string(width, 'W'), 24);
    const Art speck = art_from({"W.W"});
    int checked = 0;
    for (int inset = 0; inset < 12; ++inset) {
        scene::Scene scene = atari_row(bar, {inset, 160 - width - inset});
        for (int row = 0; row < 12; ++row) {
            for (const int x : {60, 130}) scene.sprites.push_back(sprite_at(speck, x + 3 * row, 50 + 2 * row));
        }
        scene::Showing showing = show_on("atari2600", scene);
        for (const int sprite : {0, 1}) {
            if (!losses_of(showing.build, sprite).empty()) continue;
            CAPTURE(width, inset, sprite);
            CHECK(wrong_pixels(scene, showing, sprite, 0) == 0);
            ++checked;
        }
    }
    CHECK(checked >= 14);
}

TEST_CASE("Atari: equal sprites are copies where NUSIZ puts them") {
    const Art art = block_of("W.WW.W.W", 6);
    const auto columns =
        GENERATE(values<std::vector<int>>({{10, 26, 42, 58, 74, 90}, {74, 10, 42, 100, 116}, {0, 64, 120, 152}}));
    CHECK(show_faithfully("atari2600", atari_row(art, columns)).build.cost.sprites.used == 2);

    const scene::Build near_miss = compile_for("atari2600", atari_row(art, {10, 100, 28, 60}));
    CHECK(losses_of(near_miss, 2) == Kinds{"position"});
    CHECK(losses_of(near_miss, 3) == Kinds{"out-of-sprites"});
}

TEST_CASE("Atari: both players give a sprite 16 bits or two colours, unless another needs one") {
    const std::string row = GENERATE("R.RR.R.RG.GG.G.G", "RGRG.GRR");
    scene::Scene scene = scene_of({sprite_at(block_of(row, 8), 40, 40)});
    CHECK(show_faithfully("atari2600", scene).build.outcomes[0].hardware == Kinds{"P0", "P1"});
    scene.sprites.push_back(sprite_at(block_of("W.W", 8), 140, 40));
    const scene::Build shared = compile_for("atari2600", scene);
    CHECK(losses_of(shared, 0) == (row.size() == 16 ? Kinds{"colours", "resolution"} : Kinds{"colours"}));
    CHECK(losses_of(shared, 1).empty());
}

TEST_CASE("Atari: the players are shared out so that all fit, whatever the order of the scene") {
    const Art art = block_of("W.W", 12);
    show_faithfully("atari2600", scene_of({sprite_at(art, 10, 0), sprite_at(art, 60, 30), sprite_at(art, 110, 10),
                                           sprite_at(art, 160, 20)}));
    // Sprites that touch need no time to move if they are in a column.
    show_faithfully("atari2600", scene_of({sprite_at(art, 10, 0), sprite_at(art, 90, 0), sprite_at(art, 90, 12),
                                           sprite_at(art, 10, 12)}));
}

TEST_CASE("Atari: a sprite that overlaps two others by a few lines loses those, and one more") {
    const Art art = block_of("W.W", 20);
    const scene::Build build =
        compile_for("atari2600", scene_of({sprite_at(art, 10, 10), sprite_at(art, 90, 10), sprite_at(art, 200, 27)}));
    REQUIRE(build.losses.size() == 1);
    CHECK(build.losses[0].kind == "dropped-lines");
    CHECK_THAT(build.losses[0].detail, Catch::Contains("lines 27-30"));
    CHECK(build.cost.worst_line.used == 3);
}

TEST_CASE("Atari: sprites that the narrow screen pushes together are listed") {
    const scene::Build build = compile_for(
        "atari2600", scene_of({sprite_at(block_of("RRRRRR.R", 4), 40, 9), sprite_at(block_of("GGGGGG.G", 4), 48, 9)}));
    CHECK(losses_of(build, 0).empty());
    CHECK(losses_of(build, 1) == Kinds{"position"});
}

TEST_CASE("Atari: art that squeezing wipes out is listed") {
    const scene::Scene scene = scene_of({sprite_at(art_from({"W" + std::string(255, '.')}), 0, 9)});
    CHECK(losses_of(compile_for("atari2600", scene), 0) == Kinds{"resolution"});
}

TEST_CASE("Atari: a still scene is a plain 4K cartridge, and motion that outgrows 512K is listed") {
    scene::Scene scene = scene_of({sprite_at(block_of("W.W", 8), 10, 10)});
    CHECK(compile_for("atari2600", scene).program.bytes.size() == 4096);
    for (int i = 0; i < 40; ++i) {
        scene.sprites.push_back(
            sprite_at(art_from({"R.R", "G.G", "B.B", "W.W"}), i * 53 % 250, i * 4, {0.25 + i % 5, i % 7 - 3.25}));
    }
    scene::Showing showing = show_on("atari2600", scene);
    CHECK(showing.build.program.bytes.size() == 512 * 1024);
    CHECK_THAT(losses_of(showing.build, 1), Catch::VectorContains(std::string("motion")));
    CHECK_THAT(losses_of(showing.build, 0), !Catch::VectorContains(std::string("motion")));
    const std::vector<Colour> first = showing.session.frame().pixels;
    for (int frame = 0; frame < showing.build.cycle; ++frame) showing.session.run_frame();
    CHECK((showing.session.frame().pixels == first));
}

}  // namespace spritescope::test
