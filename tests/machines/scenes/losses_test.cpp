// The losses that all three machines have in common.
#include <catch2/catch.hpp>

#include "tests/machines/scenes/stagecraft.hpp"

namespace spritescope::test {
namespace {

Art row_of_paints(std::vector<Rgba> pixels) {
    return std::make_shared<const Image>(Image{static_cast<int>(pixels.size()), 1, std::move(pixels)});
}

}  // namespace

TEST_CASE("Small art in a pure colour loses nothing, wherever it is and however it moves") {
    const std::string id = GENERATE("atari2600", "msx2", "next");
    scene::Scene scene = scene_of({});
    for (const char paint : std::string("WRGBYCM")) {
        const int row = static_cast<int>(scene.sprites.size());
        const Art art = art_from({std::string(8, paint), "." + std::string(6, paint) + "."});
        scene.sprites.push_back(sprite_at(art, row * 248 / 6, row * 190 / 6, {row - 3.0, 0}));
    }
    CAPTURE(id);
    CHECK(show_faithfully(id, scene).build.notes.empty());
}

TEST_CASE("An empty scene shows its background") {
    const std::string id = GENERATE("atari2600", "msx2", "next");
    scene::Scene scene = scene_of({sprite_at(block_of("...", 3), 9, 9)});
    scene.background = {182, 146, 255};
    CHECK(show_faithfully(id, scene).build.cost.sprites.used == 0);
}

TEST_CASE("What no machine can show is listed on each") {
    const std::string id = GENERATE("atari2600", "msx2", "next");
    scene::Scene scene = scene_of({
        sprite_at(row_of_paints({{255, 255, 255, 200}}), 10, 10),
        sprite_at(row_of_paints({{255, 255, 255, 20}}), 10, 20),
        sprite_at(row_of_paints({{200, 20, 90, 255}}), 10, 30),
        sprite_at(row_of_paints({{255, 255, 255, 255}, {238, 238, 238, 255}}), 10, 40),
        sprite_at(block_of("WWWW", 4), 254, 50),
        sprite_at(block_of("WWWW", 4), 10, -100),
        sprite_at(block_of("WW..", 4), 254, 60),
        sprite_at(row_of_paints({{3, 3, 3, 255}}), 10, 70),
    });
    const scene::Build build = compile_for(id, scene);
    const std::vector<Kinds> expected{{"alpha"},   {"alpha"},   {"palette"}, {"palette"},
                                      {"clipped"}, {"clipped"}, {},          {"palette"}};
    for (int i = 0; i < std::ssize(expected); ++i) {
        CAPTURE(id, i);
        CHECK(losses_of(build, i) == expected[i]);
    }
    scene.background = {200, 20, 90};
    CHECK(compile_for(id, scene).notes.size() == 1);
}

TEST_CASE("Art with too many colours does not spoil simple art") {
    const std::string id = GENERATE("msx2", "next");
    Image gaudy{32, 32, {}};
    for (int i = 0; i < 32 * 32; ++i) {
        const Rgb colour = rgb333_colours()[i % 511];
        gaudy.pixels.push_back({colour.red, colour.green, colour.blue, 255});
    }
    const scene::Build build = compile_for(
        id, scene_of({sprite_at(std::make_shared<const Image>(gaudy), 10, 10), sprite_at(art_from({"W"}), 90, 90)}));
    CHECK(losses_of(build, 0) == Kinds{"colours"});
    CHECK(losses_of(build, 1).empty());
}

TEST_CASE("Earlier sprites are in front, and their overlap raises the flag") {
    const std::string id = GENERATE("atari2600", "msx2", "next");
    const scene::Scene scene =
        scene_of({sprite_at(block_of("RRR.R", 8), 40, 80), sprite_at(block_of("GG.GG", 8), 40, 84)});
    scene::Showing showing = show_faithfully(id, scene);
    const std::vector<scene::Overlap> overlaps = scene::overlaps(scene, showing);
    REQUIRE(overlaps.size() == 1);
    CHECK(std::tuple(overlaps[0].a, overlaps[0].b, overlaps[0].latched) == std::tuple(0, 1, true));
}

TEST_CASE("The largest scene runs, and every sprite that is not shown says why") {
    const std::string id = GENERATE("atari2600", "msx2", "next");
    const bool flicker = GENERATE(false, true);
    scene::Scene scene = scene_of({}, flicker);
    const Art dot = block_of("W", 2);
    for (int i = 0; i < scene::max_sprites; ++i) scene.sprites.push_back(sprite_at(dot, i * 37 % 256, i * 11 % 190));
    scene::Showing showing = show_on(id, scene);
    showing.session.run_frame();
    CAPTURE(id, flicker);
    CHECK(stray_pixels(scene, showing, 1) == 0);
    for (int i = 0; i < scene::max_sprites; ++i) {
        if (losses_of(showing.build, i).empty()) REQUIRE(wrong_pixels(scene, showing, i, 1) == 0);
    }
    if (id == "atari2600") CHECK(showing.session.frame().raster.lines == 262);
}

TEST_CASE("The players keep up with the frames at their heaviest") {
    const auto [id, count, tv] = GENERATE(
        table<std::string, int, Tv>({{"msx2", 32, Tv::ntsc}, {"msx2", 64, Tv::pal}, {"next", 1024, Tv::ntsc}}));
    scene::Scene scene = scene_of({}, true);
    const Art art = block_of("W.W", 4);
    for (int i = 0; i < count; ++i) scene.sprites.push_back(sprite_at(art, i * 37 % 256, i * 11 % 190, {2, 3}));
    const scene::Build build = compile_for(id, scene);
    Session session(machine_called(id), build.program, {.tv = tv}, Rewind::recent);
    for (FrameNumber frame = 0; frame < build.first_frame + 40; ++frame) session.run_frame();
    CHECK((session.frame().raster.frames_per_second() > 55) == (tv == Tv::ntsc));
    for (int frame = 0; frame < 20; ++frame) {
        const std::vector<Colour> before = session.frame().pixels;
        session.run_frame();
        CAPTURE(id, count, frame);
        REQUIRE((session.frame().pixels != before));
    }
}

}  // namespace spritescope::test
