// What Debian's assemblers and compilers really write for the sources in toolchains/.
#include <catch2/catch.hpp>

#include "tests/core/formats/symbol_checks.hpp"
#include "tests/support/tool_output.hpp"

namespace spritescope::test {
namespace {

class SymbolFiles {
public:
    explicit SymbolFiles(const std::string& commands) : folder_("tests/core/formats/toolchains", commands) {}

    Symbols load(const std::string& name, AddressLayout layout) const {
        return Symbols::load({folder_ / name}, layout);
    }
    Symbols beside(const std::string& program, AddressLayout layout) const {
        return Symbols::load(find_symbol_files({folder_ / program, program, folder_.path()}), layout);
    }

private:
    ToolOutput folder_;
};

}  // namespace

TEST_CASE("dasm's symbol list") {
    const Symbols symbols = SymbolFiles("dasm banks.dasm -f3 -sbanks.sym").load("banks.sym", atari_f8);
    CHECK(symbols.find("heroY") == CpuAddress{0x80});
    CHECK(symbols.find("a_name_long_enough_to_push_the_columns") == CpuAddress{0x81});
    CHECK(symbols.name_at({0x1B}) == "GRP0");
    CHECK(symbols.describe({0xF00B, 0}) == "HeroGfx+1");
    CHECK_FALSE(symbols.find("TITLE"));
}

TEST_CASE("dasm's listing tells the banks and the lines") {
    const std::string option = GENERATE("-l", "-L");
    const Symbols symbols = SymbolFiles("dasm banks.dasm -f3 " + option + "banks.lst").load("banks.lst", atari_f8);
    CHECK(symbols.describe({0xF001, 0}) == "Start+1");
    CHECK(symbols.describe({0xF003, 0}) == "Start.loop+1");
    CHECK(symbols.describe({0xF001, 1}) == "Second+1");
    CHECK(symbols.describe({0xF801, 1}) == "Later+1");
    CHECK(symbols.find("Second.loop") == CpuAddress{0xF003, 1});
    CHECK(symbols.find("heroY") == CpuAddress{0x80});
    CHECK(symbols.find("GRP0") == CpuAddress{0x1B});
    CHECK_FALSE(symbols.find("Never"));

    CHECK(source_of(symbols, {0xF002, 0}) == "banks.dasm:25: .loop sta GRP0 ; $F002");
    CHECK(source_of(symbols, {0xF004, 0}) == "banks.dasm:26: pauses ; $F004");
    CHECK(source_of(symbols, {0xF006, 0}) == "banks.dasm:26: pauses ; $F004");
    CHECK(source_of(symbols, {0xF007, 0}) == "banks.dasm:27: pause ; $F007");
    CHECK(source_of(symbols, {0xF008, 0}) == "banks.dasm:31: bne .loop ; $F008");
    CHECK_THAT(source_of(symbols, {0xF00F, 0}), Catch::StartsWith("art.dasm:2: HeroGfx"));
    CHECK(source_of(symbols, {0xF010, 0}) == "banks.dasm:33: inx ; $F010");
    CHECK(source_of(symbols, {0xF012, 0}) == "banks.dasm:40: unlisted ; $F011");
    CHECK(source_of(symbols, {0xF013, 0}) == "banks.dasm:41: iny ; $F013");
    CHECK(source_of(symbols, {0xF014, 0}) == "none");
    CHECK(source_of(symbols, {0xF003, 1}) == "banks.dasm:46: .loop sta GRP0 ; $F003");
}

TEST_CASE("dasm's two files complete each other") {
    const Symbols symbols = SymbolFiles("dasm banks.dasm -f3 -sbanks.sym -lbanks.lst").beside("banks.bin", atari_f8);
    CHECK(symbols.files().size() == 2);
    CHECK(symbols.size() == 11);
    CHECK(symbols.find("Later") == CpuAddress{0xF800, 1});
    CHECK(symbols.describe({0xF00B, 1}) == "Second.loop+8");
}

TEST_CASE("ld65's label list and debug file") {
    const SymbolFiles output(
        "ca65 -g banks.ca65 -o banks.o && ld65 -C banks.cfg banks.o -Ln banks.lbl --dbgfile banks.dbg");
    const Symbols labels = output.load("banks.lbl", atari_f8);
    CHECK(labels.size() == 4);
    CHECK(labels.describe({0xF000, 0}) == "Start");
    CHECK(labels.find("heroY") == CpuAddress{0x80});

    for (const Symbols& symbols : {output.load("banks.dbg", atari_f8), output.beside("banks.bin", atari_f8)}) {
        CHECK(symbols.size() == 6);
        CHECK(symbols.describe({0xF001, 0}) == "Start+1");
        CHECK(symbols.describe({0xF003, 0}) == "Start@loop+1");
        CHECK(symbols.find("Second") == CpuAddress{0xF001, 1});
        CHECK(source_of(symbols, {0xF005, 0}) == "banks.ca65:13: pause ; $F004");
        CHECK(source_of(symbols, {0xF001, 1}) == "banks.ca65:17: Second: lda #2 ; $F001");
    }
}

TEST_CASE("cc65's C lines hide the assembly under them") {
    const SymbolFiles output(
        "cc65 -g -O game.c && ca65 -g game.s && ld65 -C banks.cfg game.o none.lib --dbgfile game.dbg");
    const Symbols symbols = output.load("game.dbg", atari_f8);
    CHECK(symbols.find("step") == CpuAddress{0xF800, 1});
    CHECK(source_of(symbols, {0xF803, 1}) == "game.c:5: hero_x += 2;");
}

TEST_CASE("pasmo's symbols") {
    const Symbols symbols = SymbolFiles("pasmo game.pasmo game.rom game.sym").beside("game.rom", no_banks);
    CHECK(symbols.size() == 3);
    CHECK(symbols.describe({0x4011}) == "start+1");
    CHECK(symbols.describe({0x4013}) == "a_label_too_long_for_two_tabs");
    CHECK(symbols.find("VDP_DATA") == CpuAddress{0x98});
}

TEST_CASE("SDCC's three files") {
    const SymbolFiles output("sdcc -mz80 --debug --no-std-crt0 --code-loc 0x4010 --data-loc 0xC000 game.c");
    const Symbols all = output.beside("game.rom", no_banks);
    CHECK(all.files().size() == 3);
    for (const Symbols& symbols : {all, output.load("game.noi", no_banks), output.load("game.map", no_banks),
                                   output.load("game.cdb", no_banks)}) {
        CHECK(symbols.find("hero_x") == CpuAddress{0xC000});
        CHECK(symbols.describe({0x4013}) == "_step+3");
        CHECK(symbols.describe({0x0000}).empty());
        CHECK(source_of(symbols, {0x4013}) == "game.c:5: hero_x += 2;");
    }
    const std::string long_name = "_move_the_hero_by_a_name_longer_than_a_column";
    CHECK(all.name_at(all.find(long_name).value()) == long_name);
}

}  // namespace spritescope::test
