#include "core/formats/pictures.hpp"

#include <fmt/core.h>

#include <cmath>

namespace spritescope {

Image to_image(const Frame& frame, Rect part) {
    Image image{part.width, part.height, {}};
    image.pixels.reserve(static_cast<std::size_t>(part.width) * part.height);
    for (int y = part.y; y < part.bottom(); ++y) {
        for (int x = part.x; x < part.right(); ++x) {
            const Rgb colour = frame.colours[frame.pixels[y * frame.stride + x]];
            image.pixels.push_back({colour.red, colour.green, colour.blue, 0xFF});
        }
    }
    return image;
}

Image screenshot(const Frame& frame) {
    constexpr int rows_per_line = 2;
    const Image source = to_image(frame, frame.visible);
    // A whole number of pixels to a column keeps every sprite pixel the same width.
    const int stretch =
        std::max(1, static_cast<int>(std::lround(rows_per_line * frame.pixel_aspect / frame.columns_per_pixel)));
    Image image{source.width * stretch, source.height * rows_per_line, {}};
    image.pixels.reserve(static_cast<std::size_t>(image.width) * image.height);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) image.pixels.push_back(source.at(x / stretch, y / rows_per_line));
    }
    return image;
}

Bytes raw_frame_pgm(const Frame& frame) {
    const std::string header = fmt::format("P5\n{} {}\n511\n", frame.raw.width, frame.raw.height);
    Bytes bytes(header.begin(), header.end());
    for (int y = frame.raw.y; y < frame.raw.bottom(); ++y) {
        for (int x = frame.raw.x; x < frame.raw.right(); ++x) {
            const Colour colour = frame.pixels[y * frame.stride + x];
            bytes.push_back(static_cast<u8>(colour >> 8));
            bytes.push_back(static_cast<u8>(colour));
        }
    }
    return bytes;
}

}  // namespace spritescope
