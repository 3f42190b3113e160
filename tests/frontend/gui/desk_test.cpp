#include "frontend/gui/model/desk.hpp"

#include <catch2/catch.hpp>

#include "core/formats/files.hpp"
#include "tests/support/paths.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::gui {
namespace {

/// Returns the breakpoint that ended the hurry, if one did.
std::optional<Stop> settle(Desk& desk) {
    desk.carry_out();
    std::optional<Stop> stop;
    while (desk.playback()->hurrying()) stop = desk.playback()->hurry();
    return stop;
}

/// An Atari cartridge of NOPs that ends in a jump to its start, with ld65's labels beside it.
void build_nops(const test::ScratchFolder& folder, const std::string& labels) {
    Bytes cartridge(4096, 0xEA);
    std::ranges::copy(Bytes{0x4C, 0x00, 0xF0, 0x00, 0xF0, 0x00, 0xF0}, cartridge.end() - 7);
    write_file(folder / "game.a26", cartridge);
    write_file(folder / "game.lbl", labels);
}

}  // namespace

TEST_CASE("after a rebuild a breakpoint follows its symbol, or is switched off if that has gone") {
    const test::ScratchFolder folder;
    build_nops(folder, "al 00F010 .draw\nal 00F020 .move\n");
    Desk desk;
    desk.open({.paths = {folder / "game.a26"}, .breakpoints = {"at draw", "at move"}, .pause_at_frame = 1});
    CHECK(settle(desk).has_value());
    CHECK(desk.workbench()->session().machine().pc().address == 0xF010);

    build_nops(folder, "al 00F040 .draw\n");
    desk.reload_if_rebuilt();
    desk.reload_if_rebuilt();
    settle(desk);
    CHECK_THAT(desk.notices.error, Catch::Contains("'move'") && Catch::Contains("switched off"));
    CHECK(desk.playback()->run_frames(1, desk.controls, KeyMode::both).has_value());
    CHECK(desk.workbench()->session().machine().pc().address == 0xF040);
}

TEST_CASE("the firmware's own overflows are hurried past") {
    Desk desk;
    desk.open({.paths = {"example:msx2/ninth-sprite"}, .breakpoints = {"overflow"}, .pause_at_frame = 300});
    CHECK(settle(desk).has_value());
    CHECK(desk.playback()->frame() >= desk.workbench()->session().machine().info().boot_frames);
}

TEST_CASE("what cannot be opened leaves open what was") {
    Desk desk;
    desk.open({{"example:atari2600/collisions"}});
    using Paths = std::vector<std::string>;
    const Paths paths = GENERATE(Paths{"absent.rom"}, Paths{"absent.toml"}, Paths{"example:msx2/cc-or", "absent.rom"},
                                 Paths(4, "example:msx2/cc-or"));
    CHECK_THROWS_AS(desk.open({paths}), InputError);
    CHECK(desk.title() == "collisions.a26");
    CHECK(desk.settings.recent.empty());
}

TEST_CASE("a search for trouble finds where a collision begins") {
    using namespace test::toy;
    // Sprite 0 is 4 wide and gains a pixel a frame on sprite 1, which it passes.
    Playback playback(run(test::toy::scene({{0, 4}, {10, 4}}, {{add, x_of(0), 1}}), 24));
    const std::optional<FrameNumber> found = playback.find_trouble(Direction::backwards);
    REQUIRE(found.has_value());
    playback.seek_frame(*found);
    CHECK(playback.session().machine().peek({0, x_of(0)}) == 7);
    CHECK_FALSE(playback.find_trouble(Direction::forwards).has_value());
    playback.seek_frame(1);
    CHECK(playback.find_trouble(Direction::forwards) == found);
}

}  // namespace spritescope::gui
