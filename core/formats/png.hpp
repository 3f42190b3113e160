#pragma once

#include <string>

#include "core/base/bytes.hpp"

namespace spritescope {

struct Rgba {
    u8 red = 0;
    u8 green = 0;
    u8 blue = 0;
    u8 alpha = 0;
    friend bool operator==(const Rgba&, const Rgba&) = default;
};

struct Image {
    int width = 0;
    int height = 0;
    std::vector<Rgba> pixels;

    Rgba& at(int x, int y) { return pixels[y * width + x]; }
    const Rgba& at(int x, int y) const { return pixels[y * width + x]; }
    friend bool operator==(const Image&, const Image&) = default;
};

inline constexpr int max_image_side = 4096;

/// Any kind of PNG, with its values as stored (no gamma). The size is checked before decoding. Throws InputError.
Image decode_png(ByteView bytes, const std::string& name);
Bytes encode_png(const Image& image);

}  // namespace spritescope
