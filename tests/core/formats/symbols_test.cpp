#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <map>
#include <random>

#include "core/formats/files.hpp"
#include "tests/core/formats/symbol_checks.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {

TEST_CASE("no symbols answer nothing") {
    for (const Symbols& none : {Symbols(), Symbols::load({}, no_banks)}) {
        CHECK(none.size() == 0);
        CHECK(none.files().empty());
        CHECK(none.describe({0}).empty());
        CHECK_FALSE(none.find("start"));
        CHECK_FALSE(none.source_at({0}));
    }
}

TEST_CASE("a file with no symbols is refused") {
    const auto refusal = [](std::string_view text) { return refusal_of([&] { symbols_in(text); }); };
    CHECK(refusal(" \n") == "game.sym: holds no symbols: it is empty");
    CHECK(refusal("--- Symbol List\n--- End of Symbol List.\n") == "game.sym: holds no symbols");
    CHECK_THAT(refusal("VDP equ $98\n org $4000\n ld a,1\n out (VDP),a\n"), Catch::Contains("is not a symbol file"));
}

TEST_CASE("an address is described by the label before it") {
    const Symbols symbols = symbols_in("start equ 4010h\ndraw equ 4020h\n");
    CHECK(symbols.describe({0x400F}).empty());
    CHECK(symbols.describe({0x401F}) == "start+15");
    CHECK(symbols.describe({0x4020, 3}) == "draw");
    CHECK(symbols.describe({0x4020, firmware_bank}).empty());
    CHECK(symbols.describe({0x4020 + 2048}) == "draw+2048");
    CHECK(symbols.describe({0x4020 + 2049}).empty());
    CHECK(symbols.name_at({0x4021}).empty());
}

TEST_CASE("labels are preferred to what looks like a constant") {
    const Symbols symbols =
        symbols_in("CODE_START equ 4010h\nstart equ 4010h\nVRAM_WRITE equ 4012h\ndata_end equ 4020h\ndraw equ 4020h\n");
    CHECK(symbols.describe({0x4010}) == "start");
    CHECK(symbols.describe({0x4013}) == "start+3");
    CHECK(symbols.describe({0x4020}) == "draw");
    CHECK(symbols.name_at({0x4012}) == "VRAM_WRITE");
}

TEST_CASE("where capitals are the style, they are labels") {
    const Symbols symbols = symbols_in("init equ 4000h\nA equ 4010h\nB equ 4020h\nC equ 4030h\nD equ 4040h\n");
    CHECK(symbols.describe({0x4021}) == "B+1");
}

TEST_CASE("a mirror of an address has its label, unless the address has its own") {
    const Symbols symbols = symbols_in("One equ $D000\nTwo equ $F004\n", atari_f8);
    CHECK(symbols.describe({0xD006, 0}) == "One+6");
    CHECK(symbols.describe({0xF006, 1}) == "Two+2");
    CHECK(symbols.describe({0x1006, 1}) == "Two+2");
}

TEST_CASE("code that runs on into the next bank keeps its label") {
    const Symbols symbols = symbols_in("00009FFE 00009FFE 00 LONG\n", banks_of_8k);
    CHECK(symbols.describe({0xA001, 5}) == "LONG+3");
    CHECK(symbols.describe({0xC001, 5}).empty());
}

TEST_CASE("a name is found exactly, then in any case, then as C spells it") {
    const Symbols symbols = symbols_in("Score equ 1\nscore equ 2\n_lives equ 3\nLIVES equ 4\n");
    CHECK(symbols.find("Score")->address == 1);
    CHECK(symbols.find("score")->address == 2);
    CHECK(symbols.find("lives")->address == 3);
    CHECK(symbols.find("Lives")->address == 4);
    CHECK_FALSE(symbols.find("scor"));
}

TEST_CASE("names are safe to print") {
    CHECK(symbols_in("a\x1B[2Jb equ 1\n").describe({1}) == "a\\x1B[2Jb");
    CHECK(symbols_in("h\xE9ros equ 1\n").find("h\u00E9ros") == CpuAddress{1});
}

TEST_CASE("files that describe one program are merged") {
    const ScratchFolder folder;
    write_file(folder / "a.map", "0000C010 00028010 00 HERO@LOOP\n");
    write_file(folder / "a.sym", "hero.loop: EQU 0x0000C010\nother: EQU 0x00008000\n");
    const Symbols symbols = Symbols::load({folder / "a.map", folder / "a.sym"}, banks_of_8k);
    CHECK(symbols.size() == 2);
    CHECK(symbols.files().size() == 2);
    CHECK(symbols.describe({0xC010, 20}) == "hero.loop");
    CHECK(symbols.describe({0xC010, 22}).empty());
}

TEST_CASE("source text is found though the path is another computer's") {
    const ScratchFolder folder;
    std::filesystem::create_directories(folder / "out");
    write_file(folder / "out/GAME.C", "one\r\n\tx  =  1; // caf\xE9\r\n");
    write_file(folder / "above.c", "above\n");
    write_file(folder / "out/a.map",
               "_a = $8000 ; addr, public, , m, s, C:\\src\\game.c:2\n"
               "_b = $8001 ; addr, public, , m, s, above.c:1\n"
               "_c = $8002 ; addr, public, , m, s, above.c:2\n");
    const Symbols symbols = Symbols::load({folder / "out/a.map"}, no_banks);
    CHECK(symbols.source_at({0x8000})->text == "x = 1; // caf\u00E9");
    CHECK(symbols.source_at({0x8001})->text == "above");
    CHECK(symbols.source_at({0x8002})->text.empty());
}

TEST_CASE("symbol files are found beside the program by name and content") {
    const ScratchFolder folder;
    for (const char* name : {"MY GAME.SYM", "my game.rom.labels", "my game.sld.txt", "my game.inc", "my game.sym.bak",
                             "my game.sym~", "my game.v2.sym", "other.sym"}) {
        write_file(folder / name, "start equ 4010h\n");
    }
    write_file(folder / "my game.txt", "Read me\n");
    write_file(folder / "my game.lst", "--- Symbol List\n--- End of Symbol List.\n");
    std::filesystem::create_directory(folder / "my game.map");
    CHECK(find_symbol_files({folder / "My Game.rom", "My Game.rom", folder.path()}) ==
          std::vector{folder / "MY GAME.SYM", folder / "my game.rom.labels", folder / "my game.sld.txt"});
}

TEST_CASE("the index agrees with a plain search") {
    std::mt19937 random(1);
    std::map<std::pair<unsigned, unsigned>, std::string> labels;
    std::string text;
    for (int i = 0; i < 300; ++i) {
        const unsigned bank = random() % 8;
        const unsigned offset = random() % 0x800;
        if (!labels.try_emplace({bank, offset}, fmt::format("L{}", i)).second) continue;
        text += fmt::format("{:08X} {:08X} 00 L{}\n", 0xC000 + offset, bank * 0x2000 + offset, i);
    }
    const Symbols symbols = symbols_in(text, banks_of_8k);
    for (int i = 0; i < 500; ++i) {
        const Bank bank = random() % 9;
        const unsigned offset = random() % 0x800;
        std::string expected;
        for (const auto& [place, name] : labels) {
            if (place.first != bank || place.second > offset) continue;
            expected = place.second == offset ? name : fmt::format("{}+{}", name, offset - place.second);
        }
        REQUIRE(symbols.describe({static_cast<u16>(0xC000 + offset), bank}) == expected);
    }
}

}  // namespace spritescope::test
