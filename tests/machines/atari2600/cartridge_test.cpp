#include <catch2/catch.hpp>

#include "core/base/error.hpp"
#include "tests/machines/atari2600/rig.hpp"

namespace spritescope::atari2600 {
namespace {

using Catch::Contains;

/// Each kilobyte holds its own number at $200, and the same code at $300, which then stops.
Program marked_image(std::size_t kilobytes, Bytes code, const std::string& name = "game.bin") {
    const u8 stop = static_cast<u8>(code.size());
    code.insert(code.end(), {0x4C, stop, 0xFF});
    Bytes image(kilobytes * 1024, 0xEA);
    for (std::size_t k = 0; k < kilobytes; ++k) {
        u8* const start = &image[k * 1024];
        start[0] = 0;  // no Superchip gap
        start[0x200] = k;
        std::ranges::copy(code, start + 0x300);
        start[0x3FC] = 0x00;
        start[0x3FD] = 0xFF;
    }
    return {name, name, "", image};
}

Bytes touch(u16 address) {
    return {0xAD, static_cast<u8>(address), static_cast<u8>(address >> 8)};
}

Bytes store(u16 address, u8 value) {
    if (address < 0x100) return {0xA9, value, 0x85, static_cast<u8>(address)};
    return {0xA9, value, 0x8D, static_cast<u8>(address), static_cast<u8>(address >> 8)};
}

Bytes joined(std::initializer_list<Bytes> pieces) {
    Bytes code;
    for (const Bytes& piece : pieces) code.insert(code.end(), piece.begin(), piece.end());
    return code;
}

std::string scheme_of(const Program& program) {
    return create(program, {})->info().description;
}

}  // namespace

TEST_CASE("each scheme is told from its code, and switches as its hardware does") {
    // The kilobytes seen in the four quarters of $F000-$FFFF afterwards.
    const auto [name, size, code, seen] = GENERATE(table<std::string, int, Bytes, Bytes>({
        {"2 KB cartridge", 2, {}, {0, 1, 0, 1}},
        {"4 KB cartridge", 4, {}, {0, 1, 2, 3}},
        {"F8", 8, touch(0x1FF8), {0, 1, 2, 3}},
        {"F8", 8, joined({touch(0xFFF8), store(0x1FF9, 0)}), {4, 5, 6, 7}},
        {"FA", 12, touch(0x1FF9), {4, 5, 6, 7}},
        {"F6", 16, touch(0x1FF8), {8, 9, 10, 11}},
        {"F4", 32, touch(0x1FFB), {28, 29, 30, 31}},
        {"EF", 64, touch(0x1FE9), {36, 37, 38, 39}},
        {"E0", 8, joined({touch(0x1FE2), touch(0x1FE8), touch(0x1FF3)}), {2, 0, 3, 7}},
        {"E7", 16, joined({touch(0x1FE5), touch(0x1FE9)}), {10, 11, 14, 15}},
        {"E7", 8, joined({touch(0xFFE4), touch(0xFFE6)}), {4, 5, 6, 7}},
        {"3F", 8, store(0x3F, 2), {4, 5, 6, 7}},
        {"3F", 512, store(0x3F, 100), {200, 201, 254, 255}},
        {"3E", 32, joined({store(0x3E, 1), store(0x3F, 3)}), {6, 7, 30, 31}},
    }));
    CAPTURE(name, size);
    const auto machine = run_frames(marked_image(size, code), 1);
    CHECK_THAT(machine->info().description, Contains(name));
    for (int quarter = 0; quarter < 4; ++quarter) CHECK(byte_at(*machine, 0xF200 + 0x400 * quarter) == seen[quarter]);
    if (const u32 bank_size = machine->info().bank_size; bank_size != 0)
        CHECK(machine->bank_at(0xF200) == seen[0] * 1024 / bank_size);
}

TEST_CASE("an FE cartridge follows JSR from bank to bank") {
    const auto machine = run_frames(marked_image(8, {0xA2, 0xFF, 0x9A, 0x20, 0x06, 0xDF, 0x02}), 1);
    CHECK_THAT(machine->info().description, Contains("FE"));
    CHECK(machine->pc() == CpuAddress{0xDF06, 1});
}

TEST_CASE("calls to $D000 do not make FE of an F8 cartridge") {
    CHECK_THAT(scheme_of(marked_image(8, {0x20, 0x06, 0xDF, 0xAE, 0xF8, 0x1F})), Contains("F8"));  // ldx $1FF8
    Program assembled_at_d000 = marked_image(8, {0x20, 0x06, 0xDF});
    assembled_at_d000.bytes[0xFFD] = 0xDF;
    CHECK_THAT(scheme_of(assembled_at_d000), Contains("F8"));
}

TEST_CASE("cartridge RAM is written at one address and read at another, and is part of the state") {
    const auto [mapper, size, code, read_port] = GENERATE(table<std::string, int, Bytes, int>({
        {"4ksc", 4, store(0x1005, 42), 0x1085},
        {"F8SC", 8, store(0x1005, 42), 0x1085},
        {"f6s", 16, store(0x107F, 42), 0x10FF},
        {"F4SC", 32, store(0x1005, 42), 0x1085},
        {"FA", 12, store(0x10F0, 42), 0x11F0},
        {"E7", 16, joined({touch(0x1FE7), store(0x13FF, 42)}), 0x17FF},
        {"E7", 16, joined({store(0x1801, 42), touch(0x1FEB), store(0x1801, 7), touch(0x1FE8)}), 0x1901},
        {"3E", 8, joined({store(0x3E, 31), store(0x1400, 42), store(0x3E, 0), store(0x1400, 7), store(0x3E, 31)}),
         0x1000},
    }));
    CAPTURE(mapper);
    const auto machine = run_frames(marked_image(size, code), 1, {.mapper = mapper});
    CHECK(byte_at(*machine, read_port) == 42);

    const auto other = run_frames(marked_image(size, code), 0, {.mapper = mapper});
    const std::vector<StateBlock> from = machine->state();
    for (std::size_t i = 0; i < from.size(); ++i) std::ranges::copy(from[i].bytes, other->state()[i].bytes.begin());
    other->state_replaced();
    const auto copy = other->clone();
    other->poke({cpu_memory, static_cast<u32>(read_port)}, 1);
    CHECK(byte_at(*other, read_port) == 1);
    CHECK(byte_at(*copy, read_port) == 42);
}

TEST_CASE("a Superchip is told by its gap in every bank") {
    Program program = marked_image(8, touch(0x1FF8));
    program.bytes[0] = 0xEA;
    CHECK_THAT(scheme_of(program), Contains("F8 "));
    program.bytes[4096] = 0xEA;
    CHECK_THAT(scheme_of(program), Contains("F8SC"));
}

TEST_CASE("a guess is said, and an extension or --mapper overrides it") {
    CHECK(create(marked_image(8, touch(0x1FF8)), {})->warnings().empty());
    CHECK_THAT(create(marked_image(8, {}), {})->warnings().at(0), Contains("F8") && Contains("--mapper"));
    CHECK_THAT(scheme_of(marked_image(8, {}, "GAME.E0")), Contains("E0"));
    const auto forced = create(marked_image(8, {}, "game.e0"), {.mapper = "3f"});
    CHECK_THAT(forced->info().description, Contains("3F"));
    CHECK(forced->warnings().empty());
}

TEST_CASE("what cannot be run is refused with its name or the cause") {
    const auto signed_with = [](std::string_view text) { return marked_image(32, {text.begin(), text.end()}); };
    Program cut = Kernel().go_to(100).finish();
    cut.bytes.resize(GENERATE(3000, 2048, 128, 1));
    CHECK_THROWS_WITH(create(cut, {}), Contains("kernel.a26: ") && Contains("cut off"));
    CHECK_THROWS_WITH(create(signed_with("DPC+"), {}), Contains("DPC+ cartridge scheme is not emulated"));
    CHECK_THROWS_WITH(create(signed_with("CDF"), {}), Contains("CDF"));
    CHECK_THROWS_WITH(create(marked_image(10, {}), {}), Contains("DPC"));
    CHECK_THROWS_WITH(create(marked_image(4, {}, "game.cv"), {}), Contains("CV"));
    CHECK_THROWS_WITH(create(marked_image(4, {}), {.mapper = "F8"}), Contains("4096") && Contains("8192"));
    CHECK_THROWS_WITH(create(marked_image(4, {}), {.mapper = "konami"}), Contains("konami") && Contains("F8SC"));
    CHECK_THROWS_AS(create(marked_image(1024, {}), {}), InputError);
    CHECK_THROWS_AS(create({}, {}), InputError);
}

TEST_CASE("dasm's output runs with a note when it lacks -f3 or the last vector") {
    const Program plain = open_kernel().go_to(100).finish();
    const Bytes to_reset_vector(plain.bytes.begin(), plain.bytes.end() - 2);
    const Bytes code(plain.bytes.begin(), plain.bytes.begin() + 0x400);
    const Bytes vectors(plain.bytes.end() - 4, plain.bytes.end());
    const auto [bytes, note] = GENERATE_REF(table<Bytes, std::string>({
        {joined({{0x00, 0xF0}, plain.bytes}), "-f3"},
        {joined({{0x00, 0xF0, 0x00, 0x04}, code, {0xFC, 0xFF, 4, 0}, vectors}), "-f2"},
        {to_reset_vector, "BRK vector"},
    }));
    const Program program{"game.bin", "game.bin", "", bytes};
    CHECK(recognise(program) == Match::likely);
    const auto machine = run_frames(program);
    CHECK_THAT(machine->warnings().at(0), Contains(note));
    CHECK(pixels_of(*machine, 50, Kernel::colubk).size() == 160);
}

TEST_CASE("content counts for more than the name") {
    Program program = Kernel().finish();
    program.name = "game.rom";
    CHECK(recognise(program) == Match::likely);
    program.bytes.assign(4096, 0);
    CHECK(recognise(program) == Match::no);
    program.name = "GAME.A26";
    CHECK(recognise(program) == Match::plausible);
}

}  // namespace spritescope::atari2600
