#include "core/scene/art_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"

namespace spritescope::scene {
namespace {

constexpr int spr_side = 16;
// What the Next takes as transparent until told otherwise; for 4-bit patterns, its low four bits.
constexpr unsigned spr_transparent = 0xE3;

/// An 8-bit colour gets its ninth bit from the OR of its two blue bits.
Colour widen_rgb332(unsigned colour) {
    return static_cast<Colour>(colour << 1 | (bits(colour, 1, 0) != 0 ? 1 : 0));
}

std::vector<Colour> default_spr_palette() {
    std::vector<Colour> palette(256);
    for (unsigned index = 0; index < palette.size(); ++index) palette[index] = widen_rgb332(index);
    return palette;
}

std::vector<Colour> decode_nxp(ByteView bytes, const std::string& path) {
    const std::size_t size = bytes.size();
    if (size != 16 && size != 32 && size != 256 && size != 512) {
        throw InputError(path, fmt::format("has {} bytes, but a palette has 16, 32, 256 or 512", size));
    }
    const std::size_t entry_size = size == 32 || size == 512 ? 2 : 1;
    std::vector<Colour> palette = default_spr_palette();
    for (std::size_t i = 0; i < size; i += entry_size) {
        palette[i / entry_size] = entry_size == 1 ? widen_rgb332(bytes[i]) : bytes[i] << 1 | bits(bytes[i + 1], 0, 0);
    }
    return palette;
}

Image decode_spr(ByteView bytes, const ArtSource& source, std::span<const Colour> palette) {
    constexpr int pixels = spr_side * spr_side;
    const int depth = source.bits != 0 ? source.bits : bytes.size() % pixels == 0 ? 8 : 4;
    const std::size_t size = pixels * depth / 8;
    if (bytes.empty() || bytes.size() % size != 0) {
        throw InputError(source.image,
                         fmt::format("has {} bytes, which is not a whole number of 16 x 16 patterns", bytes.size()));
    }
    if (static_cast<std::size_t>(source.pattern) >= bytes.size() / size) {
        throw InputError(source.image,
                         fmt::format("has no pattern {}: the last is {}", source.pattern, bytes.size() / size - 1));
    }
    const ByteView pattern = bytes.subspan(source.pattern * size, size);
    Image image{spr_side, spr_side, std::vector<Rgba>(pixels)};
    for (int i = 0; i < pixels; ++i) {
        const unsigned index = depth == 8   ? pattern[i]
                               : i % 2 == 0 ? bits(pattern[i / 2], 7, 4)
                                            : bits(pattern[i / 2], 3, 0);
        const Rgb colour = rgb333_colours()[palette[index]];
        if (index != bits(spr_transparent, depth - 1, 0))
            image.pixels[i] = {colour.red, colour.green, colour.blue, 255};
    }
    return image;
}

Image cut_from_sheet(const Image& sheet, const ArtSource& source) {
    const Rect part = source.crop.value_or(Rect{0, 0, sheet.width, sheet.height});
    if (part.x < 0 || part.y < 0 || part.width < 1 || part.height < 1 || part.right() > sheet.width ||
        part.bottom() > sheet.height) {
        throw InputError(source.image,
                         fmt::format("is {} x {}, and 'crop' must lie inside it", sheet.width, sheet.height));
    }
    if (part.width > stage_width || part.height > stage_height) {
        throw InputError(source.image, fmt::format("{} x {} is larger than the {} x {} stage; pick a part with 'crop'",
                                                   part.width, part.height, stage_width, stage_height));
    }
    Image art{part.width, part.height, {}};
    for (int y = part.y; y < part.bottom(); ++y) {
        art.pixels.insert(art.pixels.end(), &sheet.at(part.x, y), &sheet.at(part.x, y) + part.width);
    }
    return art;
}

}  // namespace

bool is_spr_file(const std::string& path) {
    return lower_case(path).ends_with(".spr");
}

std::shared_ptr<const Image> ArtLoader::load(const ArtSource& source) {
    const auto known = std::ranges::find_if(loaded_, [&](const auto& entry) { return entry.first == source; });
    if (known != loaded_.end()) return known->second;
    return loaded_.emplace_back(source, std::make_shared<const Image>(decode(source))).second;
}

Image ArtLoader::decode(const ArtSource& source) {
    if (is_spr_file(source.image)) {
        const bool own_palette = !source.palette.empty();
        return decode_spr(read_(source.image), source,
                          own_palette ? decode_nxp(read_(source.palette), source.palette) : default_spr_palette());
    }
    if (sheet_.pixels.empty() || source.image != sheet_path_) {
        sheet_ = decode_png(read_(source.image), source.image);
        sheet_path_ = source.image;
    }
    return cut_from_sheet(sheet_, source);
}

}  // namespace spritescope::scene
