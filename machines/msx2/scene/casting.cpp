#include "machines/msx2/scene/casting.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/debug/phrases.hpp"
#include "core/scene/bitmaps.hpp"
#include "machines/msx2/scene/layers.hpp"

namespace spritescope::msx2 {
namespace {

// With flicker: as many as the player can move in a frame, and as fit its table.
constexpr int most_flickering_actors = 64;
constexpr int most_flickering_pieces = 192;

constexpr u8 early_clock_flag = 0x80;

constexpr std::string_view one_layer_limit = "a sprite has one colour a line, and there is no room for a second layer";
constexpr std::string_view two_layer_limit =
    "two layers give a line three colours, and only if one's palette number is the OR of the other two";

/// Art cut into squares of a sprite's size.
struct Tiling {
    scene::Rendition rendition;
    std::vector<Point> corners{};
    /// The tiles that want a second layer, neediest first, as far as the table and a line can hold them.
    std::vector<Point> needy{};
};

struct Role {
    int sprite = 0;
    Tiling* tiling = nullptr;
    int second_layers = 0;

    std::span<const Point> doubled() const { return std::span(tiling->needy).first(second_layers); }
};

class Caster {
public:
    Caster(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit)
        : scene_(scene), gamut_(gamut), audit_(audit) {}

    Casting cast() {
        const auto is_small = [&](int sprite) { return art(sprite).width <= 8 && art(sprite).height <= 8; };
        if (std::ranges::all_of(audit_.in_play(), is_small)) casting_.sprite_size = 8;
        give_roles();
        choose_palette();
        for (const Role& role : roles_) {
            if (const scene::Figure* figure = figure_for(role)) {
                casting_.actors.push_back({role.sprite, figure});
            } else {
                audit_.refuse(role.sprite, scene::loss::pattern_memory,
                              "earlier sprites fill the 2048 bytes of the pattern table");
            }
        }
        return std::move(casting_);
    }

private:
    const Image& art(int sprite) const { return *scene_.sprites[sprite].art; }

    Bitmap tile(const Bitmap& picture, Point corner) const {
        return scene::crop(picture, {corner.x, corner.y, casting_.sprite_size, casting_.sprite_size});
    }

    Tiling cut_up(const Image& image) const {
        Tiling tiling{{image, gamut_, scene_.background}};
        const Bitmap& picture = tiling.rendition.picture();
        tiling.corners = scene::cover_with_tiles(picture, casting_.sprite_size);
        if (const auto needed = std::ssize(tiling.corners); needed > scene_slots) {
            tiling.corners.resize(scene_slots);
            Bitmap kept{picture.width, picture.height, std::vector(picture.pixels.size(), transparent)};
            for (const Point corner : tiling.corners) scene::paste(kept, tile(picture, corner), corner);
            tiling.rendition.alter(std::move(kept), scene::loss::out_of_sprites,
                                   fmt::format("it needs {} sprites, and the table holds {}", needed, scene_slots));
        }
        tiling.needy = needy_tiles(picture, tiling.corners);
        return tiling;
    }

    std::vector<Point> needy_tiles(const Bitmap& picture, std::span<const Point> corners) const {
        std::map<int, int> row_loads;
        std::multimap<int, Point, std::greater<>> by_need;
        for (const Point corner : corners) {
            ++row_loads[corner.y];
            by_need.emplace(pixels_beyond_one_layer(tile(picture, corner)), corner);
        }
        std::vector<Point> needy;
        for (const auto& [need, corner] : by_need) {
            if (need == 0 || corners.size() + needy.size() == scene_slots) break;
            if (++row_loads[corner.y] <= scene_slots_per_line) needy.push_back(corner);
        }
        return needy;
    }

    Tiling& tiling_of(int sprite) {
        const auto known = tilings_.find(&art(sprite));
        return (known != tilings_.end() ? known : tilings_.emplace(&art(sprite), cut_up(art(sprite))).first)->second;
    }

    // Everyone gets one layer before anyone gets two.
    void give_roles() {
        int room = scene_.flicker ? most_flickering_pieces : scene_slots;
        for (const int sprite : audit_.in_play()) {
            const bool is_full = room == 0 || roles_.size() == most_flickering_actors;
            if (is_full || std::ssize(tiling_of(sprite).corners) > room) {
                audit_.refuse(sprite, scene::loss::out_of_sprites,
                              scene_.flicker ? "no more sprites can take turns in the table's 32 places"
                                             : "earlier sprites leave too few of the table's 32 places");
                continue;
            }
            roles_.push_back({sprite, &tiling_of(sprite)});
            room -= static_cast<int>(roles_.back().tiling->corners.size());
        }
        for (Role& role : roles_) {
            role.second_layers = std::min(room, static_cast<int>(role.tiling->needy.size()));
            room -= role.second_layers;
        }
    }

    void choose_palette() {
        scene::Histogram histogram;
        for (const Role& role : roles_) scene::claim_colours(histogram, role.tiling->rendition.picture());
        if (!histogram.empty()) {
            const std::vector<Colour> colours = gamut_.reduce(histogram, sprite_colours);
            const std::string cause =
                fmt::format("the scene has {} colours, and the palette holds {}", histogram.size(), sprite_colours);
            std::map<ColourTriple, int> triples;
            for (const Role& role : roles_) {
                scene::Rendition& rendition = role.tiling->rendition;
                rendition.alter(gamut_.restrict_to(colours, rendition.picture()), scene::loss::colours, cause);
                for (const Point at : role.doubled()) collect_triples(triples, tile(rendition.picture(), at), gamut_);
            }
            casting_.palette = arrange_palette(colours, triples);
        }
        casting_.palette[0] = gamut_.nearest(scene_.background);
    }

    /// Null if its patterns do not fit.
    const scene::Figure* figure_for(const Role& role) {
        const auto [entry, is_new] = figures_.try_emplace({role.tiling, role.second_layers});
        if (!is_new) return entry->second;
        const std::size_t patterns_before = casting_.patterns.size();
        scene::Figure figure = draw_figure(role);
        if (casting_.patterns.size() > scene_pattern_bytes) {
            casting_.patterns.resize(patterns_before);
        } else {
            entry->second = &casting_.figures.emplace_back(std::move(figure));
        }
        return entry->second;
    }

    scene::Figure draw_figure(const Role& role) {
        scene::Figure figure{role.tiling->rendition};
        bool color_or = false;
        for (const int layers : {2, 1}) {
            Bitmap shown = figure.rendition.picture();
            for (const Point corner : role.tiling->corners) {
                if (1 + std::ranges::count(role.doubled(), corner) != layers) continue;
                const LayeredTile layered = layer_tile(tile(shown, corner), layers, casting_.palette, gamut_);
                scene::paste(shown, layered.picture, corner);
                color_or |= layered.uses_color_or;
                for (const SpriteLayer& layer : layered.layers) {
                    if (!layer.blank()) figure.pieces.push_back(make_piece(layer, corner));
                }
            }
            figure.rendition.alter(std::move(shown), scene::loss::colours,
                                   layers == 2 ? two_layer_limit : one_layer_limit);
        }
        casting_.uses_color_or |= color_or;
        const bool is_layered = figure.pieces.size() > role.tiling->corners.size();
        figure.technique = count_phrase(std::ssize(figure.pieces), "sprite") + (is_layered ? " in two layers" : "") +
                           (color_or ? " with CC" : "");
        return figure;
    }

    scene::Piece make_piece(const SpriteLayer& layer, Point corner) {
        const int size = casting_.sprite_size;
        scene::Piece piece{
            .box = {corner.x, corner.y, size, size},
            .record = {static_cast<u8>(corner.x), static_cast<u8>(corner.y), store(layer.pattern(size))}};
        piece.record.insert(piece.record.end(), layer.colours.begin(), layer.colours.end());
        for (const u8 colour : layer.colours) piece.record.push_back(colour | early_clock_flag);
        for (int y = 0; y < size; ++y) piece.dotted[y] = layer.rows[y] != 0;
        return piece;
    }

    /// Returns the pattern's number, which counts in eights of bytes. Equal patterns are shared.
    u8 store(const Bytes& pattern) {
        Bytes& table = casting_.patterns;
        std::size_t at = 0;
        while (at < table.size() && !std::equal(pattern.begin(), pattern.end(), &table[at])) at += pattern.size();
        if (at == table.size()) table.insert(table.end(), pattern.begin(), pattern.end());
        return static_cast<u8>(at / 8);
    }

    const scene::Scene& scene_;
    const scene::Gamut& gamut_;
    scene::Audit& audit_;
    std::map<const Image*, Tiling> tilings_;
    std::vector<Role> roles_;
    std::map<std::pair<const Tiling*, int>, const scene::Figure*> figures_;
    Casting casting_;
};

}  // namespace

Casting cast_scene(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit) {
    return Caster(scene, gamut, audit).cast();
}

}  // namespace spritescope::msx2
