#include <catch2/catch.hpp>
#include <filesystem>

#include "core/formats/png.hpp"
#include "machines/examples.hpp"
#include "machines/recognition.hpp"
#include "tests/machines/catalog/programs.hpp"
#include "tests/support/errors.hpp"

namespace spritescope::test {

TEST_CASE("a program is known by its content, whatever its name") {
    for (const char* name : {"game.bin", "GAME.ROM", "game.a26", "game.dsk", "my caf\u00E9"}) {
        CHECK(verdict_on(name, msx_cartridge()) == "msx2");
        CHECK(verdict_on(name, atari_cartridge()) == "atari2600");
    }
}

TEST_CASE("every example is recognised with no help from its name") {
    REQUIRE_FALSE(examples().empty());
    for (const Example& example : examples()) {
        Program program = read_program("example:" + std::string(example.name));
        program.name = "program";
        CHECK(example.name.starts_with(choose_machine(program).id));
    }
}

TEST_CASE("an example's bare name is enough where it is unique") {
    for (const Example& example : examples()) {
        const std::string full(example.name);
        const std::string bare = full.substr(full.find('/') + 1);
        const auto namesakes =
            std::ranges::count_if(examples(), [&](const Example& other) { return other.name.ends_with('/' + bare); });
        CHECK_THAT(refusal_of([&] { read_program("example:" + bare); }),
                   Catch::Contains(namesakes == 1 ? "accepted" : "example:" + full));
        CHECK(std::ranges::equal(read_program("example:" + bare, {.machine = full.substr(0, full.find('/'))}).bytes,
                                 example.program));
        CHECK_THAT(refusal_of([&] { read_program("example:" + full + "z"); }),
                   Catch::Contains("did you mean") && Catch::Contains(full));
    }
}

TEST_CASE("the nearest example is suggested first") {
    CHECK_THAT(refusal_of([] { read_program("example:ninth-sprit"); }),
               Catch::Contains("did you mean example:msx2/ninth-sprite"));
}

TEST_CASE("the user may name the machine") {
    CHECK(verdict_on("game", Bytes(333, 1), {.machine = "Next"}) == "next");
    CHECK(verdict_on("game", msx_cartridge(), {.machine = "nes"}) ==
          "no machine is named \"nes\"; the machines are atari2600, msx2, next");
    CHECK_THAT(verdict_on("game", Bytes(333, 1)), Catch::Contains("(333 bytes)") && Catch::Contains("--machine"));
}

TEST_CASE("the surest machine wins, and equals are all named") {
    const MachineType plausible{"a", "", [](const Program&) { return Match::plausible; }};
    const MachineType likely{"b", "", [](const Program&) { return Match::likely; }};
    const Program program{.bytes = Bytes(100)};
    CHECK(recognise_program(program, std::vector{&plausible, &likely, &plausible}).types == std::vector{&likely});
    CHECK(recognise_program(program, std::vector{&likely, &plausible, &likely}).types.size() == 2);
}

TEST_CASE("what is no program is refused for what it is") {
    using std::string_view_literals::operator""sv;
    const auto [cause, bytes] = GENERATE(table<std::string, Bytes>({
        {"is empty", {}},
        {"is a disk image", padded("\xEB\xFE\x90MSX_DOS \0\2\2\1\0\2\x70\0\xA0\5\xF9"sv, 720 * 1024)},
        {"is a disk image", padded("EXTENDED CPC DSK File\r\n", 4096)},
        {"is a tape image", padded("\x1F\xA6\xDE\xBA\xCC\x13\x7D\x74", 4096)},
        {"is a tape image", padded("ZXTape!\x1A", 4096)},
        {"is a tape image", padded("\x13\0\0\3aabbccddee\0\0\0\0\0\0\3"sv, 4096)},
        {"is a picture", encode_png({1, 1, {{}}})},
        {"is an archive", padded("\x1F\x8B\x08", 4096)},
        {"is Intel HEX", text_file(":024010001BFE95\r\n:00000001FF\r\n")},
        {"is source code", text_file("\tprocessor 6502\n" + std::string(4080, '\n'))},
        {"is source code", text_file("\xFF\xFE \0o\0r\0g\0 \0"sv)},
        {"is text", text_file("ABOUT THIS GAME\n")},
        {"is a symbol file", text_file("start\tEQU 04010H\n")},
        {"is a scene", text_file("format = 1\n[[sprite]]\n")},
        {"is a test spec", text_file("format = 1\n[[expect]]\n")},
        {"is a Git LFS pointer", text_file("version https://git-lfs.github.com/spec/v1\n")},
    }));
    CHECK_THAT(verdict_on("game.rom", bytes), Catch::StartsWith(cause));
    CHECK_THAT(verdict_on("game.rom", bytes, {.machine = "msx2"}), Catch::StartsWith(cause));
}

TEST_CASE("a format with no signature is refused by its name, though it has a cartridge's size") {
    CHECK_THAT(verdict_on("GAME.TRD", Bytes(4096)), Catch::StartsWith("is a disk image"));
    CHECK_THAT(verdict_on("hero.spr", Bytes(16384)), Catch::StartsWith("is sprite art"));
}

TEST_CASE("a program over the limit is refused unread") {
    const ScratchFolder folder;
    write_file(folder / "big.rom", "AB");
    std::filesystem::resize_file(folder / "big.rom", u64{8} << 30);
    CHECK(refusal_of([&] { read_program(folder / "big.rom"); }) ==
          folder / "big.rom: too large: 8192 MB, and the limit is 64 MB");
}

}  // namespace spritescope::test
