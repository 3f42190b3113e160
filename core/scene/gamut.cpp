#include "core/scene/gamut.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/scene/bitmaps.hpp"

namespace spritescope::scene {
namespace {

// Art tools expand a 3-bit level to eight bits in different ways, which differ by less than this.
constexpr int channel_tolerance = 8;
constexpr int half_a_level = 18;

int weighted_distance(Rgb a, Rgb b) {
    const int red = a.red - b.red;
    const int green = a.green - b.green;
    const int blue = a.blue - b.blue;
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

int channel_error(Rgb a, Rgb b) {
    return std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
}

/// A colour as a television has it.
struct Yuv {
    double y;
    double u;
    double v;

    explicit Yuv(Rgb it)
        : y(0.299 * it.red + 0.587 * it.green + 0.114 * it.blue), u(0.492 * (it.blue - y)), v(0.877 * (it.red - y)) {}
    double chroma() const { return std::sqrt(u * u + v * v); }
};

/// As in CIE 94, hue counts for more than saturation: a dull red stands in for a vivid one better than brown does.
double hue_keeping_distance(const Yuv& wanted, const Yuv& shown) {
    const double luma = wanted.y - shown.y;
    const double chroma = wanted.chroma() - shown.chroma();
    const double hue_squared = std::pow(wanted.u - shown.u, 2) + std::pow(wanted.v - shown.v, 2) - chroma * chroma;
    return luma * luma + chroma * chroma + 4 * hue_squared;
}

bool is_pure(Rgb colour) {
    const auto off_or_full = [](u8 channel) { return channel == 0 || channel == 255; };
    return off_or_full(colour.red) && off_or_full(colour.green) && off_or_full(colour.blue);
}

}  // namespace

void count_colours(Histogram& histogram, std::span<const Colour> pixels) {
    for (const Colour colour : pixels) {
        if (is_opaque(colour)) ++histogram[colour];
    }
}

void claim_colours(Histogram& claims, const Bitmap& art) {
    constexpr i64 one_colour_weight = 4096;
    Histogram own;
    count_colours(own, art.pixels);
    for (const auto& [colour, pixels] : own) {
        claims[colour] += pixels * (1 + one_colour_weight / (std::ssize(own) * std::ssize(own)));
    }
}

Colour Gamut::nearest(Rgb colour) const {
    const auto [entry, is_new] = nearest_.try_emplace(colour.red << 16 | colour.green << 8 | colour.blue);
    if (!is_new) return entry->second;
    auto best = std::ranges::min_element(colours_, {}, [&](Rgb it) { return weighted_distance(it, colour); });
    if (channel_error(*best, colour) > half_a_level) {
        const Yuv wanted(colour);
        best = std::ranges::min_element(colours_, {}, [&](Rgb it) { return hue_keeping_distance(wanted, Yuv(it)); });
    }
    return entry->second = static_cast<Colour>(best - colours_.begin());
}

Bitmap Gamut::convert(const Image& art) const {
    return make_bitmap(art.width, art.height, [&](int x, int y) {
        return is_opaque(art.at(x, y)) ? nearest(rgb_of(art.at(x, y))) : transparent;
    });
}

bool Gamut::has(Rgb colour) const {
    return channel_error(look(nearest(colour)), colour) <= channel_tolerance || is_pure(colour);
}

int Gamut::distance(Colour a, Colour b) const {
    return weighted_distance(look(a), look(b));
}

Colour Gamut::nearest_of(std::span<const Colour> choices, Colour colour) const {
    return std::ranges::min(choices, {}, [&](Colour choice) { return distance(choice, colour); });
}

// Again and again, the colour that is missed least hands its pixels to its nearest neighbour.
std::vector<Colour> Gamut::reduce(const Histogram& histogram, int count) const {
    struct Entry {
        Colour colour;
        i64 pixels;
        Colour heir = transparent;
        int gap = 0;
    };
    std::vector<Entry> entries;
    for (const auto& [colour, pixels] : histogram) entries.push_back({colour, pixels});
    const auto find_heir = [&](Entry& entry) {
        entry.gap = std::numeric_limits<int>::max();
        for (const Entry& other : entries) {
            const int gap = distance(entry.colour, other.colour);
            if (other.colour != entry.colour && gap < entry.gap)
                entry = {entry.colour, entry.pixels, other.colour, gap};
        }
    };
    for (Colour gone = transparent; std::ssize(entries) > count;) {
        for (Entry& entry : entries) {
            if (entry.heir == gone) find_heir(entry);
        }
        const auto least = std::ranges::min_element(entries, {}, [](const Entry& it) { return it.pixels * it.gap; });
        std::ranges::find(entries, least->heir, &Entry::colour)->pixels += least->pixels;
        gone = least->colour;
        entries.erase(least);
    }
    std::vector<Colour> kept(entries.size());
    std::ranges::transform(entries, kept.begin(), &Entry::colour);
    return kept;
}

Bitmap Gamut::restrict_to(std::span<const Colour> choices, Bitmap bitmap) const {
    std::vector<Colour> stand_ins(colours_.size(), transparent);
    for (Colour& colour : bitmap.pixels) {
        if (!is_opaque(colour)) continue;
        if (!is_opaque(stand_ins[colour])) stand_ins[colour] = nearest_of(choices, colour);
        colour = stand_ins[colour];
    }
    return bitmap;
}

}  // namespace spritescope::scene
