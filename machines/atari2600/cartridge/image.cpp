#include "machines/atari2600/cartridge/image.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/cpu/mos6502/cpu.hpp"
#include "machines/atari2600/cartridge/cartridge.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::size_t smallest_bank = 2 * kilobyte;
constexpr std::size_t word_size = 2;

bool points_to_code(u16 vector) {
    return (vector & cartridge_base) != 0 && (vector & address_mask) < (mos6502::reset_vector & address_mask);
}

/// Of each 4 KB, and of the image's end.
std::vector<u16> reset_vectors(ByteView image) {
    constexpr std::size_t from_end = 2 * word_size;
    std::vector<u16> vectors;
    for (std::size_t end = 4 * kilobyte; end < image.size(); end += 4 * kilobyte)
        vectors.push_back(word_at(image, end - from_end));
    if (image.size() >= from_end) vectors.push_back(word_at(image, image.size() - from_end));
    return vectors;
}

/// Pads bytes that were assembled from `origin` to whole banks, if they end with the reset vector or the one after it.
std::optional<Bytes> whole_banks(std::size_t origin, ByteView bytes) {
    Bytes image(origin % smallest_bank, 0xFF);
    image.insert(image.end(), bytes.begin(), bytes.end());
    if ((image.size() + word_size) % smallest_bank == 0) image.resize(image.size() + word_size);
    if (image.size() % smallest_bank != 0 || !has_reset_vector(image)) return std::nullopt;
    return image;
}

/// dasm's -f2: pieces, each with its origin and length.
std::optional<Bytes> join_segments(ByteView file) {
    const std::size_t first_origin = word_at(file, 0);
    Bytes joined;
    while (file.size() >= 2 * word_size) {
        const std::size_t origin = word_at(file, 0);
        const std::size_t length = word_at(file, word_size);
        file = file.subspan(2 * word_size);
        if (origin < first_origin + joined.size() || length > file.size()) return std::nullopt;
        joined.resize(origin - first_origin, 0xFF);
        joined.insert(joined.end(), file.begin(), file.begin() + static_cast<std::ptrdiff_t>(length));
        file = file.subspan(length);
    }
    return file.empty() ? whole_banks(first_origin, joined) : std::nullopt;
}

}  // namespace

Image unwrap_image(ByteView file) {
    if (file.size() % page_size != 0 && file.size() > 2 * word_size) {
        if (auto image = join_segments(file)) {
            return {std::move(*image), "this is dasm's -f2 output, which other emulators refuse; assemble with -f3"};
        }
        const u16 origin = word_at(file, 0);
        const bool only_header = file.size() % smallest_bank == word_size;
        if (auto image = whole_banks(only_header ? 0 : origin, file.subspan(word_size))) {
            return {std::move(*image), fmt::format("skipped the 2-byte origin (${:04X}) that dasm writes without -f3; "
                                                   "other emulators need -f3",
                                                   origin)};
        }
        if (auto image = whole_banks(0, file)) {
            return {std::move(*image), "the image ends with its reset vector; added the 2 bytes of the BRK vector"};
        }
    }
    return {{file.begin(), file.end()}};
}

bool has_reset_vector(ByteView image) {
    return std::ranges::any_of(reset_vectors(image), points_to_code);
}

bool ends_in_filler(ByteView image) {
    return std::ranges::all_of(reset_vectors(image), [](u16 vector) { return vector == 0 || vector == 0xFFFF; });
}

}  // namespace spritescope::atari2600
