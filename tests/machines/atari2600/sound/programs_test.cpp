// From a cartridge's instructions to samples.
#include <catch2/catch.hpp>

#include "machines/atari2600/type.hpp"
#include "tests/support/listening.hpp"

namespace spritescope::atari2600 {
namespace {

/// Runs `set_up` once, then `each_line` on each of a frame's 262 lines, with Y counting the lines of all frames.
test::Signal play_cartridge(const Bytes& set_up, const Bytes& each_line, FrameNumber skipped_frames) {
    Bytes code = set_up;
    const auto add = [&](const Bytes& more) { code.insert(code.end(), more.begin(), more.end()); };
    const auto add_lines = [&](u8 vsync, u8 count) {
        add({0xA9, vsync, 0x85, 0x00, 0xA2, count, 0x85, 0x02, 0xC8});  // lda #; sta VSYNC; ldx #; sta WSYNC; iny
        add(each_line);
        add({0xCA, 0xD0, static_cast<u8>(-6 - std::ssize(each_line))});  // dex; bne
    };
    add_lines(2, 3);
    add_lines(0, 200);
    add_lines(0, 59);
    add({0x4C, static_cast<u8>(set_up.size()), 0xF0});  // jmp
    code.resize(4096);
    code[0xFFD] = 0xF0;
    return test::play(type, {.path = "tone.bin", .name = "tone.bin", .bytes = code}, skipped_frames).left;
}

constexpr double ntsc_line_rate = 3'579'545.0 / 228;

}  // namespace

TEST_CASE("A cartridge's tone is heard, also when listening starts after it was set") {
    const Bytes tone{0xA9, 12, 0x85, 0x16, 0xA9, 11, 0x85, 0x18, 0x85, 0x1A};  // AUDC1 = 12, AUDF1 = AUDV1 = 11
    CHECK(test::pitch(play_cartridge(tone, {}, GENERATE(0, 5))) == Approx(2 * ntsc_line_rate / 12 / 6).epsilon(1e-4));
}

TEST_CASE("Samples written to AUDV0 on each line are heard at their time") {
    const test::Signal sawtooth = play_cartridge({}, {0x84, 0x19}, 0);  // sty AUDV0
    CHECK(test::pitch(sawtooth) == Approx(ntsc_line_rate / 16).epsilon(1e-4));
}

}  // namespace spritescope::atari2600
