#include "frontend/gui/model/file_watch.hpp"

#include <catch2/catch.hpp>
#include <fstream>

#include "core/formats/files.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::gui {

TEST_CASE("a rebuild is reported once, when the file has kept still") {
    const test::ScratchFolder folder;
    write_file(folder / "game.rom", "old");
    FileWatch watch({folder / "game.rom", folder / "absent.sym"});
    CHECK_FALSE(watch.poll());

    write_file(folder / "game.rom", "newer");
    CHECK_FALSE(watch.poll());
    write_file(folder / "absent.sym", "symbols");
    CHECK_FALSE(watch.poll());
    CHECK(watch.poll());
    CHECK_FALSE(watch.poll());
}

TEST_CASE("a file is not reported while its writer has it open") {
    const test::ScratchFolder folder;
    write_file(folder / "game.rom", "old");
    FileWatch watch({folder / "game.rom"});
    std::ofstream writer(folder / "game.rom");
    writer << "the first half" << std::flush;
    for (int call = 0; call < 3; ++call) CHECK_FALSE(watch.poll());
    writer.close();
    CHECK(watch.poll());
}

}  // namespace spritescope::gui
