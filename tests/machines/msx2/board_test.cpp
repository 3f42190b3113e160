// The machine round the V9938: steps, interrupts, controls, sound, mappers and warnings.
#include <algorithm>

#include "machines/msx2/cartridge.hpp"
#include "machines/msx2/clock_chip.hpp"
#include "machines/msx2/sound/ports.hpp"
#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

TEST_CASE("a run to a step's clock stops before that instruction, across HALT and an interrupt") {
    Msx2Script script;
    const u16 loop = script.here();
    script.code({0xFB, 0x76});  // ei; halt
    const u16 store = script.here() + 2;
    script.store(0xC123, 7);
    script.jump(loop);
    const std::unique_ptr<Machine> machine = boot(script.program());
    const std::unique_ptr<Machine> replay = machine->clone();
    Probe probe;
    machine->run(end_of_frame, &probe);

    REQUIRE(probe.steps.size() > 20);
    for (const Step& step : probe.steps) {
        replay->run(step.clock, nullptr);
        REQUIRE(replay->now().clock == step.clock);
        REQUIRE(replay->pc() == step.pc);
    }
    CHECK(probe.steps.front().pc == CpuAddress{0x38, firmware_bank});
    CHECK(std::string(probe.events.front().label) == "frame interrupt");
    CHECK(machine->video().frame().raster.beam_at(probe.events.front().clock).y == 192);
    const auto event = std::ranges::find(probe.events, Location{cpu_memory, 0xC123}, &Event::location);
    REQUIRE(event != probe.events.end());
    CHECK(event->pc.address == store);
}

TEST_CASE("keys and joysticks are where the hardware has them") {
    Msx2Script script;
    for (const unsigned row : {2, 8}) {
        script.out(0xAA, row);
        script.keep_port(0xA9);
    }
    for (const unsigned port_b : {0x0F, 0x4F}) {
        script.out(0xA0, 15);
        script.out(0xA1, port_b);
        script.out(0xA0, 14);
        script.keep_port(0xA2);
    }
    const std::unique_ptr<Machine> machine = create(script.program(), {});
    const std::vector<Control>& controls = machine->info().controls;
    for (const char* name : {"key-a", "key-space", "key-right", "up", "fire2", "p2-left"}) {
        machine->set_control(static_cast<int>(std::ranges::find(controls, name, &Control::name) - controls.begin()), 1);
    }
    run_frames(*machine, 222);
    CHECK(results_of(*machine, 4) == std::vector{0xBF, 0x7E, 0x9E, 0xBB});
}

TEST_CASE("the SCC reads back, and its writes and the PSG's are logged") {
    Msx2Script script;
    script.store(0x9000, 0x3F);
    script.store(0x9805, 0x42);
    script.keep_memory(0x9905);
    script.out(0xA0, 8);
    script.out(0xA1, 15);
    const std::unique_ptr<Machine> machine = create(script.program(), {.mapper = "konami-scc"});
    run_frames(*machine, 219);
    std::vector<SoundWrite> log;
    machine->listen(&log);
    run_frames(*machine, 3);
    CHECK(results_of(*machine, 1) == std::vector{0x42});
    CHECK(log.end()[-2].port == sound_port::scc + 5);
    CHECK(log.back().port == sound_port::psg + 8);
    CHECK(log.back().value == 15);
}

TEST_CASE("each mapper switches the bank that its address selects") {
    const auto [mapper, address, value, shown_at, bank] = GENERATE(table<Mapper, u16, u8, u16, int>({
        {Mapper::konami, 0xA123, 9, 0xA000, 9},
        {Mapper::konami, 0x4000, 9, 0x4000, 0},
        {Mapper::konami_scc, 0x57FF, 9, 0x4000, 9},
        {Mapper::konami_scc, 0x7800, 9, 0x6000, 1},
        {Mapper::ascii8, 0x6800, 9, 0x6000, 9},
        {Mapper::ascii16, 0x77FF, 9, 0xA000, 9},
        {Mapper::ascii16, 0x6800, 9, 0x4000, 0},
        {Mapper::ascii16x, 0xB100, 9, 0x0000, 0x109},
        {Mapper::neo8, 0x5800, 9, 0x2000, 9},
        {Mapper::neo16, 0x7001, 1, 0x8000, 0x100},
    }));
    const u32 bank_size = info_of(mapper).bank_size;
    Bytes rom(std::size_t{bank_size} * (bank > 255 ? 300 : 16));
    rom[bank * bank_size + shown_at % bank_size] = 0x5A;
    Cartridge cartridge(std::move(rom), mapper);
    cartridge.write(address, value);
    CHECK(cartridge.bank_in(shown_at / window_size) == bank);
    CHECK(cartridge.window(shown_at / window_size)[0] == 0x5A);
}

TEST_CASE("the clock chip carries seconds into minutes") {
    ClockChip chip;
    for (int tenth = 0; tenth < 725; ++tenth) chip.pass(2'147'727);
    std::vector<int> digits;
    for (u8 number = 0; number < 4; ++number) {
        chip.select(number);
        digits.push_back(chip.read() % 16);
    }
    CHECK(digits == std::vector{2, 1, 1, 0});
}

TEST_CASE("a RAM segment is marked as changed by its first write after a snapshot") {
    Msx2Script script;
    const u16 loop = script.here();
    script.store(0xC000, 1);
    script.jump(loop);
    const std::unique_ptr<Machine> machine = boot(script.program());
    const std::vector<StateBlock> blocks = machine->state();
    for (const StateBlock& block : blocks) {
        if (block.changed != nullptr) *block.changed = false;
    }
    machine->state_replaced();
    run_frames(*machine, 1);
    CHECK(std::ranges::count_if(
              blocks, [](const StateBlock& block) { return block.changed != nullptr && *block.changed; }) == 1);
}

TEST_CASE("hardware that is not emulated is named, and a dead CPU is a fault") {
    CHECK(boot(Msx2Script().program())->warnings().empty());

    Msx2Script script;
    script.out(0x7C, 0);
    script.set_register(25, 8);
    script.set_register(8, 0);
    script.set_register(9, 8);
    script.code({0x76});
    const std::unique_ptr<Machine> machine = boot(script.program());
    CHECK_THAT(all_warnings(*machine), Catch::Contains("MSX-MUSIC") && Catch::Contains("$4017") &&
                                           Catch::Contains("V9958") && Catch::Contains("VR (R#8") &&
                                           Catch::Contains("interlace"));
    CHECK_THAT(machine->video().frame().fault, Catch::Contains("halted at $4031"));
}

TEST_CASE("the cassette, the printer and cartridge SRAM are named too") {
    Msx2Script script;
    script.out(0x91, 0);
    script.out(0xAB, 0x09);
    script.out(0xAB, 0x08);
    script.out(0xA8, 0xD4);                       // the cartridge in page 2
    script.code({0x3E, 0x40, 0x32, 0x00, 0x70});  // ld a,$40 / ld ($7000),a: a bank that the ROM lacks
    script.code({0x32, 0x00, 0x80});              // ld ($8000),a
    Program program = script.program();
    program.name = "game [ASCII16].rom";
    CHECK_THAT(all_warnings(*boot(program)),
               Catch::Contains("printer") && Catch::Contains("cassette") && Catch::Contains("SRAM"));
}

}  // namespace
}  // namespace spritescope::msx2
