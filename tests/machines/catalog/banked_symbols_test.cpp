// From a tool's symbol file to an explanation, for code that shares its address with another bank's.
#include <catch2/catch.hpp>

#include "core/debug/explain.hpp"
#include "machines/open.hpp"
#include "tests/machines/catalog/programs.hpp"
#include "tests/support/tool_output.hpp"

namespace spritescope::test {
namespace {

const std::string banked_sources = "tests/machines/catalog/banked";

/// The places of the instructions that set a sprite up, once the program has settled.
std::vector<std::string> writers_of(Session& session, std::string_view sprite) {
    session.seek({session.machine().info().boot_frames + 20, end_of_frame});
    std::vector<std::string> places;
    for (const auto& entry : explain_sprite(session, find_object(session.chip(), sprite)).entries) {
        for (const ExplainedWrite& write : entry.writes) {
            if (write.place) places.push_back(write.place->text);
        }
    }
    return places;
}

auto includes(const std::string& place) {
    return Catch::VectorContains(place);
}

}  // namespace

TEST_CASE("dasm's listing tells the banks of an Atari cartridge apart") {
    const ToolOutput output(banked_sources, "dasm atari2600.dasm -f3 -ogame.bin -lgame.lst -sgame.sym");
    Session session = open_session(output / "game.bin");
    CHECK_THAT(writers_of(session, "P0"), includes("0:$F004 (PaintHero+2, atari2600.dasm:30)"));
    CHECK_THAT(writers_of(session, "P1"), includes("1:$F002 (PaintBoss, atari2600.dasm:35)"));
}

TEST_CASE("SDCC's linker tells the banks of an MSX cartridge apart") {
    const ToolOutput output(banked_sources,
                            "sdasz80 -o game.rel msx2.s && "
                            "sdldz80 -n -j -i game.ihx -b _HOME=0x4000 -b _BANK1=0x16000 -b _BANK2=0x26000 game.rel && "
                            "objcopy -I ihex -O binary game.ihx flat");
    constexpr std::size_t bank_size = 0x2000;
    Bytes flat = read_file(output / "flat");
    flat.resize(flat.size() + bank_size);
    Bytes rom;
    for (const std::size_t linked_at : {0x4000, 0x16000, 0x26000}) {
        const ByteView bank = ByteView(flat).subspan(linked_at - 0x4000, bank_size);
        rom.insert(rom.end(), bank.begin(), bank.end());
    }
    write_file(output / "game.rom", rom);

    Session session = open_session(output / "game.rom", {.mapper = "ascii8"});
    CHECK_THAT(writers_of(session, "0"), includes("1:$6002 (place_hero+2)"));
    CHECK_THAT(writers_of(session, "1"), includes("2:$6002 (place_boss+2)"));
}

TEST_CASE("an SLD file tells the pages of a Next program apart") {
    const ToolOutput output(banked_sources, "pasmo next.pasmo game.nex && cp next.sld game.sld");
    Session session = open_session(output / "game.nex");
    CHECK_THAT(writers_of(session, "0"), includes("0:$C002 (place_hero+2, next.pasmo:33)"));
    CHECK_THAT(writers_of(session, "1"), includes("1:$C002 (place_boss+2, next.pasmo:38)"));
}

}  // namespace spritescope::test
