#include <catch2/catch.hpp>

#include "machines/next/memory/contention.hpp"
#include "machines/next/sound/ports.hpp"
#include "tests/machines/next/running.hpp"

namespace spritescope::test {
namespace {

/// IM 2, with every vector leading to a handler that does nothing.
NexBuilder with_idle_handler() {
    Bytes bank(0x201, 0xC0);
    bank[0xC0] = 0xFB;  // ei; reti
    bank[0xC1] = 0xED;
    bank[0xC2] = 0x4D;
    NexBuilder nex;
    nex.set_bank(0, bank);
    return nex.emit({0x3E, 0xC1, 0xED, 0x47, 0xED, 0x5E});
}

Probe second_frame_halted(NexBuilder& nex) {
    const u16 loop = nex.here();
    return probe_frame(*run_next(nex.emit({0xFB, 0x76}).jump(loop), 1));
}

void press(Machine& machine, const std::string& name) {
    const std::vector<Control>& controls = machine.info().controls;
    const auto found = std::ranges::find(controls, name, &Control::name);
    REQUIRE(found != controls.end());
    machine.set_control(static_cast<int>(found - controls.begin()), 1);
}

}  // namespace

TEST_CASE("each timing has the T-states of its machine, from the next frame") {
    const auto [type, sixty_hertz, t_states] = GENERATE(table<int, int, int>(
        {{0x90, 0, 69888}, {0xA0, 0, 70908}, {0xB0, 0, 70908}, {0xC0, 4, 71680}, {0xB0, 4, 228 * 264}}));
    NexBuilder nex;
    const auto machine = run_next(nex.nextreg(0x03, type).nextreg(0x05, sixty_hertz));
    CHECK(machine->video().frame().raster.length() == 8 * 70908);
    machine->run(end_of_frame, nullptr);
    CHECK(machine->video().frame().raster.length() == 8 * t_states);
}

TEST_CASE("--tv ntsc starts at 60 Hz") {
    CHECK(run_next(NexBuilder().stop().program(), 1, {.tv = Tv::ntsc})->video().frame().raster.lines == 264);
}

TEST_CASE("the line interrupt comes at the end of the line before, and the frame's on raster line 248") {
    NexBuilder nex = with_idle_handler();
    nex.nextreg(0xC0, 1).nextreg(0x23, 100).nextreg(0x22, 2);
    const std::vector<Event> taken = events_of(second_frame_halted(nex), EventKind::interrupt);
    REQUIRE(taken.size() == 2);
    const Raster raster = next::Timing{}.raster();
    CHECK(taken[0].label == std::string("line interrupt"));
    CHECK(raster.beam_at(taken[0].clock).y == 32 + 99);
    CHECK(raster.beam_at(taken[0].clock).x == Approx(276).margin(2));
    CHECK(taken[1].label == std::string("frame interrupt"));
    CHECK(raster.beam_at(taken[1].clock).y == 32 + 248);
}

TEST_CASE("a pulse is lost if it is missed, and a chained request waits") {
    const bool chained = GENERATE(false, true);
    NexBuilder nex = with_idle_handler();
    nex.nextreg(0xC0, chained ? 1 : 0).wait_for_line(250).emit({0xFB});
    CHECK(events_of(probe_frame(*run_next(nex, 0)), EventKind::interrupt).size() == (chained ? 1 : 0));
}

TEST_CASE("a CTC timer interrupts every prescaler times constant clocks, and clocks the next channel") {
    NexBuilder nex = with_idle_handler();
    nex.nextreg(0xC0, 1).nextreg(0x22, 4);
    nex.out(0x193B, 0xC5).out(0x193B, 3);   // a counter that interrupts
    nex.out(0x183B, 0x25).out(0x183B, 50);  // a silent timer, at 256 clocks a count
    const std::vector<Event> taken = events_of(second_frame_halted(nex), EventKind::interrupt);
    REQUIRE(taken.size() >= 14);
    CHECK(taken[10].clock - taken[0].clock == Approx(10 * 3 * 50 * 256).margin(5));
}

TEST_CASE("a DMA burst leaves the CPU running, and a continuous transfer does not") {
    const bool burst = GENERATE(false, true);
    NexBuilder nex;
    nex.send(0x6B,
             {0x7D, 0, 0x80, 100, 0, 0x14, 0x68, 0x22, 55, static_cast<u8>(burst ? 0xCD : 0xAD), 0xDF, 0, 0xCF, 0x87});
    const auto machine = run_next(nex, 0);
    std::vector<SoundWrite> sound;
    machine->listen(&sound);
    sound.clear();
    const Probe probe = probe_frame(*machine);
    std::erase_if(sound, [](const SoundWrite& each) { return each.port != next::sound_port::dac; });

    REQUIRE(sound.size() == 100);
    // The prescaler counts at 875 kHz, which is 32 clocks.
    CHECK(sound[99].clock - sound[0].clock == Approx(99 * 55 * 32).epsilon(0.01));
    const auto during = [&](const Step& step) { return step.clock > sound[0].clock && step.clock < sound[99].clock; };
    CHECK(std::ranges::any_of(probe.steps, during) == burst);
    CHECK(events_of(probe, EventKind::busy).size() >= (burst ? 100 : 1));
}

// The counts are those of a logic simulation of the core's VHDL, running the same instructions.
TEST_CASE("the DMA takes as long as the design's, by the CTC") {
    const auto [length, port_b, count] =
        GENERATE(table<int, Bytes, int>({{300, {0x28}, 120}, {20, {0x68, 0x22, 4}, 66}}));
    Bytes transfer{0xC3, 0x7D, 0, 0x80, static_cast<u8>(length), static_cast<u8>(length >> 8), 0x14};
    std::ranges::copy(port_b, std::back_inserter(transfer));
    std::ranges::copy(Bytes{0xAD, 0x5B, 0, 0x82, 0xCF, 0x87}, std::back_inserter(transfer));
    NexBuilder nex;
    const int address = nex.data(transfer);
    nex.out(0x183B, 0x07).out(0x183B, 0);
    nex.emit({0x21, address, address >> 8, 0x01, 0x6B, static_cast<int>(transfer.size()), 0xED, 0xB3});  // otir
    CHECK(kept(*run_next(nex.in(0x183B).keep_a()), 1)[0] == Approx(count).margin(1));
}

TEST_CASE("a DMA that never ends does not stop the frames") {
    NexBuilder nex;
    nex.send(0x6B, {0x7D, 0, 0x80, 0, 0, 0x14, 0x28, 0xAD, 0x6B, 0, 0xA2, 0xCF, 0x87});
    CHECK(run_next(nex, 2)->now().frame == 3);
}

TEST_CASE("keys and joysticks reach their ports") {
    NexBuilder nex;
    nex.in(0xFBFE).keep_a().in(0xFEFE).keep_a().in(0xEFFE).keep_a().in(0x1F).keep_a().in(0x37).keep_a();
    nex.read_nextreg(0xB0).keep_a().nextreg(0x05, 0x80).in(0xEFFE).keep_a();
    const auto machine = run_next(nex, 0);
    for (const char* name : {"key-e", "key-left", "up", "fire", "p2-right"}) press(*machine, name);
    machine->run(end_of_frame, nullptr);
    // E; Caps Shift for the cursor key; the second stick's 7; up and fire; no second Kempston; left; cursor 7 and 0.
    CHECK(kept(*machine, 7) == std::vector{0xBB, 0xBE, 0xB7, 0x18, 0xFF, 0x02, 0xB6});
}

TEST_CASE("contention follows the Spectrums' patterns") {
    const auto pattern = [](next::TimingModel model) {
        const next::Timing timing = next::Timing::of(model, false);
        std::vector<int> t_states;
        for (int x = 24; x < 40; x += 2)
            t_states.push_back(contention_delay(timing.raster().clock_at({x, 32}), timing) / 8);
        return t_states;
    };
    CHECK(pattern(next::TimingModel::zx48) == std::vector{6, 5, 4, 3, 2, 1, 0, 0});
    CHECK(pattern(next::TimingModel::plus3) == std::vector{7, 6, 5, 4, 3, 2, 1, 0});
}

TEST_CASE("contention slows only the 3.5 MHz CPU, and only when register $08 allows it") {
    const auto instructions = [](int speed, int peripheral_3) {
        NexBuilder nex;
        nex.set_bank(5, {0x18, 0xFE});
        nex.nextreg(0x07, speed).nextreg(0x08, peripheral_3).jump(0x4000);
        return probe_frame(*run_next(nex, 1)).steps.size();
    };
    CHECK(instructions(0, 0x40) == 70908 / 12);
    CHECK(instructions(0, 0x00) < 70908 / 12 - 500);
    CHECK(instructions(1, 0x00) == 2 * 70908 / 12);
}

TEST_CASE("each AY keeps its own registers") {
    NexBuilder nex;
    nex.out(0xFFFD, 2).out(0xBFFD, 11).out(0xFFFD, 0xFE).out(0xFFFD, 2).out(0xBFFD, 22).in(0xFFFD).keep_a();
    CHECK(kept(*run_next(nex.out(0xFFFD, 0xFF).in(0xFFFD).keep_a()), 2) == std::vector{22, 11});
}

TEST_CASE("hardware that is not emulated is named, once") {
    NexBuilder nex;
    const auto machine = run_next(nex.in(0xFBDF).in(0xFFDF).out(0x133B, 1).nextreg(0x02, 1).nextreg(0x7F, 9));
    CHECK(machine->warnings().size() == 3);
    CHECK_THAT(warnings_of(*machine), Catch::Contains("mouse") && Catch::Contains("UART") && Catch::Contains("reset"));
    CHECK(machine->peek({0, 0x7F}) == 0xFF);
}

}  // namespace spritescope::test
