// A sprite with no listed loss matches its art, and one with a listed loss does not.
#include <catch2/catch.hpp>

#include "machines/scenes/built_in.hpp"
#include "tests/machines/scenes/stagecraft.hpp"
#include "tests/machines/scenes/sweep.hpp"

namespace spritescope::test {
namespace {

/// Returns how many sprites it checked.
int check_faithful_sprites(const scene::Scene& scene, scene::Showing& showing, int frame) {
    int checked = 0;
    for (int sprite = 0; sprite < std::ssize(scene.sprites); ++sprite) {
        Kinds losses = losses_of(showing.build, sprite);
        // What is left on the stage must still be right.
        std::erase(losses, "clipped");
        if (!losses.empty()) continue;
        CAPTURE(sprite, frame, showing.build.outcomes[sprite].technique);
        REQUIRE(wrong_pixels(scene, showing, sprite, frame) == 0);
        ++checked;
    }
    REQUIRE(stray_pixels(scene, showing, frame % showing.build.cycle) == 0);
    return checked;
}

/// Near its start, and at even steps from there to beyond the end of its cycle.
void check_through_cycle(const scene::Scene& scene, scene::Showing& showing) {
    const int cycle = showing.build.cycle;
    const int lines = showing.session.frame().raster.lines;
    for (int frame = 0; frame < cycle + 3; ++frame) {
        if (frame < 3 || frame % 13 == 0 || frame >= cycle) check_faithful_sprites(scene, showing, frame);
        showing.session.run_frame();
        if (showing.session.machine().video().frame().raster.lines != lines)
            FAIL("frame " << frame << " is not steady");
    }
}

bool overlaps_another(const scene::Scene& scene, const scene::StageMap& map, int sprite) {
    const auto box_of = [&](const scene::Sprite& it) { return map.box(*it.art, it.position); };
    const Rect own = box_of(scene.sprites[sprite]);
    return std::ranges::count_if(scene.sprites, [&](const scene::Sprite& other) {
               const Rect box = box_of(other);
               return box.x < own.right() + 8 && own.x < box.right() + 8 && box.y < own.bottom() &&
                      own.y < box.bottom();
           }) > 1;
}

}  // namespace

TEST_CASE("In random still scenes, exactly the sprites without a loss match their art") {
    const auto [id, usual] = GENERATE(table<std::string, unsigned>({{"atari2600", 100}, {"msx2", 8}, {"next", 20}}));
    int faithful = 0;
    for (unsigned seed = 1; seed <= scene_count(usual); ++seed) {
        CAPTURE(id, seed);
        const scene::Scene scene = random_scene(seed, false);
        scene::Showing showing = show_on(id, scene);
        faithful += check_faithful_sprites(scene, showing, 0);
        // The mapper of a 3F cartridge can only be guessed, and the machine says so.
        const bool is_banked = id == "atari2600" && showing.build.program.bytes.size() > 4096;
        REQUIRE(showing.session.machine().warnings().size() == (is_banked ? 1 : 0));
        if (id == "atari2600") REQUIRE(showing.session.frame().raster.lines == 262);

        for (const scene::Loss& loss : showing.build.losses) {
            const bool is_clipped = std::ranges::count(losses_of(showing.build, loss.sprite), "clipped") > 0;
            if (is_clipped || overlaps_another(scene, showing.build.map, loss.sprite)) continue;
            CAPTURE(loss.sprite, loss.kind, loss.detail);
            REQUIRE(wrong_pixels(scene, showing, loss.sprite, 0) > 0);
        }
    }
    CHECK(faithful > static_cast<int>(scene_count(usual)));
}

TEST_CASE("In random moving scenes, the sprites without a loss match their art all through the cycle") {
    const auto [id, usual] = GENERATE(table<std::string, unsigned>({{"atari2600", 5}, {"msx2", 2}, {"next", 2}}));
    for (unsigned seed = 1; seed <= scene_count(usual); ++seed) {
        CAPTURE(id, seed);
        const scene::Scene scene = random_scene(seed, true);
        scene::Showing showing = show_on(id, scene);
        check_through_cycle(scene, showing);
    }
}

TEST_CASE("The built-in scenes are faithful where they say so, and wholly so on the Next") {
    REQUIRE(example_scenes().size() >= 4);
    for (const ExampleScene& example : example_scenes()) {
        const scene::Scene scene = open_scene("example:" + example.name);
        for (const std::string id : {"atari2600", "msx2", "next"}) {
            CAPTURE(example.name, id);
            scene::Showing showing = show_on(id, scene);
            const int faithful = check_faithful_sprites(scene, showing, 0);
            if (id == "next") CHECK(faithful == std::ssize(scene.sprites));
        }
    }
}

TEST_CASE("With flicker, each sprite shows in the share of frames that is reported") {
    struct Crowd {
        std::string id;
        int columns;
        int rows;
        double share;
    };
    // Two players; 8 sprites a line; 32 sprites; 128 sprites. The Atari's are too close together for copies.
    const Crowd crowd = GENERATE(Crowd{"atari2600", 3, 1, 2.0 / 3}, Crowd{"msx2", 12, 1, 8.0 / 12},
                                 Crowd{"msx2", 8, 8, 0.5}, Crowd{"next", 16, 10, 0.8});
    CAPTURE(crowd.id, crowd.columns, crowd.rows);
    scene::Scene scene = scene_of({}, true);
    const Art art = block_of("W.W", 4);
    for (int i = 0; i < crowd.columns * crowd.rows; ++i) {
        scene.sprites.push_back(sprite_at(art, 8 + i % crowd.columns * 8, 8 + i / crowd.columns * 18));
    }
    scene::Showing showing = show_on(crowd.id, scene);
    std::vector<int> frames_shown(scene.sprites.size());
    for (int frame = 0; frame < showing.build.cycle; ++frame, showing.session.run_frame()) {
        const Frame& shown = showing.session.frame();
        for (std::size_t i = 0; i < scene.sprites.size(); ++i) {
            frames_shown[i] += shown.at(showing.build.map.to_machine(scene.sprites[i].position)) != 0 ? 1 : 0;
        }
    }
    for (int i = 0; i < std::ssize(scene.sprites); ++i) {
        REQUIRE(losses_of(showing.build, i) == Kinds{"flicker"});
        REQUIRE(frames_shown[i] == Approx(crowd.share * showing.build.cycle));
        REQUIRE(showing.build.outcomes[i].share == Approx(crowd.share));
    }
}

}  // namespace spritescope::test
