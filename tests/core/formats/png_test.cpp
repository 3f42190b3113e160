#include "core/formats/png.hpp"

#include <zlib.h>

#include <catch2/catch.hpp>
#include <random>

#include "core/formats/text.hpp"
#include "tests/support/errors.hpp"

namespace spritescope::test {
namespace {

enum PngColourType : u8 { png_grey = 0, png_rgb = 2, png_indexed = 3, png_grey_alpha = 4 };

/// Builds a file chunk by chunk, as the PNG specification lays it out.
class PngFile {
public:
    PngFile(u32 width, u32 height, u8 depth, PngColourType type, bool interlaced = false) {
        Bytes header;
        put(header, width);
        put(header, height);
        header.insert(header.end(), {depth, type, 0, 0, interlaced});
        chunk("IHDR", header);
    }

    PngFile& chunk(std::string_view name, Bytes data) {
        put(bytes_, data.size());
        data.insert(data.begin(), name.begin(), name.end());
        bytes_.insert(bytes_.end(), data.begin(), data.end());
        put(bytes_, crc32(0, data.data(), data.size()));
        return *this;
    }

    /// Each row starts with its filter's number.
    std::vector<Rgba> decode(const Bytes& rows) {
        uLongf size = compressBound(rows.size());
        Bytes packed(size);
        compress(packed.data(), &size, rows.data(), rows.size());
        packed.resize(size);
        return decode_png(chunk("IDAT", packed).chunk("IEND", {}).bytes_, "a.png").pixels;
    }

private:
    static void put(Bytes& out, u32 value) {
        for (int shift = 24; shift >= 0; shift -= 8) out.push_back(static_cast<u8>(value >> shift));
    }

    Bytes bytes_{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
};

Image noise_image() {
    std::mt19937 random(1);
    Image image{13, 7, std::vector<Rgba>(13 * 7)};
    for (Rgba& pixel : image.pixels) pixel = std::bit_cast<Rgba>(static_cast<u32>(random()));
    return image;
}

}  // namespace

TEST_CASE("a picture comes back from PNG as it was") {
    CHECK(decode_png(encode_png(noise_image()), "a.png") == noise_image());
}

TEST_CASE("every kind of PNG becomes RGBA with its values as stored") {
    using Pixels = std::vector<Rgba>;
    CHECK(PngFile(2, 1, 1, png_grey).decode({0, 0b01000000}) == Pixels{{0, 0, 0, 255}, {255, 255, 255, 255}});
    CHECK(PngFile(1, 1, 16, png_grey_alpha).decode({0, 0x40, 0x40, 0x80, 0x80}) == Pixels{{64, 64, 64, 128}});
    CHECK(PngFile(2, 1, 4, png_indexed).chunk("PLTE", {1, 2, 3, 4, 5, 6}).chunk("tRNS", {0}).decode({0, 0x01}) ==
          Pixels{{1, 2, 3, 0}, {4, 5, 6, 255}});
    CHECK(PngFile(1, 1, 8, png_rgb).chunk("tRNS", {0, 9, 0, 8, 0, 7}).decode({0, 9, 8, 7}) == Pixels{{9, 8, 7, 0}});
    CHECK(PngFile(1, 1, 8, png_rgb).chunk("gAMA", {0, 1, 0x86, 0xA0}).decode({0, 50, 100, 150}) ==
          Pixels{{50, 100, 150, 255}});
    CHECK(PngFile(2, 2, 8, png_grey, true).decode({0, 1, 0, 2, 0, 3, 4}) ==
          Pixels{{1, 1, 1, 255}, {2, 2, 2, 255}, {3, 3, 3, 255}, {4, 4, 4, 255}});
}

TEST_CASE("a bad PNG is refused with the cause") {
    CHECK(refusal_of([] { decode_png(bytes_of("GIF89a and more"), "a.png"); }) == "a.png: is not a PNG picture");
    CHECK(refusal_of([] { PngFile(100'000, 4, 8, png_rgb).decode({0}); }) ==
          "a.png: too large: 100000 x 4 pixels, and the limit is 4096 a side");
    const Bytes whole = encode_png(noise_image());
    CHECK(refusal_of([&] { decode_png(ByteView(whole).first(whole.size() / 2), "a.png"); }) ==
          "a.png: damaged PNG picture: it is cut off");
}

}  // namespace spritescope::test
