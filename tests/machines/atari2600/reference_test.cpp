// Random kernels against Stella 6.7.
#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <cstdlib>

#include "core/formats/files.hpp"
#include "tests/machines/atari2600/rig.hpp"
#include "tests/support/atari2600_scenes.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::atari2600 {
namespace {

// What Stella shows of a frame, and the RAM below the stack.
constexpr int first_compared_row = 12;
constexpr int compared_rows = 240;
constexpr int compared_ram = 112;
constexpr int compared_frame = 5;

/// FNV-1a.
u32 digest_of(ByteView bytes) {
    u32 hash = 2166136261;
    for (const u8 byte : bytes) hash = (hash ^ byte) * 16777619;
    return hash;
}

Bytes our_answer(const Program& program) {
    const auto machine = run_frames(program, compared_frame);
    Bytes answer;
    for (int i = 0; i < 160 * compared_rows; ++i)
        answer.push_back(machine->video().frame().at({i % 160, first_compared_row + i / 160}));
    for (int i = 0; i < compared_ram; ++i) answer.push_back(byte_at(*machine, 0x80 + i));
    return answer;
}

Bytes stellas_answer(const std::string& tool, const Program& program) {
    const test::ScratchFolder folder;
    write_file(folder / "kernel.bin", program.bytes);
    const std::string command =
        fmt::format("'{0}' run '{1}/kernel.bin' --frames {2} --raw-frame '{1}/frame' --dump-memory '0x80:{3}:{1}/ram'",
                    tool, folder.path(), compared_frame, compared_ram);
    REQUIRE(std::system(command.c_str()) == 0);
    const Bytes frame = read_file(folder / "frame");
    const std::size_t first = frame.size() - std::size_t{2} * 160 * (262 - first_compared_row);
    Bytes answer;
    for (int i = 0; i < 160 * compared_rows; ++i) answer.push_back(frame[first + 2 * i + 1]);
    for (const u8 byte : read_file(folder / "ram")) answer.push_back(byte);
    return answer;
}

}  // namespace

TEST_CASE("wild kernels give the pictures and latches that Stella gave") {
    // For seeds 0 and up, as the test below prints them.
    constexpr auto digests = std::to_array<u32>(
        {0x43051AE1, 0x3AEC519F, 0xD32226E9, 0xEAE1FB57, 0x9EEAAE5B, 0x529036F9, 0x7154691D, 0x179A1CED,
         0xF07B00B9, 0x4911B353, 0xA58409A7, 0xEFE1ED07, 0x56362E91, 0xC07A8661, 0x2E803627, 0xBEA4E9B5,
         0xB1D682EB, 0x9E8B8E01, 0x8C138455, 0x1245328F, 0x0B4B6B4B, 0x0A8F39A7, 0x5A5644E3, 0x3A9FD0BB});
    for (unsigned seed = 0; seed < digests.size(); ++seed) {
        CAPTURE(seed);
        CHECK(digest_of(our_answer(test::wild_atari2600_kernel(seed))) == digests[seed]);
    }
}

TEST_CASE("wild kernels from --rng-seed on match Stella itself", "[.stella]") {
    const auto tool = test::shared_path("tools/reference-atari2600");
    if (!tool) return;
    for (unsigned seed = Catch::rngSeed(); seed < Catch::rngSeed() + 24; ++seed) {
        const Program program = test::wild_atari2600_kernel(seed);
        const Bytes theirs = stellas_answer(*tool, program);
        const Bytes ours = our_answer(program);
        fmt::print("seed {}: 0x{:08X}\n", seed, digest_of(theirs));
        const auto first_difference = std::ranges::mismatch(ours, theirs).in1 - ours.begin();
        CAPTURE(seed, first_difference % 160, first_compared_row + first_difference / 160);
        CHECK(first_difference == std::ssize(ours));
    }
}

}  // namespace spritescope::atari2600
