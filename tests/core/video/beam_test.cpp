#include "core/video/beam.hpp"

#include <catch2/catch.hpp>

namespace spritescope {

TEST_CASE("a clock and a beam position convert both ways, blanking included") {
    const Raster raster{.clocks_per_line = 40, .clocks_per_pixel = 4, .lines = 9, .origin_line = 2, .origin_clock = 10};
    CHECK(raster.clock_at({0, 0}) == 90);
    CHECK(raster.beam_at(89) == Point{-1, 0});
    CHECK(raster.beam_at(0) == Point{-3, -2});
    for (Clock clock = 0; clock < raster.length(); ++clock) {
        const Clock pixel_start = raster.clock_at(raster.beam_at(clock));
        REQUIRE((pixel_start <= clock && clock < pixel_start + raster.clocks_per_pixel));
    }
}

}  // namespace spritescope
