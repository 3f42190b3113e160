// What must hold for every machine's synthesizer.
#include <catch2/catch.hpp>
#include <random>

#include "machines/catalog.hpp"
#include "tests/support/listening.hpp"

namespace spritescope {
namespace {

constexpr Raster fiftieth_of_a_second{.clock_rate = 10e6, .clocks_per_line = 1000, .lines = 200};

}  // namespace

TEST_CASE("A machine that writes nothing is silent") {
    for (const MachineType* type : machine_types()) {
        std::vector<i16> samples;
        type->make_synthesizer(test::listening_rate)->render({}, fiftieth_of_a_second, samples);
        CHECK(samples == std::vector<i16>(2 * test::listening_rate / 50));
    }
}

TEST_CASE("Any bytes, to any ports, at any times, give sound of the right length") {
    constexpr int frames = 25;
    std::mt19937 random(GENERATE(1, 2, 3));
    for (const MachineType* type : machine_types()) {
        const auto synthesizer = type->make_synthesizer(test::listening_rate);
        std::vector<i16> samples;
        for (int frame = 0; frame < frames; ++frame) {
            std::vector<SoundWrite> writes(400);
            for (SoundWrite& write : writes) {
                const Clock clock = static_cast<Clock>(random() % (fiftieth_of_a_second.length() + 2000)) - 1000;
                write = {clock, static_cast<u16>(random() >> (16 + random() % 14)), static_cast<u8>(random())};
            }
            if (frame % 5 != 0) std::ranges::stable_sort(writes, {}, &SoundWrite::clock);
            synthesizer->render(writes, fiftieth_of_a_second, samples);
        }
        CAPTURE(type->id);
        CHECK(samples.size() == 2 * frames * test::listening_rate / 50);
        CHECK(test::loudness(test::split_sides(samples).left) > 0.01);
    }
}

}  // namespace spritescope
