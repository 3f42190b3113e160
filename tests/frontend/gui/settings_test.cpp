#include "frontend/gui/model/settings.hpp"

#include <catch2/catch.hpp>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::gui {

TEST_CASE("settings come back as they were saved") {
    const test::ScratchFolder folder;
    const std::string path = folder / "new/settings.toml";
    Settings settings{.window_size = {1400, 900},
                      .scale_percent = 150,
                      .volume_percent = 35,
                      .muted = true,
                      .key_mode = KeyMode::joystick,
                      .overlays = {.numbers = false}};
    settings.wide[1].share = 0.25F;
    settings.compact[0].tiles[1].share = 0.5F;
    bring_to_front(settings.compact, PanelId::memory);
    settings.add_recent("/games/\"jeu\" d'été\\1.rom");
    SettingsFile(path).save(settings);

    Notices notices;
    CHECK(SettingsFile(path).load(notices) == settings);
    CHECK(notices.error.empty());
}

TEST_CASE("damaged settings are set aside whole, with a message") {
    const std::string damaged =
        GENERATE("", "format = 1\nvolume = ", "format = 1\nvolume = 101", "format = 1\nmuted = 3",
                 "format = 1\ncompact-1-1-tab = 2", "format = 1\nkeys = 'piano'", "\xFF\x01");
    const test::ScratchFolder folder;
    const std::string path = folder / "settings.toml";
    write_file(path, damaged);

    Notices notices;
    CHECK(SettingsFile(path).load(notices) == Settings{});
    CHECK_THAT(notices.error, Catch::StartsWith(path) && Catch::Contains("set aside as " + path + ".damaged"));
    CHECK(text_of(read_file(path + ".damaged")) == damaged);
}

TEST_CASE("settings from a later version are never overwritten") {
    const test::ScratchFolder folder;
    const std::string path = folder / "settings.toml";
    write_file(path, "format = 2\n");
    Notices notices;
    SettingsFile file(path);
    file.load(notices);
    file.save({.muted = true});
    CHECK_THAT(notices.error, Catch::Contains("later version"));
    CHECK(read_text(path) == "format = 2\n");
}

TEST_CASE("recent files are few, each once, the latest first") {
    Settings settings;
    for (int number = 0; number < 12; ++number) settings.add_recent(std::to_string(number));
    settings.add_recent("5");
    CHECK(settings.recent == std::vector<std::string>{"5", "11", "10", "9", "8", "7", "6", "4", "3", "2"});
}

TEST_CASE("each layout has every panel once") {
    for (const Layout& layout : {compact_layout(), wide_layout()}) {
        std::vector<int> places(panel_count);
        for (const Column& column : layout) {
            for (const Tile& tile : column.tiles) {
                for (const PanelId panel : tile.panels) ++places[static_cast<int>(panel)];
            }
        }
        CHECK(places == std::vector(panel_count, 1));
    }
}

}  // namespace spritescope::gui
