#include "core/sound/wav.hpp"

#include <catch2/catch.hpp>

#include "core/base/error.hpp"
#include "tests/support/paths.hpp"

namespace spritescope {

TEST_CASE("A WAV file has the canonical header and little-endian samples") {
    const test::ScratchFolder folder;
    WavWriter wav(folder / "a.wav", 44'100);
    wav.append(std::array<i16, 2>{0x1234, -2});
    wav.append({});
    wav.append(std::array<i16, 2>{INT16_MIN, INT16_MAX});
    wav.finish();
    // clang-format off
    CHECK(read_file(folder / "a.wav") == Bytes{
        'R', 'I', 'F', 'F', 44, 0, 0, 0, 'W', 'A', 'V', 'E',
        'f', 'm', 't', ' ', 16, 0, 0, 0, 1, 0, 2, 0, 0x44, 0xAC, 0, 0, 0x10, 0xB1, 2, 0, 4, 0, 16, 0,
        'd', 'a', 't', 'a', 8, 0, 0, 0, 0x34, 0x12, 0xFE, 0xFF, 0x00, 0x80, 0xFF, 0x7F});
    // clang-format on
}

TEST_CASE("Sound that outgrows a WAV file is refused, and the old file is kept") {
    const test::ScratchFolder folder;
    const std::string path = folder / "a.wav";
    write_file(path, "old");
    {
        const std::vector<i16> two_minutes(2 * 10 * 120);
        WavWriter wav(path, 10, 2 * two_minutes.size());
        wav.append(two_minutes);
        CHECK_THROWS_WITH(wav.append(std::array<i16, 2>{}),
                          path + ": a WAV file holds only 2 minutes; run fewer frames");
    }
    CHECK(read_file(path) == Bytes{'o', 'l', 'd'});
}

TEST_CASE("A WAV file that cannot be written is refused before any sound is made") {
    const test::ScratchFolder folder;
    CHECK_THROWS_AS(WavWriter(folder / "missing/a.wav", 48'000), InputError);
}

}  // namespace spritescope
