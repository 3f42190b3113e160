#include <catch2/catch.hpp>
#include <numeric>
#include <random>

#include "machines/msx2/scene/or_palette.hpp"
#include "tests/machines/scenes/stagecraft.hpp"

namespace spritescope::test {

TEST_CASE("MSX2: a second layer gives a line two colours, and with CC three") {
    const scene::Scene scene =
        scene_of({sprite_at(art_from({"RRRR", "GGGG"}), 10, 10), sprite_at(block_of("RGRG", 2), 10, 40),
                  sprite_at(art_from({"RGBR", "RGWW", "YCM1", "BWW2"}), 10, 70),
                  sprite_at(art_from({"RGBR", "RGWW", "BWW2"}), -1, 100)});
    scene::Showing showing = show_on("msx2", scene);
    const std::vector<Kinds> losses{{}, {}, {"colours"}, {"clipped"}};
    for (int i = 0; i < 4; ++i) {
        CHECK(losses_of(showing.build, i) == losses[i]);
        CHECK(showing.build.outcomes[i].hardware.size() == (i == 0 ? 1 : 2));
        CHECK((wrong_pixels(scene, showing, i, 0) > 0) == (i == 2));
    }
}

TEST_CASE("MSX2: an overlap with a CC layer alone raises no flag") {
    // Of any three colours on a line, one is drawn by the CC layer alone.
    scene::Scene scene = scene_of({sprite_at(art_from({"R.G.B"}), 10, 10)});
    for (const int x : {10, 12, 14}) scene.sprites.push_back(sprite_at(art_from({"W"}), x, 10));
    scene::Showing showing = show_faithfully("msx2", scene);
    const std::vector<scene::Overlap> overlaps = scene::overlaps(scene, showing);
    CHECK(overlaps.size() == 3);
    CHECK(std::ranges::count(overlaps, true, &scene::Overlap::latched) == 2);
}

TEST_CASE("MSX2: a palette is found for ORs that some numbering satisfies") {
    std::mt19937 random(1);
    for (int round = 0; round < 20; ++round) {
        std::vector<Colour> hidden(16);
        std::iota(hidden.begin(), hidden.end(), 0);
        std::shuffle(hidden.begin() + 1, hidden.end(), random);
        const auto triple_of = [](std::span<const Colour> palette, unsigned a, unsigned b) {
            msx2::ColourTriple triple{palette[a], palette[b], palette[a | b]};
            std::ranges::sort(triple);
            return triple;
        };
        std::map<msx2::ColourTriple, int> triples;
        while (triples.size() < 8) {
            const unsigned a = 1 + random() % 15;
            const unsigned b = 1 + random() % 15;
            if ((a | b) != a && (a | b) != b) triples[triple_of(hidden, a, b)] = 8 + static_cast<int>(random() % 40);
        }
        std::ranges::sort(hidden);
        const msx2::SpritePalette palette = msx2::arrange_palette(std::span(hidden).subspan(1), triples);
        for (unsigned pair = 0; pair < 256; ++pair) triples.erase(triple_of(palette, pair / 16, pair % 16));
        CAPTURE(round);
        CHECK(triples.empty());
    }
}

TEST_CASE("MSX2: the ninth sprite of a line loses that line, and the 33rd is left out") {
    scene::Scene scene = scene_of({});
    const Art art = block_of("W.WW", 8);
    for (int i = 0; i < 8; ++i) scene.sprites.push_back(sprite_at(art, i * 20, 20));
    scene.sprites.push_back(sprite_at(art, 200, 25));
    // Rows that touch are no trouble, as art this small gets 8 x 8 sprites.
    for (int i = 0; i < 24; ++i) scene.sprites.push_back(sprite_at(art, i % 8 * 20, 100 + i / 8 * 8));
    scene::Showing showing = show_on("msx2", scene);
    REQUIRE(showing.build.losses.size() == 2);
    CHECK(losses_of(showing.build, 8) == Kinds{"dropped-lines"});
    CHECK_THAT(showing.build.losses[0].detail, Catch::Contains("lines 25-27"));
    CHECK(wrong_pixels(scene, showing, 8, 0) == 3 * 3);
    CHECK(losses_of(showing.build, 32) == Kinds{"out-of-sprites"});
    CHECK(showing.build.cost.worst_line.used == 9);
    CHECK(showing.build.cost.pattern_bytes.used == 8);
}

TEST_CASE("MSX2: large art is tiled, as far as the table goes") {
    const scene::Build build =
        show_faithfully("msx2", scene_of({sprite_at(block_of(std::string(128, 'C'), 64), 30, 30)})).build;
    CHECK(build.cost.sprites.used == 32);
    CHECK(build.cost.pattern_bytes.used == 32);
    const scene::Scene larger = scene_of({sprite_at(block_of(std::string(128, 'C'), 65), 30, 30)});
    CHECK(losses_of(compile_for("msx2", larger), 0) == Kinds{"out-of-sprites"});
}

TEST_CASE("MSX2: with flicker, patterns can run out") {
    scene::Scene scene = scene_of({}, true);
    for (unsigned seed = 0; seed < 33; ++seed) scene.sprites.push_back(sprite_at(noise_of(32, 16, "W.", seed), 0, 0));
    const scene::Build build = compile_for("msx2", scene);
    CHECK(losses_of(build, 32) == Kinds{"pattern-memory"});
    CHECK(build.cost.pattern_bytes.used == 2048);
}

}  // namespace spritescope::test
