// Files as users' tools write them.
#include <algorithm>

#include "core/formats/files.hpp"
#include "tests/machines/msx2/bench.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::msx2 {
namespace {

Program file_named(const std::string& name, Bytes bytes) {
    return {name, name, "", std::move(bytes)};
}

/// The header, then `code`, padded with zeros.
Bytes rom_of(std::size_t size, const Bytes& code = {}, u16 init = 0x4010) {
    Bytes rom{'A', 'B', static_cast<u8>(init), static_cast<u8>(init >> 8)};
    rom.resize(16);
    rom.insert(rom.end(), code.begin(), code.end());
    rom.resize(size);
    return rom;
}

Bytes bsave_of(unsigned first, unsigned entry, const Bytes& data) {
    Bytes file{0xFE};
    for (const std::size_t word : {std::size_t{first}, first + data.size() - 1, std::size_t{entry}}) {
        file.insert(file.end(), {static_cast<u8>(word), static_cast<u8>(word >> 8)});
    }
    file.insert(file.end(), data.begin(), data.end());
    return file;
}

std::string refusal_of(const Program& program, const LoadOptions& options = {}) {
    return test::refusal_of([&] { create(program, options); });
}

/// ld a,$5A; ld ($C000),a; jr $
const Bytes mark_and_stop{0x3E, 0x5A, 0x32, 0x00, 0xC0, 0x18, 0xFE};

TEST_CASE("an unpadded cartridge runs, in page 1 or 2, whatever its name") {
    const Program program = file_named("GAME.BIN", rom_of(23, mark_and_stop, GENERATE(0x4010, 0x8010)));
    CHECK(recognise(program) == Match::certain);
    const std::unique_ptr<Machine> machine = boot(program, 1);
    CHECK(results_of(*machine, 1) == std::vector{0x5A});
    CHECK(machine->warnings().empty());
}

TEST_CASE("text that starts with AB is no cartridge") {
    const std::string text = "ABOUT this game\nIt has sprites.\n";
    CHECK(recognise(file_named("notes", {text.begin(), text.end()})) == Match::no);
}

TEST_CASE("the mapper comes from the option, a signature, the name or the code, in that order") {
    const Bytes konami{0x32, 0x00, 0x80, 0x32, 0x00, 0xA0};
    const auto [name, code, option, title, guessed] =
        GENERATE_COPY(table<std::string, Bytes, std::string, std::string, bool>({
            {"a [ASCII8].rom", {'R', 'O', 'M', '_', 'N', 'E', 'O', '8'}, "Konami_SCC", "Konami SCC", false},
            {"a [ASCII8].rom", {'R', 'O', 'M', '_', 'N', 'E', 'O', '8'}, "", "NEO-8", false},
            {"a [KonamiSCC].rom", konami, "", "Konami SCC", false},
            {"a (Konami).rom", {0x32, 0x00, 0x68}, "", "ASCII8", true},
            {"a.rom", konami, "", "Konami", true},
            {"a.rom", {0x32, 0x00, 0x60, 0x21, 0x00, 0x70, 0x77}, "", "ASCII16", true},
            {"a.rom", {0x32, 0x00, 0x70, 0x32, 0x00, 0x90}, "", "Konami SCC", true},
        }));
    const std::unique_ptr<Machine> machine = create(file_named(name, rom_of(0x20000, code)), {.mapper = option});
    CHECK(machine->info().description == "MSX2, 128 KB " + title + " cartridge");
    CHECK((all_warnings(*machine).find("--mapper") != std::string::npos) == guessed);
}

TEST_CASE("a guess is not swayed by stray data, and never names a mapper too small for the ROM") {
    Bytes code{0x32, 0x00, 0x50};
    CHECK(create(file_named("a.rom", rom_of(0x300000, code)), {})->info().description ==
          "MSX2, 3072 KB ASCII16 cartridge");
    for (int i = 0; i < 8; ++i) code.insert(code.end(), {0x32, 0x00, 0x70});
    CHECK(create(file_named("a.rom", rom_of(0x20000, code)), {})->info().description ==
          "MSX2, 128 KB ASCII16 cartridge");
}

TEST_CASE("files that cannot run are refused with their name and the cause") {
    Bytes basic = rom_of(0x4000, {}, 0);
    basic[9] = 0x80;
    Bytes cut = bsave_of(0xC000, 0xC000, Bytes(100));
    cut.resize(50);
    const auto [name, bytes, mapper, cause] = GENERATE_COPY(table<std::string, Bytes, std::string, std::string>({
        {"a.rom", Bytes(0x4000), "", "no \"AB\""},
        {"a.rom", {'A', 'B', 0x10}, "", "cut off inside"},
        {"a.rom", rom_of(100, {}, 0x5000), "", "cut off: it starts at $5000"},
        {"a.rom", rom_of(100, {}, 0), "", "no start address"},
        {"a.rom", basic, "", "BASIC program"},
        {"a.rom", rom_of(0x20000), "plain", "at most 64"},
        {"a.rom", rom_of(0x4000), "f8", "no mapper \"f8\""},
        {"a.bin", cut, "", "promises 100 bytes, and 43 follow"},
        {"a.bin", bsave_of(0x4000, 0x4000, Bytes(10)), "", "$8000-$FFFE"},
        {"a.sc5", Bytes(100), "", "does not start with $FE"},
        {"a.sc5", {0xFE, 0, 0}, "", "cut off"},
    }));
    const Program program = file_named(name, bytes);
    CHECK(recognise(program) != Match::no);
    CHECK_THAT(refusal_of(program, {.mapper = mapper}), Catch::StartsWith(name + ": ") && Catch::Contains(cause));
}

TEST_CASE("a BLOAD program is loaded whole and has started by the end of the start-up") {
    const std::size_t size = GENERATE(7, 0x3F00, 0x7380);
    Bytes data(size, 0x11);
    std::ranges::copy(mark_and_stop, data.end() - 7);
    const std::unique_ptr<Machine> machine = boot(file_named("a.bin", bsave_of(0x8000, 0x8000 + size - 7, data)), 0);
    CHECK(results_of(*machine, 1) == std::vector{0x5A});
    CHECK(machine->peek({cpu_memory, 0x8000}) == data[0]);
}

TEST_CASE("a BLOAD program that calls BASIC is told so") {
    const std::unique_ptr<Machine> machine = boot(file_named("a.bin", bsave_of(0xC000, 0, {0xCD, 0x78, 0x66})));
    CHECK_THAT(machine->video().frame().fault, Catch::Contains("called MSX BASIC near $667"));
}

TEST_CASE("a screen dump shows its sprites in its palette from the first frame") {
    const auto [screen, attributes, patterns, palette, colour] = GENERATE(table<char, u32, u32, u32, Colour>({
        {'2', 0x1B00, 0x3800, 0x1B80, 0123},
        {'3', 0x1B00, 0x3800, 0x2020, 0123},
        {'4', 0x1E00, 0x3800, 0x1B80, 0123},
        {'5', 0x7600, 0x7800, 0x7680, 0123},
        {'6', 0x7600, 0x7800, 0x7680, 0000},
        {'7', 0xFA00, 0xF000, 0xFA80, 0123},
        {'8', 0xFA00, 0xF000, 0xFA80, 0300},
    }));
    CAPTURE(screen);
    Bytes vram(std::max(patterns + 32, palette + 32));
    const u8 end_marker = screen < '4' ? 208 : 216;
    std::ranges::copy(Bytes{49, 60, 0, 2, end_marker}, &vram[attributes]);
    if (screen >= '4') std::fill_n(&vram[attributes - 512], 16, 2);
    std::fill_n(&vram[patterns], 32, 0xFF);
    std::ranges::copy(Bytes{0x13, 0x02}, &vram[palette + 4]);

    const std::unique_ptr<Machine> machine =
        create(file_named(std::string("ART.SC") + screen, bsave_of(0, 0, vram)), {});
    Probe probe;
    machine->run(end_of_frame, &probe);
    CHECK(probe.appearances[0].box == Rect{60, 50, 16, 16});
    CHECK(probe.lines[65].winner[75] == 0);
    CHECK(machine->video().frame().at({75, 65}) == colour);
}

TEST_CASE("a picture that ends before the tables has no sprites") {
    const std::unique_ptr<Machine> machine = create(file_named("a.sc5", bsave_of(0, 0, Bytes(0x6A00, 0xFF))), {});
    Probe probe;
    machine->run(end_of_frame, &probe);
    CHECK(probe.rows.empty());
    CHECK(machine->video().frame().at({255, 211}) == 0777);
    CHECK(machine->warnings().empty());
}

TEST_CASE("--tv fixes the frame's length, and the BIOS tells the program so") {
    const auto [tv, lines, identity] = GENERATE(table<Tv, int, bool>({{Tv::ntsc, 262, false}, {Tv::pal, 313, true}}));
    Msx2Script script;
    script.set_register(9, identity ? 0 : 2);
    const std::unique_ptr<Machine> machine = boot(script.program(), 2, {.tv = tv});
    CHECK(machine->video().frame().raster.lines == lines);
    CHECK(bit(machine->peek({cpu_memory, 0x2B}), 7) == identity);
    CHECK(bit(machine->peek({cpu_memory, 0xFFE8}), 1) == identity);
}

TEST_CASE("the cartridge starts in the frame after the firmware's, with any --tv") {
    const std::optional<Tv> tv = GENERATE(std::optional<Tv>(), Tv::ntsc, Tv::pal);
    const std::unique_ptr<Machine> machine = boot(file_named("a.rom", rom_of(23, mark_and_stop)), 0, {.tv = tv});
    CHECK(machine->pc().address != 0x4015);
    run_frames(*machine, 1);
    CHECK(machine->pc().address == 0x4015);
}

TEST_CASE("--bios runs the user's firmware, and times its start-up") {
    const test::ScratchFolder folder;
    const LoadOptions options{.bios = folder / "own.rom"};
    const Program program = file_named("a.rom", rom_of(0x4000, mark_and_stop));
    Bytes bios{0xF3, 0x3E, 0xC4, 0xD3, 0xA8, 0x3E, 0x80,
               0x32, 0xFF, 0xFF, 0x2A, 0x02, 0x40, 0xE9};  // map slots; jp INIT
    write_file(options.bios, bios);
    CHECK_THAT(refusal_of(program, options), Catch::Contains("own.rom: an MSX BIOS is a 32 KB"));

    bios.resize(0x8000);
    write_file(options.bios, bios);
    const std::unique_ptr<Machine> machine = boot(program, 1, options);
    CHECK(machine->info().boot_frames == 0);
    CHECK(results_of(*machine, 1) == std::vector{0x5A});

    bios[1] = 0x76;
    write_file(options.bios, bios);
    CHECK_THAT(refusal_of(program, options), Catch::Contains("own.rom: this BIOS did not start"));
}

}  // namespace
}  // namespace spritescope::msx2
