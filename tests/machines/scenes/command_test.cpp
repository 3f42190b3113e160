// `spritescope compare`, as a script uses it.
#include <fmt/core.h>
#include <sys/wait.h>

#include <catch2/catch.hpp>
#include <cstdlib>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "tests/machines/scenes/stagecraft.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {
namespace {

/// Runs in `folder`, and leaves what it prints there as stdout and stderr.
int run_compare(const ScratchFolder& folder, const std::string& arguments) {
    const int status = std::system(
        fmt::format("cd '{}' && '{}' compare {} >stdout 2>stderr", folder.path(), build_path("spritescope"), arguments)
            .c_str());
    return WEXITSTATUS(status);
}

void write_row_scene(const ScratchFolder& folder, const std::string& image, int count) {
    write_file(folder / image, encode_png(*block_of("W.WWWWWW", 8)));
    std::string text = "format = 1\n";
    for (int i = 0; i < count; ++i)
        text += fmt::format("[[sprite]]\nimage = '{}'\nx = {}\ny = 80\n", image, 40 + 16 * i);
    write_file(folder / "s.toml", text);
}

}  // namespace

TEST_CASE("compare writes the programs, the picture and the JSON") {
    const ScratchFolder folder;
    write_row_scene(folder, "a.png", 9);
    REQUIRE(run_compare(folder, "s.toml --out new/out") == 0);
    CHECK_THAT(read_text(folder / "stdout"), Catch::Contains("9 of 8 sprites") && Catch::Contains("dropped-lines"));
    CHECK(read_file(folder / "stderr").empty());
    CHECK(decode_png(read_file(folder / "new/out/compare.png"), "").width > 3 * 480);

    const auto json = nlohmann::json::parse(read_text(folder / "new/out/compare.json"));
    for (const auto& [id, file, x, y] :
         {std::tuple("atari2600", "atari2600.a26", 25, 117), std::tuple("msx2", "msx2.rom", 40, 80),
          std::tuple("next", "next.nex", 72, 112)}) {
        CAPTURE(id);
        CHECK_FALSE(read_file(folder / "new/out/" + file).empty());
        const auto& report = json.at(id).at("report");
        CHECK(report.at("machine") == id);
        CHECK(report.at("sprites").at(0).at("x") == x);
        CHECK(report.at("sprites").at(0).at("y") == y);
    }
    REQUIRE(json.at("msx2").at("losses").size() == 1);
    CHECK(json.at("msx2").at("losses").at(0).at("sprite") == 8);
    CHECK(json.at("msx2").at("losses").at(0).at("kind") == "dropped-lines");
    CHECK(json.at("next").at("losses") == nlohmann::json::array());
}

TEST_CASE("compare refuses in one line, and writes nothing") {
    const auto [arguments, message] = GENERATE(table<std::string, std::string>({
        {"s.toml --out .", "would overwrite the input"},
        {"s.toml --out s.toml", "s.toml: cannot be made a folder"},
        {"none.toml --out .", "none.toml: "},
        {"compare.png --out .", "compare.png: is not text"},
        {"example:scenes/none --out .", "example:scenes/boss"},
    }));
    const ScratchFolder folder;
    write_row_scene(folder, "compare.png", 1);
    const Bytes art = read_file(folder / "compare.png");
    CHECK(run_compare(folder, arguments) == 2);
    const std::string error = read_text(folder / "stderr");
    CHECK_THAT(error, Catch::Contains(message));
    CHECK(std::ranges::count(error, '\n') == 1);
    CHECK(read_file(folder / "compare.png") == art);
    CHECK_FALSE(std::filesystem::exists(folder / "msx2.rom"));
}

}  // namespace spritescope::test
