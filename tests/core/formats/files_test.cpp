#include "core/formats/files.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <catch2/catch.hpp>
#include <csignal>
#include <filesystem>

#include "core/formats/text.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {
namespace {

namespace fs = std::filesystem;
using Names = std::vector<std::string>;

/// Makes writes past `bytes` fail, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : old_handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &old_);
        const rlimit lower{bytes, old_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &lower);
    }
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &old_);
        std::signal(SIGXFSZ, old_handler_);
    }

private:
    rlimit old_{};
    void (*old_handler_)(int);
};

}  // namespace

TEST_CASE("what cannot be read is refused with the cause") {
    const ScratchFolder folder;
    const auto refusal = [](const std::string& path) { return refusal_of([&] { read_file(path); }); };
    CHECK(refusal(folder / "none") == folder / "none: no such file");
    CHECK(refusal(folder.path()) == folder.path() + ": is a folder, not a file");
    CHECK(refusal("/dev/zero") == "/dev/zero: is a device or a pipe, not a file");
    REQUIRE(mkfifo((folder / "pipe").c_str(), 0600) == 0);
    CHECK(refusal(folder / "pipe") == folder / "pipe: is a device or a pipe, not a file");

    write_file(folder / "big", "start");
    fs::resize_file(folder / "big", max_file_size + 1);
    CHECK(refusal(folder / "big") == folder / "big: too large: 67108865 bytes, and the limit is 64 MB");
    CHECK(text_of(read_file_start(folder / "big", 4)) == "star");
}

TEST_CASE("a file of exactly the limit is read") {
    const ScratchFolder folder;
    write_file(folder / "caf\u00E9 1.bin", "1234");
    CHECK(text_of(read_file(folder / "caf\u00E9 1.bin", 4)) == "1234");
}

TEST_CASE("replacing a file keeps its permissions and the links to it") {
    const ScratchFolder folder;
    write_file(folder / "real", "old");
    fs::permissions(folder / "real", fs::perms(0640));
    fs::create_symlink("real", folder / "link");
    write_file(folder / "link", "new");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(read_text(folder / "real") == "new");
    CHECK(fs::status(folder / "real").permissions() == fs::perms(0640));

    fs::create_symlink("later", folder / "dangling");
    write_file(folder / "dangling", "made");
    CHECK(read_text(folder / "later") == "made");
    CHECK(list_folder(folder.path()) == Names{"dangling", "later", "link", "real"});
}

TEST_CASE("a failed write is an error and leaves the old file whole") {
    const ScratchFolder folder;
    write_file(folder / "out", "old");
    std::string refusal;
    {
        const FileSizeLimit limit(100);
        refusal = refusal_of([&] { write_file(folder / "out", Bytes(1000)); });
    }
    CHECK(refusal == folder / "out: cannot be written: File too large");
    CHECK(read_text(folder / "out") == "old");
    CHECK(list_folder(folder.path()) == Names{"out"});

    CHECK(refusal_of([&] { write_file(folder / "no/out", "x"); }) ==
          folder / "no/out: cannot be written: its folder does not exist");
    CHECK(refusal_of([&] { write_file(folder.path(), "x"); }) == folder.path() + ": cannot be written: Is a directory");
    fs::create_symlink("loop", folder / "loop");
    CHECK_THAT(refusal_of([&] { write_file(folder / "loop", "x"); }), Catch::Contains("symbolic links"));
}

TEST_CASE("a streamed file appears only when it is committed") {
    const ScratchFolder folder;
    write_file(folder / "out", "old");
    const std::string long_piece(100'000, 'x');
    const bool commit = GENERATE(false, true);
    {
        FileWriter writer(folder / "out");
        writer.write(bytes_of("????"));
        writer.write(bytes_of(long_piece));
        CHECK(writer.rewrite(1, bytes_of("ab")));
        writer.write(bytes_of("end"));
        CHECK(read_text(folder / "out") == "old");
        if (commit) writer.commit();
    }
    CHECK(read_text(folder / "out") == (commit ? "?ab?" + long_piece + "end" : "old"));
    CHECK(list_folder(folder.path()) == Names{"out"});
}

TEST_CASE("a pipe is written to, not replaced") {
    const ScratchFolder folder;
    REQUIRE(mkfifo((folder / "pipe").c_str(), 0600) == 0);
    const int reader = open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
    FileWriter writer(folder / "pipe");
    writer.write(bytes_of("hello"));
    CHECK_FALSE(writer.rewrite(0, bytes_of("j")));
    writer.commit();
    std::string received(5, ' ');
    CHECK(read(reader, received.data(), received.size()) == 5);
    close(reader);
    CHECK(received == "hello");
    CHECK(fs::is_fifo(folder / "pipe"));
}

TEST_CASE("a stream that is redirected to a file is continued") {
    const ScratchFolder folder;
    write_file(folder / "log", "first ");
    const int stream = open((folder / "log").c_str(), O_WRONLY | O_APPEND);
    fs::create_symlink("/proc/self/fd/" + std::to_string(stream), folder / "stdout");
    write_file(folder / "stdout", "second");
    close(stream);
    CHECK(read_text(folder / "log") == "first second");
}

TEST_CASE("one file is known by any of its paths") {
    const ScratchFolder folder;
    write_file(folder / "a", "a");
    write_file(folder / "b", "a");
    fs::create_hard_link(folder / "a", folder / "hard");
    fs::create_symlink("new", folder / "soft");
    CHECK(same_file(folder / "a", folder / "hard"));
    CHECK(same_file(folder / "new", folder / "./new"));
    CHECK(same_file(folder / "new", folder / "soft"));
    CHECK(same_file("not-there", "./not-there"));
    CHECK_FALSE(same_file(folder / "a", folder / "b"));
    CHECK_FALSE(same_file(folder / "new", folder / "newer"));
}

TEST_CASE("a path is taken from the folder of the file that names it") {
    CHECK(path_beside("specs/a.toml", "game.rom") == "specs/game.rom");
    CHECK(path_beside("a.toml", "game.rom") == "game.rom");
    CHECK(path_beside("specs/a.toml", "/roms/game.rom") == "/roms/game.rom");
}

}  // namespace spritescope::test
