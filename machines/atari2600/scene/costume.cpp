#include "machines/atari2600/scene/costume.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <optional>

#include "core/scene/bitmaps.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr int largest_scale = 4;

/// One line of up to 16 cells. The first player reaches the first eight, and the second the last eight.
struct CellLine {
    std::span<const Colour> cells;
    int second_start;  ///< `cells.size()` if there is no second player
    const scene::Gamut& gamut;

    int player_for(int x, std::array<Colour, 2> inks) const {
        if (x < second_start) return 0;
        return x >= player_bits || gamut.distance(cells[x], inks[1]) < gamut.distance(cells[x], inks[0]) ? 1 : 0;
    }

    int error(std::array<Colour, 2> inks) const {
        int sum = 0;
        for (int x = 0; x < std::ssize(cells); ++x) {
            if (scene::is_opaque(cells[x])) sum += gamut.distance(cells[x], inks[player_for(x, inks)]);
        }
        return sum;
    }

    std::array<Colour, 2> best_inks() const {
        scene::Histogram colours;
        scene::count_colours(colours, cells);
        std::array<Colour, 2> best{};
        int least_error = std::numeric_limits<int>::max();
        for (const auto& first : colours) {
            for (const auto& second : colours) {
                const std::array inks{first.first, second.first};
                if (const int sum = error(inks); sum < least_error) best = inks, least_error = sum;
            }
        }
        return best;
    }
};

/// Leaves in `art` the colours that the strips show.
std::vector<Strip> cut_strips(scene::Coarse& art, int players, int height, const scene::Gamut& gamut) {
    const int width = art.cells.width;
    const std::array starts{0, players == 2 ? std::max(0, width - player_bits) : width};
    std::vector<Strip> strips;
    for (const int start : std::span(starts).first(players)) {
        strips.push_back({art.corner.x + start * art.scale.x, art.scale.x, Bytes(height), Bytes(height)});
    }
    for (int y = 0; y < art.cells.height; ++y) {
        const CellLine line{scene::row_of(art.cells, y), starts[1], gamut};
        const std::array<Colour, 2> inks = line.best_inks();
        for (int x = 0; x < width; ++x) {
            if (!scene::is_opaque(line.cells[x])) continue;
            const int player = line.player_for(x, inks);
            strips[player].graphics[art.corner.y + y] |= 0x80 >> (x - starts[player]);
            strips[player].colours[art.corner.y + y] = static_cast<u8>(inks[player]);
            art.cells.pixels[y * width + x] = inks[player];
        }
    }
    return strips;
}

int bar_width_of(const Strip& strip) {
    const u8 widest = std::ranges::max(strip.graphics);
    const int width = std::countl_one(widest) * strip.scale;
    const bool is_solid = std::countl_one(widest) == std::popcount(widest);
    const bool is_even = std::ranges::all_of(strip.graphics, [&](u8 row) { return row == 0 || row == widest; });
    return is_solid && is_even && width <= player_bits && std::has_single_bit(static_cast<unsigned>(width)) ? width : 0;
}

/// Puts the player where the scene has the sprite, and not at its first opaque column.
void start_at_corner(Strip& strip) {
    for (u8& row : strip.graphics) row >>= strip.offset;
    strip.offset = 0;
}

/// Nothing if the players do not span the art at this scale.
std::optional<Costume> dress(const scene::Rendition& art, int players, int scale, const scene::Gamut& gamut) {
    const Bitmap& picture = art.picture();
    const Rect bounds = scene::opaque_bounds(picture);
    if (bounds.width > players * player_bits * scale) return std::nullopt;
    const std::string_view who = players == 2 ? "the two players have" : "its one player has";
    scene::Coarse coarse = scene::coarsen(picture, {scale, 1});
    Costume costume{.rendition = art, .first_row = bounds.y, .rows = bounds.height};
    costume.rendition.alter(
        coarse.picture(picture.width, picture.height), scene::loss::resolution,
        fmt::format("{} {} bits a line, each stretched to {} pixels", who, players * player_bits, scale));
    costume.strips = cut_strips(coarse, players, picture.height, gamut);
    costume.rendition.alter(coarse.picture(picture.width, picture.height), scene::loss::colours,
                            fmt::format("{} one colour a line{}", who, players == 2 ? " each" : ""));
    if (players == 1) costume.bar_width = bar_width_of(costume.strips[0]);
    if (costume.bar_width == 0 && scale == 1 && picture.width <= player_bits) {
        for (Strip& strip : costume.strips) start_at_corner(strip);
    }
    return costume;
}

i64 difference(const Bitmap& wanted, const Bitmap& shown, const scene::Gamut& gamut) {
    // As bad as black for white.
    constexpr int wrong_shape = 9 * 255 * 255;
    i64 sum = 0;
    for (int y = 0; y < wanted.height; ++y) {
        for (int x = 0; x < wanted.width; ++x) {
            const Colour a = scene::pixel_at(wanted, x, y);
            const Colour b = scene::pixel_at(shown, x, y);
            if (a != b) sum += scene::is_opaque(a) && scene::is_opaque(b) ? gamut.distance(a, b) : wrong_shape;
        }
    }
    return sum;
}

void squeeze(scene::Rendition& art, int width, std::string_view cause) {
    if (art.picture().width <= width) return;
    art.alter(scene::resize(art.picture(), width, art.picture().height), scene::loss::resolution, cause);
}

Costume best_costume(scene::Rendition art, int players, const scene::Gamut& gamut) {
    const int reach = players * player_bits * largest_scale;
    if (scene::opaque_bounds(art.picture()).width > reach) squeeze(art, reach, "it has only one player");
    std::optional<Costume> best;
    i64 least_error = std::numeric_limits<i64>::max();
    for (int scale = 1; scale <= largest_scale && least_error > 0; scale *= 2) {
        std::optional<Costume> costume = dress(art, players, scale, gamut);
        if (!costume) continue;
        const i64 error = difference(art.picture(), costume->rendition.picture(), gamut);
        if (error < least_error) best = std::move(costume), least_error = error;
    }
    return std::move(*best);
}

}  // namespace

Wardrobe make_wardrobe(const Image& art, const scene::Gamut& gamut, Rgb background) {
    scene::Rendition rendition(art, gamut, background);
    squeeze(rendition, widest_costume, "two quad-size players span no more");
    Costume one = best_costume(rendition, 1, gamut);
    if (one.rendition.picture().pixels == rendition.picture().pixels) return {one, one};
    Costume two = best_costume(rendition, 2, gamut);
    const bool helps = two.rendition.picture().pixels != one.rendition.picture().pixels;
    return {helps ? std::move(two) : one, one};
}

}  // namespace spritescope::atari2600
