#include <catch2/catch.hpp>

#include "machines/atari2600/television.hpp"
#include "tests/machines/atari2600/rig.hpp"
#include "tests/support/atari2600_scenes.hpp"

namespace spritescope::atari2600 {
namespace {

std::vector<std::byte> state_bytes(Machine& machine) {
    std::vector<std::byte> all;
    for (const StateBlock& block : machine.state()) all.insert(all.end(), block.bytes.begin(), block.bytes.end());
    return all;
}

}  // namespace

TEST_CASE("however a wild frame is paused or probed, it ends in the same state and picture") {
    const unsigned seed = GENERATE(range(100U, 116U));
    const auto plain = run_frames(test::wild_atari2600_kernel(seed), 2);
    const auto paused = plain->clone();
    const auto probed = plain->clone();
    plain->run(end_of_frame, nullptr);
    const Analysis analysis = probe_frame(*probed);
    bool stopped_on_each_step = true;
    for (const Step& step : analysis.probe.steps) {
        paused->run(step.clock, nullptr);
        stopped_on_each_step &= paused->pc() == step.pc && paused->now().clock == step.clock;
    }
    CHECK(stopped_on_each_step);
    CHECK(paused->run(end_of_frame, nullptr));
    for (Machine* other : {paused.get(), probed.get()}) {
        CHECK((state_bytes(*other) == state_bytes(*plain)));
        CHECK((other->video().frame().pixels == plain->video().frame().pixels));
    }
}

TEST_CASE("the bus keeps its last byte across a pause, even for an opcode fetch") {
    // From the TIA's unused address $0E comes the last byte on the bus: the jump's high byte, $08, which is PHP.
    const auto machine = run_frames(Kernel().emit({0x4C, 0x0E, 0x08}, 3).finish(), 1);
    while (machine->pc().address != 0x080E) machine->run(machine->now().clock + 1, nullptr);
    machine->run(machine->now().clock + 1, nullptr);
    CHECK(machine->pc().address == 0x080F);
}

TEST_CASE("the frames' length chooses the television standard, unless an option or the name does") {
    const auto [lines, name, option, tv] =
        GENERATE(table<int, std::string, std::optional<Tv>, Tv>({{262, "a.bin", {}, Tv::ntsc},
                                                                 {312, "a.bin", {}, Tv::pal},
                                                                 {312, "a.bin", Tv::ntsc, Tv::ntsc},
                                                                 {262, "a (PAL60).bin", {}, Tv::pal}}));
    Program program = Kernel().go_to(100).finish(lines);
    program.name = name;
    const auto machine = run_frames(program, 2, {.tv = option});
    const Frame& frame = machine->video().frame();
    CHECK(frame.raster.lines == lines);
    CHECK(frame.colours.data() == colours_of(tv).data());
    CHECK(frame.raster.clock_rate == (tv == Tv::pal ? 3'546'894 : 3'579'545));
    CHECK(frame.fault.empty());
}

TEST_CASE("hues are where the Programmer's Guide has them") {
    const auto is_grey = [](Rgb c) { return c.red == c.green && c.green == c.blue; };
    const auto strongest = [](Rgb c) {
        return c.red > std::max(c.green, c.blue) ? 'r' : (c.green > c.blue ? 'g' : 'b');
    };
    const auto ntsc = colours_of(Tv::ntsc);
    const auto pal = colours_of(Tv::pal);
    CHECK(ntsc[0] == Rgb{});
    CHECK((is_grey(ntsc[0x08]) && is_grey(pal[0x18]) && is_grey(pal[0xF8])));
    CHECK(std::string{strongest(ntsc[0x44]), strongest(ntsc[0xC4]), strongest(ntsc[0x84])} == "rgb");
    CHECK(std::string{strongest(pal[0x64]), strongest(pal[0x54]), strongest(pal[0xD4])} == "rgb");
}

TEST_CASE("a program that stops still ends its frames, says where, and leaves no stale picture") {
    const bool jams = GENERATE(true, false);
    Kernel kernel = open_kernel();
    kernel.emit({0xE6, 0x80, 0xA5, 0x80, 0xC9, 0x03, 0xD0, 0x07}, 13)
        .emit({0xA9, 0x44, 0x85, reg::colubk}, 0);  // in the third pass
    const u16 address = kernel.address();
    kernel.emit({static_cast<u8>(jams ? 0x02 : 0x4C), static_cast<u8>(address), static_cast<u8>(address >> 8)}, 0);
    const auto machine = run_frames(kernel.go_to(200).finish(), 3);
    CHECK(machine->video().frame().fault.empty());
    for (int i = 0; i < 2; ++i) CHECK(machine->run(end_of_frame, nullptr));
    const std::string& fault = machine->video().frame().fault;
    CHECK_THAT(fault, Catch::Contains(jams ? "jammed by opcode $02" : "no VSYNC"));
    CHECK(std::stoi(fault.substr(fault.rfind('$') + 1), nullptr, 16) == address);
    for (const int y : {0, 100, 400}) CHECK(pixels_of(*machine, y, 0x44).size() == 160);
}

TEST_CASE("a program that drives the controller ports is warned of what is missing") {
    CHECK(run_frames(Kernel().finish())->warnings().empty());
    const auto machine = run_frames(Kernel().emit({0xA9, 0x0C, 0x8D, 0x81, 0x02}, 6).finish());
    CHECK_THAT(machine->warnings().at(0), Catch::Contains("SaveKey"));
}

TEST_CASE("a listener gets the sound registers, then each write with its clock") {
    const auto machine = run_frames(Kernel().go_to(10).set_at(20, reg::audv1, 9).finish());
    std::vector<SoundWrite> log;
    machine->listen(&log);
    machine->run(end_of_frame, nullptr);
    REQUIRE(log.size() == 7);
    CHECK((log[5].port == 0x1A && log[5].value == 9));
    CHECK((log[6].port == 0x1A && log[6].clock == 10 * 228 + 60));
}

TEST_CASE("every editable field is where it says it is") {
    const auto machine = run_frames(test::random_atari2600_scene(GENERATE(1, 2, 3)));
    machine->run(100 * 228 + 150, nullptr);
    int editable = 0;
    for (const Register& entry : machine->video().registers()) {
        CAPTURE(entry.name);
        CHECK(entry.value == machine->peek(entry.location));
        for (const Field& field : entry.fields) {
            if (!field.stored) continue;
            ++editable;
            const auto [location, high, low] = *field.stored;
            CHECK(field.value == static_cast<int>(bits(machine->peek(location), high, low)));
            machine->poke(location, 0x55);
            CHECK(machine->peek(location) == 0x55);
            machine->poke(location, entry.value);
        }
    }
    CHECK(editable > 40);
}

TEST_CASE("the picture follows an edit of position and graphics") {
    const auto machine = run_frames(open_kernel().go_to(100).finish());
    machine->run(50 * 228, nullptr);
    machine->poke(machine->video().registers()[object::p0].location, 77);
    machine->poke({0, reg::grp0}, 0xA0);
    machine->run(end_of_frame, nullptr);
    CHECK(pixels_of(*machine, 49, Kernel::colup0).empty());
    CHECK(pixels_of(*machine, 50, Kernel::colup0) == std::vector{77, 79});
}

}  // namespace spritescope::atari2600
