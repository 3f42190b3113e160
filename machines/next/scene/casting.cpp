#include "machines/next/scene/casting.hpp"

#include <fmt/core.h>

#include <utility>

#include "machines/next/scene/cluster.hpp"
#include "machines/next/sprites/attributes.hpp"

namespace spritescope::next {
namespace {

// With flicker: as many as fit the player's table.
constexpr int most_flickering_pieces = 2048;

/// Art at one of the chip's scales.
struct Scaled {
    scene::Coarse art;
    int tiles = 0;
    bool tried = false;
    const scene::Figure* figure = nullptr;  ///< null if it was tried and did not fit
};

struct Wardrobe {
    scene::Rendition rendition;
    /// First the faithful one that takes the fewest sprites; then coarser ones that take fewer still.
    std::vector<Scaled> choices{};
};

std::vector<Scaled> scales_of(const Bitmap& picture) {
    std::vector<Scaled> choices;
    for (const int scale : {1, 2, 4, 8}) {
        scene::Coarse art = scale == 1 ? scene::Coarse{picture, {}, {1, 1}} : scene::coarsen(picture, {scale, scale});
        const int tiles = static_cast<int>(scene::cover_with_tiles(art.cells, pattern_side).size());
        if (scale > 1 && (tiles == 0 || tiles >= choices.back().tiles)) continue;
        if (art.picture(picture.width, picture.height).pixels == picture.pixels) choices.clear();
        choices.push_back({std::move(art), tiles});
        if (tiles == 1) break;
    }
    return choices;
}

class NextCaster {
public:
    NextCaster(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit)
        : scene_(scene), gamut_(gamut), audit_(audit), casting_{PalettePlan(choose_colours())} {}

    Casting cast() {
        int room = scene_.flicker ? most_flickering_pieces : sprite_count;
        for (const int sprite : audit_.in_play()) {
            const auto wardrobe = wardrobes_.find(scene_.sprites[sprite].art.get());
            const int slots = std::min<int>(room, sprite_count);
            if (wardrobe == wardrobes_.end() || choices_of(wardrobe->second).back().tiles > slots) {
                audit_.refuse(sprite, scene::loss::out_of_sprites,
                              scene_.flicker ? "no more sprites can take turns in the table's 128 places"
                                             : "earlier sprites leave too few of the table's 128 places");
            } else if (const scene::Figure* figure = best_figure(wardrobe->second, slots)) {
                casting_.actors.push_back({sprite, figure});
                room -= static_cast<int>(figure->pieces.size());
            } else {
                audit_.refuse(sprite, scene::loss::pattern_memory, "earlier sprites fill the 16 KB of pattern memory");
            }
        }
        return std::move(casting_);
    }

private:
    /// Also makes the wardrobes, of those sprites that stand a chance.
    std::vector<Colour> choose_colours() {
        scene::Histogram histogram;
        const std::size_t candidates = scene_.flicker ? scene::max_sprites : sprite_count;
        for (const int sprite : std::span(audit_.in_play()).first(std::min(candidates, audit_.in_play().size()))) {
            const Image& art = *scene_.sprites[sprite].art;
            if (wardrobes_.contains(&art)) continue;
            const Wardrobe& added = wardrobes_.emplace(&art, Wardrobe{{art, gamut_, scene_.background}}).first->second;
            scene::claim_colours(histogram, added.rendition.picture());
        }
        std::vector<Colour> colours = gamut_.reduce(histogram, PalettePlan::most_colours);
        if (colours.size() == histogram.size()) return colours;
        const std::string cause =
            fmt::format("the scene has {} colours, and the palette holds {}", histogram.size(), colours.size());
        for (auto& [art, wardrobe] : wardrobes_) {
            wardrobe.rendition.alter(gamut_.restrict_to(colours, wardrobe.rendition.picture()), scene::loss::colours,
                                     cause);
        }
        return colours;
    }

    static std::vector<Scaled>& choices_of(Wardrobe& wardrobe) {
        if (wardrobe.choices.empty()) wardrobe.choices = scales_of(wardrobe.rendition.picture());
        return wardrobe.choices;
    }

    const scene::Figure* best_figure(Wardrobe& wardrobe, int slots) {
        const int tiles = wardrobe.choices.front().tiles;
        for (Scaled& choice : wardrobe.choices) {
            if (choice.tiles > slots) continue;
            if (!std::exchange(choice.tried, true)) {
                scene::Rendition rendition = wardrobe.rendition;
                const Bitmap& whole = wardrobe.rendition.picture();
                rendition.alter(
                    choice.art.picture(whole.width, whole.height), scene::loss::resolution,
                    fmt::format("it is scaled up {}x from a smaller copy, as its {} tiles need more {} than is left",
                                choice.art.scale.x, tiles, tiles > slots ? "of the 128 sprites" : "pattern memory"));
                if (auto figure = make_cluster(std::move(rendition), choice.art, casting_)) {
                    choice.figure = &casting_.figures.emplace_back(std::move(*figure));
                }
            }
            if (choice.figure != nullptr) return choice.figure;
        }
        return nullptr;
    }

    const scene::Scene& scene_;
    const scene::Gamut& gamut_;
    scene::Audit& audit_;
    std::map<const Image*, Wardrobe> wardrobes_;
    Casting casting_;
};

}  // namespace

Casting cast_scene(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit) {
    return NextCaster(scene, gamut, audit).cast();
}

}  // namespace spritescope::next
