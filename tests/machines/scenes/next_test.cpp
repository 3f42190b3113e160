#include <catch2/catch.hpp>

#include "tests/machines/scenes/stagecraft.hpp"

namespace spritescope::test {
namespace {

template <class PixelAt>
Art art_by(int width, int height, PixelAt pixel_at) {
    Image image{width, height, {}};
    for (int i = 0; i < width * height; ++i) image.pixels.push_back(pixel_at(i % width, i / width));
    return std::make_shared<const Image>(image);
}

/// 16 x 16, in `count` of the Next's colours from `first` on, in an order that depends on `seed`.
Art rainbow(int first, int count, int seed = 0) {
    return art_by(16, 16, [&](int x, int y) {
        const int i = y * 16 + x;
        const Rgb colour = rgb333_colours()[first + (i == 255 - seed ? i + 1 : i) % count];
        return Rgba{colour.red, colour.green, colour.blue, 255};
    });
}

scene::Scene grid_of(const std::vector<Art>& arts) {
    scene::Scene scene = scene_of({});
    for (int i = 0; i < std::ssize(arts); ++i) scene.sprites.push_back(sprite_at(arts[i], i % 16 * 16, i / 16 * 16));
    return scene;
}

}  // namespace

TEST_CASE("Next: art has 4-bit patterns up to 15 colours, and 8-bit ones beyond") {
    CHECK(show_faithfully("next", grid_of({rainbow(1, 15)})).build.cost.pattern_bytes.used == 128);
    CHECK(show_faithfully("next", grid_of({rainbow(1, 16)})).build.cost.pattern_bytes.used == 256);
    CHECK(show_faithfully("next", grid_of({rainbow(1, 15), rainbow(100, 240)})).build.cost.pattern_bytes.used == 384);
    const scene::Build crowded = compile_for("next", grid_of({rainbow(1, 200), rainbow(300, 200)}));
    CHECK(losses_of(crowded, 0) == Kinds{"colours"});
}

TEST_CASE("Next: mirrored, rotated and recoloured art shares one pattern") {
    const Art art = noise_of(16, 16, "RGB.", 1);
    std::vector<Art> arts;
    arts.reserve(9);
    for (unsigned way = 0; way < 8; ++way) {
        arts.push_back(art_by(16, 16, [&](int x, int y) {
            if (bit(way, 2)) std::swap(x, y);
            return art->at(bit(way, 0) ? 15 - x : x, bit(way, 1) ? 15 - y : y);
        }));
    }
    arts.push_back(noise_of(16, 16, "YCM.", 1));
    CHECK(show_faithfully("next", grid_of(arts)).build.cost.pattern_bytes.used == 128);
}

TEST_CASE("Next: large art is an anchor with relatives, or is scaled if that loses nothing") {
    CHECK(
        show_faithfully("next", scene_of({sprite_at(noise_of(64, 48, "RG.", 1), 9, 9)})).build.outcomes[0].technique ==
        "1 anchor and 11 relatives, 4-bit");
    CHECK(show_faithfully("next", scene_of({sprite_at(noise_of(256, 128, "RG.", 1), 0, 9)})).build.cost.sprites.used ==
          128);
    const Art small = noise_of(16, 16, "RGB", 2);
    const Art large = art_by(64, 64, [&](int x, int y) { return small->at(x / 4, y / 4); });
    CHECK(show_faithfully("next", scene_of({sprite_at(large, 9, 9)})).build.cost.sprites.used == 1);
    CHECK(losses_of(compile_for("next", scene_of({sprite_at(noise_of(256, 192, "RG", 1), 0, 0)})), 0) ==
          Kinds{"resolution"});
}

TEST_CASE("Next: the 65th 8-bit pattern and the 129th sprite are left out") {
    std::vector<Art> arts(65);
    for (int i = 0; i < std::ssize(arts); ++i) arts[i] = rainbow(1, 19, i);
    scene::Build build = compile_for("next", grid_of(arts));
    CHECK(scene::count_faithful(build) == 64);
    CHECK(losses_of(build, 64) == Kinds{"pattern-memory"});
    build = compile_for("next", grid_of(std::vector(129, arts[0])));
    CHECK(scene::count_faithful(build) == 128);
    CHECK(losses_of(build, 128) == Kinds{"out-of-sprites"});
}

TEST_CASE("Next: a line drops the sprites that the engine's time does not reach") {
    // Each sprite ahead of the row delays it by a clock. One phase in 17 steps over the cut-off window.
    const auto [ahead, shown] = GENERATE(table<int, int>({{0, 75}, {6, 106}, {7, 74}}));
    scene::Scene scene = scene_of({});
    const Art art = block_of("...............W", 1);
    for (int i = 0; i < ahead; ++i) scene.sprites.push_back(sprite_at(art, 2 * i, 0));
    for (int i = 0; i < 120; ++i) scene.sprites.push_back(sprite_at(art, 2 * i, 100));
    scene::Showing showing = show_on("next", scene);
    CHECK(scene::count_faithful(showing.build) == ahead + shown);
    for (int i = 0; i < std::ssize(scene.sprites); ++i) {
        CAPTURE(ahead, i);
        REQUIRE(losses_of(showing.build, i) ==
                (wrong_pixels(scene, showing, i, 0) > 0 ? Kinds{"dropped-lines"} : Kinds{}));
    }
}

}  // namespace spritescope::test
