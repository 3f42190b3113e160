#include "core/scene/rendition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "core/debug/phrases.hpp"
#include "core/scene/bitmaps.hpp"

namespace spritescope::scene {
namespace {

std::vector<Rgb> distinct_colours(const Image& art) {
    std::vector<Rgb> colours;
    std::unordered_set<u32> seen;
    for (const Rgba pixel : art.pixels) {
        if (is_opaque(pixel) && seen.insert(pixel.red << 16 | pixel.green << 8 | pixel.blue).second) {
            colours.push_back(rgb_of(pixel));
        }
    }
    return colours;
}

/// Empty if the machine has all the art's colours, and keeps them apart from each other and from the background.
std::string palette_complaint(const Image& art, const Gamut& gamut, Rgb background) {
    const std::vector<Rgb> colours = distinct_colours(art);
    const auto lacking = [&](Rgb colour) { return !gamut.has(colour); };
    if (const auto first = std::ranges::find_if(colours, lacking); first != colours.end()) {
        return fmt::format("the machine lacks {} of its {}: {} is shown as {}", std::ranges::count_if(colours, lacking),
                           count_phrase(std::ssize(colours), "colour"), to_text(*first),
                           to_text(gamut.look(gamut.nearest(*first))));
    }
    std::map<Colour, Rgb> meanings{{gamut.nearest(background), background}};
    for (const Rgb colour : colours) {
        const Rgb other = meanings.try_emplace(gamut.nearest(colour), colour).first->second;
        if (other == colour) continue;
        return fmt::format("the machine has one colour for both {} and {}{}", to_text(colour),
                           other == background ? "the background's " : "", to_text(other));
    }
    return {};
}

}  // namespace

Rendition::Rendition(const Image& art, const Gamut& gamut, Rgb background) : picture_(gamut.convert(art)) {
    const auto translucent = std::ranges::count_if(art.pixels, [](Rgba it) { return it.alpha > 0 && it.alpha < 255; });
    if (translucent > 0) {
        add_flaw(loss::alpha, fmt::format("{} made solid or clear: sprites cannot be translucent",
                                          count_phrase(translucent, "pixel")));
    }
    if (std::string complaint = palette_complaint(art, gamut, background); !complaint.empty()) {
        add_flaw(loss::palette, std::move(complaint));
    }
}

void Rendition::alter(Bitmap picture, std::string_view kind, std::string_view cause) {
    if (picture.width != picture_.width) {
        add_flaw(kind, fmt::format("squeezed from {} to {} pixels wide: {}", picture_.width, picture.width, cause));
        reshaped_ = true;
    } else if (picture.pixels != picture_.pixels) {
        int changed = 0;
        for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
            changed += picture.pixels[i] != picture_.pixels[i] ? 1 : 0;
            reshaped_ |= is_opaque(picture.pixels[i]) != is_opaque(picture_.pixels[i]);
        }
        add_flaw(kind, fmt::format("{} changed: {}", count_phrase(changed, "pixel"), cause));
    }
    picture_ = std::move(picture);
}

void Rendition::add_flaw(std::string_view kind, std::string detail) {
    const auto earlier = std::ranges::find(flaws_, kind, &Flaw::kind);
    if (earlier == flaws_.end()) {
        flaws_.push_back({kind, std::move(detail)});
    } else {
        earlier->detail += "; " + detail;
    }
}

}  // namespace spritescope::scene
