#include "core/scene/scene_file.hpp"

#include <catch2/catch.hpp>
#include <filesystem>
#include <map>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::scene {
namespace {

Bytes gradient_png(int width, int height) {
    Image image{width, height, {}};
    for (int i = 0; i < width * height; ++i) {
        image.pixels.push_back({static_cast<u8>(i % width), static_cast<u8>(i / width), 0, 255});
    }
    return encode_png(image);
}

Bytes read_sample(const std::string& path) {
    Bytes two_patterns(512, 0xE3);
    two_patterns[0] = 0xE0;
    two_patterns[256 + 17] = 0x02;
    Bytes palette(32);
    palette[2 * 0xE] = 0b001'010'01;
    palette[2 * 0xE + 1] = 1;
    const std::map<std::string, Bytes> files{{"art/a.png", gradient_png(4, 2)},
                                             {"art/wide.png", gradient_png(257, 3)},
                                             {"art/huge.png", gradient_png(4097, 1)},
                                             {"art/junk.png", Bytes(40, 'x')},
                                             {"art/two.spr", two_patterns},
                                             {"art/odd.spr", Bytes(100)},
                                             {"art/a.nxp", palette},
                                             {"art/odd.nxp", Bytes(33)}};
    if (!files.contains(path)) throw InputError(path, "is not there");
    return files.at(path);
}

Scene parse_sample(const std::string& text) {
    return parse_scene(text, "art/s.toml", read_sample);
}

/// `lines` begin on line 5.
std::string one_sprite(const std::string& lines) {
    return "format = 1\n[[sprite]]\nx = 1\ny = 2\n" + lines;
}

}  // namespace

TEST_CASE("A scene's keys are read") {
    const Scene scene = parse_sample(R"(format = 1
        background = "#10a0Ff"
        flicker = true
        sprite = [{image = "a.png", x = -3, y = 80, velocity = [1, -0.25]}, {image = "a.png", x = 0, y = 0},
                  {image = "wide.png", crop = [250, 1, 7, 2], x = 0, y = 0}])");
    CHECK(scene.background == Rgb{0x10, 0xA0, 0xFF});
    CHECK(scene.flicker);
    REQUIRE(scene.sprites.size() == 3);
    CHECK(scene.sprites[0].position == Point{-3, 80});
    CHECK(scene.sprites[0].velocity == Velocity{1, -0.25});
    CHECK(scene.sprites[0].art == scene.sprites[1].art);
    CHECK(scene.sprites[2].art->width == 7);
    CHECK(scene.sprites[2].art->at(1, 1) == Rgba{251, 2, 0, 255});
    CHECK_FALSE(parse_sample("format = 1").flicker);
}

TEST_CASE("Next .spr files are read at either depth") {
    const auto art = [](const std::string& keys) {
        return *parse_sample(one_sprite("image = 'two.spr'\n" + keys)).sprites[0].art;
    };
    CHECK(art("").at(0, 0) == Rgba{255, 0, 0, 255});
    CHECK(art("").at(1, 0).alpha == 0);
    // Blue 10 gains a ninth bit, and is 5 of 7.
    CHECK(art("pattern = 1").at(1, 1) == Rgba{0, 0, 182, 255});
    const Image nibbles = art("bits = 4\npalette = 'a.nxp'");
    CHECK(nibbles.at(0, 0) == Rgba{36, 73, 109, 255});
    CHECK(nibbles.at(1, 0) == Rgba{0, 0, 0, 255});
    CHECK(nibbles.at(3, 0).alpha == 0);
}

TEST_CASE("A bad scene names its file, line and key") {
    const auto [text, start, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"", "1: 'format'", "missing"},
        {"format = 2", "1: 'format'", "latest is 1"},
        {"format = 1\nx = = 1", "2: ", ""},
        {"format = 1\ncolour = 1", "2: 'colour'", "unknown"},
        {"format = 1\nbackground = 'red'", "2: 'background'", "colour such as"},
        {"format = 1\nbackground = '#12345G'", "2: 'background'", "colour such as"},
        {"format = 1\nflicker = 1", "2: 'flicker'", "true or false"},
        {"format = 1\n[sprite]", "2: 'sprite'", "[[sprite]]"},
        {"format = 1\n\n[[sprite]]\nimage = 'a.png'\nx = 1", "3: 'y'", "missing"},
        {"format = 1\n[[sprite]]\nimage = 'a.png'\nx = 256\ny = 0", "4: 'x'", "-255 to 255"},
        {"format = 1\n[[sprite]]\nimage = 'a.png'\nx = 0\ny = 1.5", "5: 'y'", "whole number"},
        {one_sprite(""), "2: 'image'", "missing"},
        {one_sprite("image = ''"), "5: 'image'", "must name a file"},
        {one_sprite("image = 'b.png'"), "5: 'image'", "art/b.png"},
        {one_sprite("image = 'junk.png'"), "5: 'image'", "art/junk.png"},
        {one_sprite("image = 'wide.png'"), "5: 'image'", "larger than the 256 x 192 stage"},
        {one_sprite("image = 'huge.png'\ncrop = [0, 0, 1, 1]"), "5: 'image'", "4096"},
        {one_sprite("image = 'a.png'\ncrop = [1, 0, 4, 1]"), "5: 'image'", "'crop' must lie inside"},
        {one_sprite("image = 'a.png'\ncrop = [0, 0, 0, 1]"), "5: 'image'", "'crop' must lie inside"},
        {one_sprite("image = 'a.png'\ncrop = [1, 0]"), "6: 'crop'", "four numbers"},
        {one_sprite("image = 'a.png'\nvelocty = [1, 0]"), "6: 'velocty'", "unknown"},
        {one_sprite("image = 'a.png'\nvelocity = 1"), "6: 'velocity'", "two numbers"},
        {one_sprite("image = 'a.png'\nvelocity = [0.3, 0]"), "6: 'velocity'", "0.25"},
        {one_sprite("image = 'a.png'\nvelocity = [nan, 0]"), "6: 'velocity'", "-32 to 32"},
        {one_sprite("image = 'a.png'\npattern = 1"), "6: 'pattern'", ".spr"},
        {one_sprite("image = 'odd.spr'"), "5: 'image'", "100 bytes"},
        {one_sprite("image = 'two.spr'\npattern = 2"), "5: 'image'", "no pattern 2"},
        {one_sprite("image = 'two.spr'\nbits = 6"), "6: 'bits'", "4 or 8"},
        {one_sprite("image = 'two.spr'\npalette = 'odd.nxp'"), "6: 'palette'", "33 bytes"},
    }));
    CAPTURE(text);
    CHECK_THAT(test::refusal_of([&source = text] { parse_sample(source); }),
               Catch::StartsWith("art/s.toml:" + start) && Catch::Contains(cause) && !Catch::Contains("\n"));
}

TEST_CASE("A scene may have 1024 sprites and no more") {
    std::string text = "format = 1\n";
    const std::string sprite = "[[sprite]]\nimage = 'a.png'\nx = 0\ny = 0\n";
    for (int i = 0; i < 1024; ++i) text += sprite;
    CHECK(parse_sample(text).sprites.size() == 1024);
    CHECK(test::refusal_of([&] { parse_sample(text + sprite); }) ==
          "art/s.toml:4098: 'sprite' is given 1025 times, and the limit is 1024");
}

TEST_CASE("A scene that is written to another folder reads back the same") {
    const test::ScratchFolder folder;
    const FileReader read = [](const std::string& path) { return read_file(path); };
    const std::string odd_name = "h\xC3\xA9ro \"1\"\\.png";
    write_file(folder / odd_name, gradient_png(9, 9));
    write_file(folder / "two.spr", read_sample("art/two.spr"));
    write_file(folder / "a.nxp", read_sample("art/a.nxp"));
    write_file(folder / "in.toml",
               "\xEF\xBB\xBF"
               "format = 1\r\nflicker = true\r\nbackground = '#010203'\r\nsprite = [\r\n"
               "{image = '" +
                   odd_name +
                   "', crop = [1, 2, 3, 4], x = -5, y = 6, velocity = [0.75, -2]},\r\n"
                   "{image = 'two.spr', bits = 4, pattern = 2, palette = 'a.nxp', x = 7, y = 8}]\r\n");
    const Scene before = read_scene(folder / "in.toml", read);
    std::filesystem::create_directory(folder / "sub");
    write_scene(before, folder / "sub/out.toml");

    const Scene after = read_scene(folder / "sub/out.toml", read);
    CHECK_THAT(read_text(folder / "sub/out.toml"), Catch::Contains("\"../two.spr\""));
    CHECK(after.background == before.background);
    CHECK(after.flicker);
    REQUIRE(after.sprites.size() == 2);
    for (std::size_t i = 0; i < after.sprites.size(); ++i) {
        CHECK(*after.sprites[i].art == *before.sprites[i].art);
        CHECK(after.sprites[i].position == before.sprites[i].position);
        CHECK(after.sprites[i].velocity == before.sprites[i].velocity);
    }
    CHECK_THAT(test::refusal_of([&] { write_scene(before, folder / "a.nxp"); }), Catch::Contains("own art"));
    CHECK(read_file(folder / "a.nxp") == read_sample("art/a.nxp"));
}

}  // namespace spritescope::scene
