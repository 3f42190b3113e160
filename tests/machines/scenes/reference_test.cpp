// The programs run unchanged in Stella and openMSX, and give the same frames there.
#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <cstdlib>

#include "core/formats/files.hpp"
#include "core/formats/pictures.hpp"
#include "machines/scenes/built_in.hpp"
#include "tests/machines/scenes/stagecraft.hpp"
#include "tests/machines/scenes/sweep.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {
namespace {

/// Both are 16-bit PGM files. The reference marks the rows that it cannot show.
int differing_pixels(const Bytes& reference, const Bytes& ours) {
    constexpr u16 unchecked = 0xFFFF;
    int count = 0;
    for (std::size_t end = ours.size(); end >= 2; end -= 2) {
        const u16 expected = word_at(reference, end - 2);
        count += expected != unchecked && expected != word_at(ours, end - 2) ? 1 : 0;
    }
    return count;
}

void check_against(const std::string& tool, std::string_view id, const scene::Scene& scene, int frame) {
    const MachineType& type = machine_called(id);
    scene::Showing showing = scene::show(type, type.compile_scene(scene), frame);
    const ScratchFolder folder;
    const Program& program = showing.build.program;
    write_file(folder / program.name, program.bytes);
    const std::string command = fmt::format("'{}' run '{}' --frames {} --raw-frame '{}'", tool, folder / program.name,
                                            showing.session.position().frame, folder / "frame.pgm");
    REQUIRE(std::system(command.c_str()) == 0);
    const Bytes reference = read_file(folder / "frame.pgm");
    const Bytes ours = raw_frame_pgm(showing.session.frame());
    CAPTURE(program.bytes.size());
    REQUIRE(reference.size() == ours.size());
    CHECK(differing_pixels(reference, ours) == 0);
    if (id == "atari2600") CHECK(showing.session.frame().raster.lines == 262);
}

}  // namespace

TEST_CASE("Scenes give the same frames in the reference emulators", "[.reference]") {
    const auto [id, emulator] =
        GENERATE(table<std::string, std::string>({{"atari2600", "stella"}, {"msx2", "openmsx"}}));
    const std::optional<std::string> tool = shared_path("tools/reference-" + id);
    if (!tool) return;
    if (std::system(fmt::format("command -v {} >/dev/null", emulator).c_str()) != 0) {
        fmt::print("skipped: {} is not installed\n", emulator);
        return;
    }
    for (const ExampleScene& example : example_scenes()) {
        CAPTURE(id, example.name);
        check_against(*tool, id, open_scene("example:" + example.name), 7);
    }
    for (unsigned seed = 1; seed <= scene_count(3); ++seed) {
        CAPTURE(id, seed);
        const bool moving = seed % 3 == 0;
        check_against(*tool, id, random_scene(seed, moving), moving ? static_cast<int>(seed * 37 % 300) : 0);
    }
}

}  // namespace spritescope::test
