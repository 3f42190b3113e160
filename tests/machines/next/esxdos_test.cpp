#include <catch2/catch.hpp>
#include <filesystem>

#include "core/formats/files.hpp"
#include "tests/machines/next/running.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {
namespace {

constexpr int file_buffer = 0xC000;
constexpr int handle_store = 0xBEFF;

/// A program in `game/` of a scratch folder, with a secret beside that.
class DiskProgram {
public:
    DiskProgram() {
        std::filesystem::create_directories(scratch / "game/Data");
        std::filesystem::create_directories(scratch / "game-2");
        write_file(scratch / "game/Data/Level.BIN", "ABCDEFGH");
        write_file(scratch / "secret", "SECRET");
        write_file(scratch / "game-2/secret", "SECRET");
    }

    void call(int hook, int ix = 0, int bc = 0, int de = 0) {
        nex.emit({0xDD, 0x21, ix, ix >> 8, 0x01, bc, bc >> 8, 0x11, de, de >> 8, 0xCF, hook});
    }
    void call_on_handle(int hook, int ix = 0, int bc = 0, int de = 0) {
        nex.emit({0x3A, handle_store, handle_store >> 8});
        call(hook, ix, bc, de);
    }
    int name(const std::string& text) { return nex.data(Bytes(text.c_str(), text.c_str() + text.size() + 1)); }

    /// Keeps the error, or 0.
    void keep_outcome() { nex.emit({0x38, 1, 0xAF}).keep_a(); }
    void open(const std::string& path, int mode = 1) {
        call(0x9A, name(path), mode << 8);
        nex.store_a(handle_store);
        keep_outcome();
    }
    void read(int address, int count) { call_on_handle(0x9D, address, count); }

    std::unique_ptr<Machine> run(int frames = 1) {
        Program program = nex.stop().program();
        program.folder = scratch / "game";
        return run_next(program, frames);
    }

    ScratchFolder scratch;
    NexBuilder nex;
};

std::string text_in_buffer(const Machine& machine, int length) {
    const std::vector<int> bytes = bytes_at(machine, file_buffer, length);
    return {bytes.begin(), bytes.end()};
}

}  // namespace

TEST_CASE("a file is found in any letter case, by any path that stays inside") {
    DiskProgram disk;
    std::filesystem::create_symlink("Data/Level.BIN", disk.scratch / "game/alias");
    disk.open(GENERATE("data/level.bin", "DATA\\LEVEL.BIN", "./data/../Data//Level.BIN", "ALIAS"));
    disk.read(file_buffer, 8);
    const auto machine = disk.run();
    CHECK(kept(*machine, 1) == std::vector{0});
    CHECK(text_in_buffer(*machine, 8) == "ABCDEFGH");
    CHECK(machine->warnings().empty());
}

TEST_CASE("nothing outside the program's folder can be read") {
    DiskProgram disk;
    std::filesystem::create_symlink("../secret", disk.scratch / "game/file-link");
    std::filesystem::create_symlink(disk.scratch / "secret", disk.scratch / "game/absolute-link");
    std::filesystem::create_symlink("../game-2/secret", disk.scratch / "game/neighbour-link");
    std::filesystem::create_directory_symlink("..", disk.scratch / "game/folder-link");
    std::filesystem::create_symlink("loop", disk.scratch / "game/loop");
    std::string path = GENERATE(as<std::string>(), "../secret", "..\\secret", "data/../../secret", "c:../secret",
                                "../game-2/secret", "file-link", "absolute-link", "neighbour-link",
                                "folder-link/secret", "loop", "data", "", "/", "ABSOLUTE");
    if (path == "ABSOLUTE") path = disk.scratch / "secret";
    CAPTURE(path);
    disk.open(path);
    disk.read(file_buffer, 6);
    disk.call(0xAC, disk.name(path), 0, file_buffer);
    const auto machine = disk.run();
    CHECK(kept(*machine, 1)[0] != 0);
    CHECK(bytes_at(*machine, file_buffer, 11) == std::vector<int>(11, 0));
    CHECK_THAT(warnings_of(*machine), Catch::Contains("asked for the file"));
}

TEST_CASE("nothing is written") {
    DiskProgram disk;
    disk.open("data/level.bin", GENERATE(0x02, 0x03, 0x0E));
    disk.open("new.bin", 0x0E);
    disk.call(0xAD, disk.name("data/level.bin"));
    disk.keep_outcome();
    const auto machine = disk.run();
    CHECK(kept(*machine, 3) == std::vector{24, 24, 20});
    CHECK(read_file(disk.scratch / "game/Data/Level.BIN").size() == 8);
    CHECK(list_folder(disk.scratch / "game") == std::vector<std::string>{"Data"});
    CHECK_THAT(warnings_of(*machine), Catch::Contains("$AD (F_UNLINK)"));
}

TEST_CASE("seek, position, stat and close") {
    DiskProgram disk;
    disk.open("data/level.bin");
    disk.call_on_handle(0x9F, 0, 0, 5);
    disk.read(file_buffer, 1);
    disk.call_on_handle(0x9F, 2, 0, 4);
    disk.read(file_buffer + 1, 1);
    disk.call_on_handle(0x9F, 1, 0, 3);
    disk.read(file_buffer + 2, 100);
    disk.nex.emit({0x79}).keep_a();  // ld a,c
    disk.call_on_handle(0xA0);
    disk.nex.emit({0x7B}).keep_a();  // ld a,e
    disk.call_on_handle(0xA1, file_buffer + 16);
    disk.call_on_handle(0x9B);
    disk.read(file_buffer, 1);
    disk.keep_outcome();
    const auto machine = disk.run();
    CHECK(text_in_buffer(*machine, 4) == "FCGH");
    CHECK(kept(*machine, 4) == std::vector{0, 2, 8, 13});
    CHECK(bytes_at(*machine, file_buffer + 16 + 7, 4) == std::vector{8, 0, 0, 0});
}

TEST_CASE("a replay reads what the first run read, whatever has become of the folder") {
    DiskProgram disk;
    disk.open("data/level.bin");
    disk.read(file_buffer, 2);
    disk.nex.wait_for_line(100).wait_for_line(100);
    disk.read(file_buffer + 2, 2);
    disk.open("late.bin");
    const auto first = disk.run();
    const auto replay = first->clone();
    first->run(end_of_frame, nullptr);

    write_file(disk.scratch / "game/Data/Level.BIN", "changed");
    write_file(disk.scratch / "game/late.bin", "new");
    replay->run(end_of_frame, nullptr);
    CHECK(text_in_buffer(*replay, 4) == "ABCD");
    CHECK(kept(*replay, 2) == std::vector{0, 5});
}

TEST_CASE("the loader's handle stands at the data after the last bank") {
    DiskProgram disk;
    const bool in_register = GENERATE(false, true);
    if (in_register) disk.nex.emit({0x79}).store_a(handle_store);  // ld a,c
    disk.read(file_buffer, 4);
    Program program = disk.nex.stop().program();
    program.bytes[140] = in_register ? 1 : handle_store & 0xFF;
    program.bytes[141] = in_register ? 0 : handle_store >> 8;
    program.bytes.insert(program.bytes.end(), {'T', 'A', 'I', 'L'});
    CHECK(text_in_buffer(*run_next(program), 4) == "TAIL");
}

TEST_CASE("RST 8 is the program's own while RAM is over the ROM") {
    NexBuilder nex;
    nex.set_bank(20, {0, 0, 0, 0, 0, 0, 0, 0, 0x3E, 77, 0xC9});  // ld a,77; ret
    CHECK(kept(*run_next(nex.nextreg(0x50, 40).emit({0xCF, 0xA7}).keep_a()), 1) == std::vector{77});
}

}  // namespace spritescope::test
