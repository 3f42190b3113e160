#include <catch2/catch.hpp>

#include "core/formats/symbols.hpp"
#include "tests/machines/catalog/programs.hpp"
#include "tests/support/zip_builder.hpp"

namespace spritescope::test {
namespace {

std::string zip_verdict(const std::vector<ZipEntry>& entries, const LoadOptions& options = {}) {
    return verdict_on("game.zip", build_zip(entries), options);
}

}  // namespace

TEST_CASE("a zip's one program is found among its other files") {
    const ScratchFolder folder;
    write_file(folder / "download", build_zip({{"Game/"},
                                               {"Game/README.TXT", text_file("ABOUT\r\n")},
                                               {"Game/tiles.bin", Bytes(4096)},
                                               {"__MACOSX/Game/._GAME.ROM", msx_cartridge()},
                                               {"Game\\CAF\x90 [Konami].ROM", msx_cartridge()}}));
    const Program program = read_program(folder / "download");
    CHECK(program.path == folder / "download");
    CHECK(program.name == "CAF\u00C9 [Konami].ROM");
    CHECK(program.bytes == msx_cartridge());
}

TEST_CASE("several programs in a zip are listed, and one is chosen") {
    const std::vector<ZipEntry> entries{
        {"ntsc/game.bin", atari_cartridge()}, {"pal/game.bin", atari_cartridge()}, {"msx/Game.rom", msx_cartridge()}};
    const std::string all = R"("ntsc/game.bin", "pal/game.bin", "msx/Game.rom")";
    CHECK(zip_verdict(entries) == "holds 3 programs; choose one with --member: " + all);
    CHECK(zip_verdict(entries, {.member = "pal/game.bin"}) == "atari2600");
    CHECK(zip_verdict(entries, {.member = "GAME.ROM"}) == "msx2");
    CHECK(zip_verdict(entries, {.machine = "msx2"}) == "msx2");
    CHECK_THAT(zip_verdict(entries, {.member = "game.bin"}), Catch::EndsWith("give its folder too"));
    CHECK(zip_verdict(entries, {.member = "other"}) == "holds no \"other\"; its programs are " + all);

    const ScratchFolder folder;
    write_file(folder / "game.zip", build_zip(entries));
    write_file(folder / "game.rom", msx_cartridge());
    CHECK(list_members(folder / "game.zip") ==
          std::vector<std::string>{"ntsc/game.bin", "pal/game.bin", "msx/Game.rom"});
    CHECK(list_members(folder / "game.rom").empty());
}

TEST_CASE("a zipped program has the symbols and sources of its own folder") {
    Bytes other_build = msx_cartridge();
    other_build.back() = 1;
    const ScratchFolder folder;
    write_file(folder / "a.zip", build_zip({{"one/game.rom", other_build},
                                            {"one/game.sym", text_file("other equ 4010h")},
                                            {"two/game.rom", msx_cartridge()},
                                            {"two/GAME.MAP", text_file("start = $4010 ; addr, , , , , game.asm:1")},
                                            {"game.asm", text_file("start: jr start")}}));
    const std::vector<std::string> files =
        find_symbol_files(read_program(folder / "a.zip", {.member = "two/game.rom"}));
    REQUIRE(files == std::vector{folder / "a.zip/two/GAME.MAP"});
    const Symbols symbols = Symbols::load(files, {});
    CHECK(symbols.describe({0x4010}) == "start");
    CHECK(symbols.source_at({0x4010}).value().text == "start: jr start");
}

TEST_CASE("a zip with no program says what it does hold") {
    CHECK(zip_verdict({}) == "holds no program");
    CHECK_THAT(zip_verdict({{"game.tzx", padded("ZXTape!\x1A", 900)}, {"read.me", text_file("Enjoy")}}),
               Catch::StartsWith("holds no program: \"game.tzx\" is a tape image"));
    CHECK(zip_verdict({{"read.me", text_file("Enjoy")}}, {.member = "read.me"}).starts_with("\"read.me\" is text"));
    CHECK_THAT(verdict_on("game.rom", msx_cartridge(), {.member = "a"}), Catch::StartsWith("is not a zip archive"));
}

TEST_CASE("a damaged zip is refused with the cause") {
    Bytes zip = build_zip({{"game.rom", msx_cartridge()}});
    CHECK(verdict_on("game.zip", {zip.begin(), zip.end() - 30}) == "the zip archive is cut off");
    constexpr std::size_t crc_from_end = 22 + 46 + 8 - 16;
    zip.end()[-crc_from_end] ^= 1;
    CHECK(verdict_on("game.zip", zip) == "cannot unpack \"game.rom\": CRC error");
    CHECK(zip_verdict({{.path = "game.rom", .bytes = msx_cartridge(), .encrypted = true}}) ==
          "cannot unpack \"game.rom\": it needs a password");
}

TEST_CASE("a zip cannot unpack to more than the limits") {
    constexpr u32 limit = max_file_size;
    CHECK(zip_verdict({{"a.rom", msx_cartridge(), 2 * limit}}) ==
          "holds no program: \"a.rom\" is too large: 128 MB, and the limit is 64 MB");
    CHECK_THAT(zip_verdict({{"a.rom", msx_cartridge(), 2 * limit}}, {.member = "a.rom"}), Catch::Contains("too large"));
    CHECK(zip_verdict({{"video.avi", {}, 2 * limit}, {"a.rom", msx_cartridge()}}) == "msx2");
    CHECK_THAT(zip_verdict({{"a.rom", msx_cartridge(), 100}}), Catch::StartsWith("cannot unpack \"a.rom\""));

    const std::vector<ZipEntry> many{{"a", {}, limit}, {"b", {}, limit}, {"c.rom", msx_cartridge()}};
    CHECK_THAT(zip_verdict(many), Catch::StartsWith("too much to search"));
    CHECK(zip_verdict(many, {.member = "c.rom"}) == "msx2");
}

}  // namespace spritescope::test
