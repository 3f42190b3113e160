#include "machines/atari2600/riot.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "tests/machines/atari2600/rig.hpp"

namespace spritescope::atari2600 {
namespace {

/// The timer as the data sheet tells it, a cycle at a time.
struct CountingTimer {
    u8 value = 0;
    int interval = 1;
    int until_step = 1;
    bool flag = false;

    void tick() {
        const bool steps = --until_step == 0;
        if (steps) until_step = interval;
        if (steps || flag) flag |= value-- == 0;
    }
    void clear_flag() { flag = flag && value == 0xFF; }
};

}  // namespace

TEST_CASE("the timer agrees with one that counts every cycle") {
    std::mt19937 random(1);
    Riot riot;
    CountingTimer model;
    riot.write(0x294, 0, 0);
    int wrong = 0;
    for (i64 cycle = 1; cycle < 400'000; ++cycle) {
        model.tick();
        const unsigned roll = random() % 512;
        if (roll < 8) {
            if (riot.read(Riot::intim, cycle) != model.value) ++wrong;
            model.clear_flag();
        } else if (roll == 8) {
            const unsigned choice = random() % 4;
            const u8 count = random() % 16;
            riot.write(0x294 + choice, count, cycle);
            model.clear_flag();
            model = {count, std::array{1, 8, 64, 1024}[choice], 1, model.flag};
        } else if (bit(riot.read(Riot::timint, cycle), 7) != model.flag) {
            ++wrong;
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("a falling edge on PA7 sets a flag that reading TIMINT clears") {
    Riot riot;
    riot.set_pins(Riot::Port::a, 0x7F);
    CHECK(riot.read(Riot::timint, 1) == 0x40);
    CHECK(riot.read(Riot::timint, 2) == 0);
}

TEST_CASE("each control reaches its own pin") {
    const auto [name, address, idle, active] =
        GENERATE(table<std::string, int, int, int>({{"right", 0x280, 0xFF, 0x7F},
                                                    {"left", 0x280, 0xFF, 0xBF},
                                                    {"down", 0x280, 0xFF, 0xDF},
                                                    {"up", 0x280, 0xFF, 0xEF},
                                                    {"p2-right", 0x280, 0xFF, 0xF7},
                                                    {"p2-up", 0x280, 0xFF, 0xFE},
                                                    {"paddle-1-fire", 0x280, 0xFF, 0xBF},
                                                    {"reset", 0x282, 0x3F, 0x3E},
                                                    {"select", 0x282, 0x3F, 0x3D},
                                                    {"bw", 0x282, 0x3F, 0x37},
                                                    {"difficulty-0", 0x282, 0x3F, 0x7F},
                                                    {"difficulty-1", 0x282, 0x3F, 0xBF},
                                                    {"fire", 0x0C, 0x80, 0},
                                                    {"p2-fire", 0x0D, 0x80, 0}}));
    const auto machine = run_frames(Kernel().finish(), 1);
    machine->set_control(control_named(*machine, name), 1);
    CHECK(byte_at(*machine, address) == active);
    machine->set_control(control_named(*machine, name), 0);
    CHECK(byte_at(*machine, address) == idle);
}

TEST_CASE("a paddle charges sooner the further it is turned, and never while it is dumped or absent") {
    const auto [position, charged] =
        GENERATE(table<int, Bytes>({{0, {0, 0, 0}}, {1, {0, 0, 0}}, {180, {0, 0, 0x80}}, {255, {0, 0x80, 0x80}}}));
    Kernel kernel;
    kernel.set(reg::vblank, 0x82).go_to(10).read_at(3, 0x0A, 0x80).set(reg::vblank, 0);
    kernel.go_to(60).read_at(3, 0x0A, 0x81).go_to(160).read_at(3, 0x0A, 0x82);
    const auto machine = run_frames(kernel.finish());
    machine->set_control(control_named(*machine, "paddle-2"), position);
    machine->run(end_of_frame, nullptr);
    CHECK(Bytes{byte_at(*machine, 0x80), byte_at(*machine, 0x81), byte_at(*machine, 0x82)} == charged);
}

TEST_CASE("bit 6 of VBLANK holds a press of fire") {
    const auto machine = run_frames(Kernel().finish());
    machine->poke({0, reg::vblank}, 0x40);
    for (const u8 value : {1, 0}) machine->set_control(control_named(*machine, "fire"), value);
    CHECK(byte_at(*machine, 0x0C) == 0);
    machine->poke({0, reg::vblank}, 0);
    CHECK(byte_at(*machine, 0x0C) == 0x80);
}

}  // namespace spritescope::atari2600
