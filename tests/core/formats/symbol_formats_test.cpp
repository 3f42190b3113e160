// The formats of tools that Debian does not have, after their manuals.
#include <catch2/catch.hpp>

#include "tests/core/formats/saved_text.hpp"
#include "tests/core/formats/symbol_checks.hpp"

namespace spritescope::test {

TEST_CASE("each format gives its label, however the file was saved") {
    const std::string text =
        GENERATE(as<std::string>(),
                 "--- Symbol List (sorted by symbol)\nMOVE                     8010              (R )\n--- End of "
                 "Symbol List.\n",
                 "------- FILE a.asm LEVEL 1 PASS 1\n      1  8010\t\t       ea\t   MOVE       nop\n",
                 "al 008010 .MOVE\n", "version\tmajor=2,minor=0\nsym\tid=0,name=\"MOVE\",val=0x8010,type=lab\n",
                 "MOVE\t\tEQU 08010H\n", "MOVE: EQU 0x00008010\n", "MOVE: equ 8010H\n",
                 "; Sjasm\nMOVE: equ 00008010h\n", "MOVE: %equ 8010h\n", "00008010 00008010 00 MOVE\n", ":8010 MOVE\n",
                 "|SLD.data.version|1\na.asm|1||0|-1|32784|L|,MOVE,,+used\n", "DEF MOVE 0x8010\nLOAD a.ihx\n",
                 "\fASxxxx Linker V03.00\n     00008010  MOVE     game\n", "M:game\nL:G$MOVE$0$0:8010\n",
                 "MOVE                            = $8010 ; addr, public, , game, code, game.asm:1\n",
                 "; Symbol table from game.asm\n; global and local labels\n8010h MOVE\n");
    CAPTURE(text);
    std::vector<std::string> versions = ways_to_save(text);
    versions.push_back("\n\n" + with_line_ends(text, " \n\n"));
    for (const std::string& saved : versions) {
        const Symbols symbols = symbols_in(saved);
        CHECK(symbols.size() == 1);
        CHECK(symbols.find("MOVE") == CpuAddress{0x8010});
        CHECK_THAT(symbols.describe({0x8013}), Catch::EndsWith("MOVE+3"));
    }
}

TEST_CASE("sjasmplus SLD has modules, pages and lines") {
    const std::string device =
        "|SLD.data.version|1\n||a comment|1||0|4|1|T|\n"
        "a.asm|1||0|-1|-1|Z|pages.size:8192,pages.count:224,slots.count:8\n";
    const Symbols symbols = symbols_in(device +
                                           "src\\a.asm|12||0|4|32768|F|hero.move\n"
                                           "src\\a.asm|12||0|4|32768|L|hero,move,,+used\n"
                                           "src\\a.asm|13:5:9||0|4|32768|T|\n"
                                           "src\\a.asm|14||0|4|32770|L|hero,move,loop,+local\n"
                                           "src\\a.asm|15||0|4|32772|L|,speed,,+equ\n"
                                           "src\\a.asm|16||0|4|32773|L|hero,,,+endmod\n"
                                           "b.asm|2||0|20|32768|L|,level2,\n",
                                       banks_of_8k);
    CHECK(symbols.size() == 4);
    CHECK(symbols.describe({0x8001, 4}) == "hero.move+1");
    CHECK(symbols.describe({0x8005, 4}) == "hero.move.loop+3");
    CHECK(symbols.describe({0x8000, 20}) == "level2");
    CHECK(symbols.describe({0xE000, 20}) == "level2");
    CHECK(symbols.describe({0x8000, 21}).empty());
    CHECK(symbols.find("level2") == CpuAddress{0x8000, 20});
    CHECK(source_of(symbols, {0x8000, 4}) == "src\\a.asm:13: ");
    CHECK(source_of(symbols, {0x8000, 20}) == "none");
}

TEST_CASE("an SLD file's pages become the machine's banks") {
    const auto bank_for = [](const std::string& device) {
        return symbols_in("|SLD.data.version|1\na|1||0|-1|-1|Z|" + device + "\na|2||0|3|57344|L|,top,\n", banks_of_8k)
            .find("top")
            ->bank;
    };
    CHECK(bank_for("pages.size:16384,pages.count:8,slots.count:4") == 7);
    CHECK(bank_for("pages.size:16384,pages.count:4,slots.count:4") == no_bank);
}

TEST_CASE("a CSpect map has physical addresses and kinds") {
    const Symbols symbols = symbols_in("0000C010 00028010 00 HERO@LOOP\n0000C012 00000012 01 SPEED\n", banks_of_8k);
    CHECK(symbols.describe({0xC013, 20}) == "HERO@LOOP+3");
    CHECK(symbols.find("hero.loop") == CpuAddress{0xC010, 20});
    CHECK(symbols.find("speed") == CpuAddress{0xC012, no_bank});
}

TEST_CASE("a labels list has pages but no addresses") {
    CHECK(symbols_in("05:0010 hero_x\n", banks_of_8k).describe({0xA010, 5}) == "hero_x");
    CHECK(symbols_in("05:2010 hero_x\n", banks_of_8k).describe({0x6010, 11}) == "hero_x");
    CHECK_FALSE(symbols_in("05:0010 hero_x\n", banks_of_8k).find("hero_x"));
}

TEST_CASE("a z88dk map has banks above bit 15, and much that is no label") {
    const Symbols symbols = symbols_in(
        "_move_hero       = $14C000 ; addr, public, , game_c, PAGE_20, C:\\src\\game.c:12\n"
        "_music           = $03E000 ; addr, public, , game_c, BANK_3, game.c::music::0::1:40\n"
        "l_move_hero_00102 = $14C002 ; addr, local, , game_c, PAGE_20, game.c:12\n"
        "__C_LINE_14_game = $14C004 ; addr, local, , game_c, PAGE_20, game.c:14\n"
        "__CDBINFO__S_3aG = $0001 ; const, public, , game_c, , game.c:1\n"
        "CLIB_OPT         = $C003 ; const, local, , crt, , crt.asm:5\n"
        "ALL_BITS         = $FFFFFFFF ; const, local, , crt, , crt.asm:6\n",
        banks_of_8k);
    CHECK(symbols.size() == 3);
    CHECK(symbols.describe({0xC005, 20}) == "_move_hero+5");
    CHECK(symbols.find("music") == CpuAddress{0xE000, 7});
    CHECK(source_of(symbols, {0xC000, 20}) == "C:\\src\\game.c:12: ");
    CHECK(source_of(symbols, {0xC009, 20}) == "game.c:14: ");
    CHECK(source_of(symbols, {0xE000, 7}) == "game.c:40: ");
}

TEST_CASE("asMSX has MegaROM pages and a section of constants") {
    const Symbols symbols = symbols_in(
        "; Symbol table from game.asm\n; global and local labels\n"
        "02h:8010h MOVE_HERO\n03h:8010h MOVE_BOSS\n; other identifiers\n8012h SIZE\n",
        banks_of_8k);
    CHECK(symbols.describe({0x8013, 2}) == "MOVE_HERO+3");
    CHECK(symbols.describe({0x8013, 3}) == "MOVE_BOSS+3");
    CHECK(symbols.name_at({0x8012, 2}) == "SIZE");
}

TEST_CASE("a NoICE file has banks above bit 15") {
    const Symbols symbols = symbols_in("DEF _one 0x18000\nDEF _two 0x28000\nDEF _home 0x4010\n", {0xFFFF, 0x4000});
    CHECK(symbols.describe({0x8001, 2}) == "_two+1");
    CHECK(symbols.describe({0x4010, 0}) == "_home");
}

}  // namespace spritescope::test
