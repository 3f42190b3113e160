#include <catch2/catch.hpp>

#include "core/formats/files.hpp"
#include "core/spec/runner.hpp"
#include "tests/support/paths.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::test::toy {
namespace {

/// Sprites 0 and 1 fill lines 4 and 5, so 2 is dropped there. "right" moves 0 towards 1.
Session open_toy(const std::string& /*path*/, const LoadOptions& /*options*/,
                 const std::vector<std::string>& /*symbols*/) {
    return run(scene({{0, 4, 5}, {8, 4}, {9, 5}}, {{steer, x_of(0)}, {read_flag, 2}}), 0, Rewind::recent);
}

class Specs {
public:
    /// The expectation starts on line 5. With the default inputs sprite 0 is at x = 6 in frame 10, and collides from 9.
    spec::Outcome run(const std::string& expectation, bool update = false,
                      const std::string& inputs = "5- right") const {
        write_file(path(),
                   "format = 1\nprogram = 'toy'\nframes = 10\ninputs = '" + inputs + "'\n[[expect]]\n" + expectation);
        return spec::run_specs({path()}, open_toy, {update, folder_ / "failures"}, [](const spec::Outcome&) {}).at(0);
    }
    std::string path() const { return folder_ / "spec.toml"; }

private:
    ScratchFolder folder_;
};

}  // namespace

TEST_CASE("every check passes on the truth and fails beside it") {
    const auto [right, wrong] = GENERATE(table<std::string, std::string>({
        {"sprite = '0'\nx = 6\ny = 4", "sprite = '0'\nx = 5"},
        {"sprite = 0\nx = 1\nframe = 5", "sprite = '3'"},
        {"sprite = '2'\nstate = 'partial'\nreason = 'line-limit'", "sprite = '2'\nreason = 'covered'"},
        {"collide = ['1', '0']\nx = 8\npixels = 4", "collide = ['1', '2']"},
        {"overlap = ['1', '2']\nreason = 'line-limit'", "overlap = ['0', '1']"},
        {"never_collide = ['0', '1']\nto = 8", "never_collide = ['0', '1']\nto = 9"},
        {"collision = true\nfrom = 9", "collision = true\nfrom = 8"},
        {"overflow = true\nthroughout = true", "overflow = false"},
        {"line = 5\nneeded = 3\ndropped = ['2']", "line = 5\ndropped = []"},
        {"pixel = [8, 4]\nwinner = '0'\ncolour = 5\nwritten_by = 6", "pixel = [8, 4]\nwritten_by = 9"},
        {"memory = 0x1001\nequals = [0, 1]", "memory = '$1002'\nequals = 0"},
        {"lines = 'steady'\nthroughout = true", "lines = 21"},
    }));
    const Specs specs;
    CAPTURE(right, wrong);
    CHECK(specs.run(right).passed());
    CHECK(specs.run(wrong).failures.size() == 1);
}

TEST_CASE("a failure explains itself, and its recording opens at that instant") {
    const Specs specs;
    const spec::Outcome outcome = specs.run("collision = false\nthroughout = true");
    const spec::Failure& failure = outcome.failures.at(0);
    CHECK(failure.text == "expected collision = false\nSprites 0 and 1 collide at (8, 4), over 2 pixels.");
    CHECK_THAT(outcome.details(), Catch::StartsWith(specs.path() + ":5: frame 9: expected"));
    Session session = open_toy("", {}, {});
    session.play(read_recording(failure.recording), failure.recording);
    CHECK(session.position() == Moment{9, 6 * 40});
    CHECK(session.frame().collided);
}

TEST_CASE("pictures are made by an update, and a difference is drawn") {
    const Specs specs;
    CHECK_THAT(specs.run("picture = 'a.png'").error, Catch::Contains("--update"));
    CHECK(specs.run("picture = 'a.png'", true).updated.size() == 1);
    CHECK(specs.run("picture = 'a.png'").passed());
    const spec::Failure failure = specs.run("picture = 'a.png'", false, "6- right").failures.at(0);
    CHECK_THAT(failure.text, Catch::Contains("4 pixels") && Catch::Contains("Pixel (5, 4) is sprite 0"));
    const Image difference = decode_png(read_file(failure.difference), "");
    CHECK(difference.at(64 + 5, 4) == Rgba{255, 255, 255, 255});
    CHECK(difference.at(64 + 6, 4).red < 64);
    CHECK_THAT(specs.run("picture = 'spec.toml'", true).error, Catch::Contains("would overwrite"));
}

TEST_CASE("a bad spec names its line and key") {
    const auto [expectation, message] = GENERATE(table<std::string, std::string>({
        {"sprite = '0'\nstat = 'shown'", ":7: 'stat' is an unknown key"},
        {"sprite = '9'", ":6: 'sprite' names '9'"},
        {"sprite = '0'\nframe = 11", ":7: 'frame' must be a whole number from 1 to 10"},
        {"overflow = 'no'", ":6: 'overflow' must be true or false"},
        {"collide = ['0']", ":6: 'collide' takes two names"},
        {"memory = 'score'\nequals = 1", ":6: 'memory' names 'score'"},
        {"frame = 2", ":5: this [[expect]] checks nothing"},
        {"sprite = ", ":6: "},
    }));
    const Specs specs;
    CHECK_THAT(specs.run(expectation).error, Catch::StartsWith(specs.path() + message));
}

TEST_CASE("a spec too large to parse in little memory is refused") {
    const Specs specs;
    CHECK_THAT(specs.run("lines = 20\n#" + std::string(4 << 20, 'x')).error, Catch::Contains("may have 4 MB"));
}

TEST_CASE("users' text stays text in JUnit XML") {
    const std::string xml =
        spec::junit_xml({{.path = "a&b", .name = "<\"x\">\x01", .failures = {{3, 4, "]]>"}}}, {.error = "bad"}, {}});
    CHECK_THAT(xml, Catch::Contains(R"(tests="3" failures="1" errors="1")"));
    CHECK_THAT(xml, Catch::Contains(R"(name="&lt;&quot;x&quot;&gt;\x01" file="a&amp;b")"));
    CHECK_THAT(xml, Catch::Contains("frame 4: ]]&gt;"));
}

}  // namespace spritescope::test::toy
