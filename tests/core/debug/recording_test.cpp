#include <catch2/catch.hpp>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "tests/support/paths.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::test::toy {

TEST_CASE("a recording reopens at the same instant, and notices a changed program") {
    const Code code = scene({{0, 4}}, {{steer, x_of(0)}});
    Session session = run(code, 2);
    session.set_control(0, 1);
    session.seek({9, 2});
    session.edit(Location{0, colour_of(0)}, 7, {6, 0});
    const ScratchFolder folder;
    const std::string path = folder / "é 1.ssrec";
    write_recording(path, session.recording());
    CHECK(is_recording(path));

    const Recording recording = read_recording(path);
    CHECK(same_file(recording.program, "toy.bin"));
    Session again = run(code, 0);
    again.play(recording, path);
    CHECK(again.position() == Moment{9, 2});
    CHECK(again.machine().peek({0, x_of(0)}) == 6);
    CHECK(again.frame().at({7, 4}) == 7);
    CHECK_THROWS_WITH(run(scene({{1, 4}}), 0).play(recording, path), Catch::Contains("toy.bin has changed"));
}

TEST_CASE("format 1 of a recording stays readable") {
    const Recording recording = parse_recording(R"(spritescope-recording 1
program ../my game.zip
hash crc32:0badf00d/16384
machine msx2
mapper konami
member a b.rom
tv pal
input 300 fire 1
edit 301 400 VRAM $7600 $50
position 302 end
)",
                                                "/a/b/c.ssrec");
    CHECK(same_file(recording.program, "/a/my game.zip"));
    CHECK(recording.options == LoadOptions{"msx2", "konami", Tv::pal, "", "a b.rom"});
    CHECK(recording.inputs.at(0).control == "fire");
    CHECK(recording.edits.at(0).moment == Moment{301, 400});
    CHECK(recording.edits.at(0).address == 0x7600);
    CHECK(recording.position == Moment{302, end_of_frame});
}

TEST_CASE("a damaged recording is refused with its line") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"spritescope-recording 2", "r:1: recording format '2' is unknown"},
        {"spritescope-recording 1\nprogram a\nhash h\n", "r: the recording is cut off"},
        {"spritescope-recording 1\n\ninput 0 fire 1", "r:3: '0' is not a number from 1"},
        {"spritescope-recording 1\nedit 1 2", "r:2: 'edit' takes 5 values"},
        {"spritescope-recording 1\nspeed 2", "r:2: unknown key 'speed'"},
    }));
    CHECK_THROWS_WITH(parse_recording(text, "r"), Catch::StartsWith(message));
}

TEST_CASE("a recording cannot reach what the machine lacks") {
    Session session = run(scene({}), 0);
    Recording recording = session.recording();
    recording.edits = {{{1, 0}, "registers", 16, 0}};
    CHECK_THROWS_WITH(session.play(recording, "r"), "r: address $10 lies outside registers");
    recording.inputs = {{1, "left", 1}};
    CHECK_THROWS_WITH(session.play(recording, "r"), "r: this machine has no control 'left'");
}

}  // namespace spritescope::test::toy
