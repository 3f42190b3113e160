#include "core/scene/motion.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "core/scene/rota.hpp"

namespace spritescope::scene {
namespace {

Sprite square_sprite(Point position, Velocity velocity) {
    return {{}, std::make_shared<const Image>(Image{16, 16, std::vector<Rgba>(256)}), position, velocity};
}

}  // namespace

TEST_CASE("A sprite comes back on the other side when its middle leaves the stage") {
    const Path path(square_sprite({240, 2}, {1, -2.5}));
    CHECK(path.at(0) == Point{240, 2});
    CHECK(path.at(1) == Point{241, -1});
    CHECK(path.at(4) == Point{244, -8});
    CHECK(path.at(5) == Point{245, 181});
    CHECK(path.at(7).x == 247);
    CHECK(path.at(8).x == -8);
    CHECK(Path(square_sprite({255, -100}, {1, 0})).at(0) == Point{255, -100});
}

TEST_CASE("A scene's motion repeats when every sprite's does") {
    const auto period = [](Velocity a, Velocity b) {
        return motion_period({.sprites = {square_sprite({}, a), square_sprite({}, b)}});
    };
    CHECK(period({}, {}) == 1);
    CHECK(period({2, 0}, {0, 3}) == 128);
    CHECK(period({-1, 0}, {0, 1}) == 768);
    CHECK(period({0.25, 0.25}, {}) == 3072);
}

TEST_CASE("On a narrow screen, what is whole on the stage stays whole and in order") {
    const StageMap map{{0, 37, 160, 192}, 64};
    CHECK(map.box({8, 8, {}}, {40, 80}) == Rect{25, 117, 8, 8});
    CHECK(map.box({8, 8, {}}, {248, 0}).x == 152);
    CHECK(map.box({8, 8, {}}, {251, 0}).x == 155);
    CHECK(map.box({8, 8, {}}, {-3, 0}).x == -3);
    for (int width = 1; width <= stage_width; ++width) {
        for (int x = 0, previous = 0; x + width <= stage_width; ++x) {
            const Rect box = map.box({width, 1, {}}, {x, 0});
            if (box.x < previous || box.right() > 160) FAIL(width << " wide at " << x);
            previous = box.x;
        }
    }
    for (int x = 0; x < 160; ++x) REQUIRE(map.to_machine(map.to_stage({x, 40})) == Point{x, 40});
}

TEST_CASE("In a rota each contested sprite leads once, and the others keep their places") {
    for (int count = 1; count <= 40; ++count) {
        std::vector<bool> contested(count + 2, true);
        contested.front() = contested.back() = false;
        const Rota rota(contested, 1);
        REQUIRE(rota.cycle() == count);
        std::set<int> leaders;
        for (int frame = 0; frame < count; ++frame) {
            const std::vector<int> queue = rota.queue(frame);
            REQUIRE(std::set(queue.begin(), queue.end()).size() == contested.size());
            REQUIRE(std::pair(queue.front(), queue.back()) == std::pair(0, count + 1));
            leaders.insert(queue[1]);
        }
        REQUIRE(std::ssize(leaders) == count);
        REQUIRE(Rota(contested, 768).cycle() % 768 == 0);
    }
}

}  // namespace spritescope::scene
