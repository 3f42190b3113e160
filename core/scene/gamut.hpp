// The colours that a machine has, and the choice among them.
#pragma once

#include <map>
#include <unordered_map>

#include "core/formats/png.hpp"
#include "core/video/field.hpp"

namespace spritescope::scene {

/// How many pixels have each colour.
using Histogram = std::map<Colour, i64>;

/// Counts the opaque ones.
void count_colours(Histogram& histogram, std::span<const Colour> pixels);

/// Adds a piece of art's claims on a shared palette. Art with few colours weighs more, since it can be kept exact.
void claim_colours(Histogram& claims, const Bitmap& art);

/// No machine has translucent sprites, so alpha is rounded.
inline bool is_opaque(Rgba pixel) {
    return pixel.alpha >= 128;
}

inline Rgb rgb_of(Rgba pixel) {
    return {pixel.red, pixel.green, pixel.blue};
}

class Gamut {
public:
    /// `colours` is by code, in static storage. Of codes that look alike, the lowest is used.
    explicit Gamut(std::span<const Rgb> colours) : colours_(colours) {}

    Rgb look(Colour code) const { return colours_[code]; }
    Colour nearest(Rgb colour) const;
    Bitmap convert(const Image& art) const;

    /// Whether the machine has this colour: to within a rounding of its levels, or as its own black, white, primary
    /// or secondary where every channel is off or full.
    bool has(Rgb colour) const;

    /// Squared, and weighted as the eye weighs the channels.
    int distance(Colour a, Colour b) const;
    /// `choices` must not be empty.
    Colour nearest_of(std::span<const Colour> choices, Colour colour) const;
    /// At most `count` of the histogram's colours, which stand in best for the rest.
    std::vector<Colour> reduce(const Histogram& histogram, int count) const;
    /// Replaces each opaque pixel by the nearest of `choices`.
    Bitmap restrict_to(std::span<const Colour> choices, Bitmap bitmap) const;

private:
    std::span<const Rgb> colours_;
    mutable std::unordered_map<u32, Colour> nearest_;
};

}  // namespace spritescope::scene
