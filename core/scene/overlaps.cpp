#include <algorithm>
#include <map>

#include "core/scene/comparison.hpp"

namespace spritescope::scene {
namespace {

/// The scene's sprite that a hardware sprite draws at `pixel`. Copies and reuse give it several, so the nearest counts.
int sprite_drawn_by(const Scene& scene, const Build& build, const std::string& name, Point pixel) {
    int nearest = -1;
    int least_gap = 0;
    for (int i = 0; i < std::ssize(scene.sprites); ++i) {
        if (std::ranges::count(build.outcomes[i].hardware, name) == 0) continue;
        const Rect box = build.map.box(*scene.sprites[i].art, scene.sprites[i].position);
        const int gap = std::max({0, box.x - pixel.x, pixel.x + 1 - box.right()}) +
                        std::max({0, box.y - pixel.y, pixel.y + 1 - box.bottom()}) * stage_width;
        if (nearest < 0 || gap < least_gap) nearest = i, least_gap = gap;
    }
    return nearest;
}

struct OwnedRow {
    const SpriteRow* row;
    int sprite;
};

std::map<int, std::vector<OwnedRow>> owned_rows_by_line(const Scene& scene, const Build& build,
                                                        const Analysis& analysis) {
    std::map<int, std::vector<OwnedRow>> lines;
    for (const SpriteRow& row : analysis.probe.rows) {
        const auto dot = std::ranges::find_if(row.dots, [](const Dot& it) { return it.colour != transparent; });
        if (dot == row.dots.end()) continue;
        const Point pixel{row.start.x + static_cast<int>(dot - row.dots.begin()), row.start.y};
        const int sprite = sprite_drawn_by(scene, build, analysis.name(row.object), pixel);
        if (sprite >= 0) lines[pixel.y].push_back({&row, sprite});
    }
    return lines;
}

using OverlapsByPair = std::map<std::pair<int, int>, Overlap>;

void add_row_overlaps(OverlapsByPair& pairs, OwnedRow one, OwnedRow other, const Probe& probe) {
    const std::pair pair{one.sprite, other.sprite};
    const int offset = one.row->start.x - other.row->start.x;
    for (int i = std::max(0, -offset); i < std::ssize(one.row->dots) && i + offset < std::ssize(other.row->dots); ++i) {
        const Dot& a = one.row->dots[i];
        const Dot& b = other.row->dots[i + offset];
        if (a.colour == transparent || b.colour == transparent) continue;
        const CauseId inert = a.inert != no_cause ? a.inert : b.inert;
        Overlap& overlap = pairs[pair];
        if (!overlap.latched) overlap = {pair.first, pair.second, inert == no_cause, probe.cause(inert).code};
    }
}

}  // namespace

// The analysis has one collision for each pair of hardware sprites, which is too few where they are reused.
std::vector<Overlap> overlaps(const Scene& scene, Showing& showing) {
    const Analysis& analysis = showing.session.analysis();
    OverlapsByPair pairs;
    for (const auto& [y, rows] : owned_rows_by_line(scene, showing.build, analysis)) {
        for (const OwnedRow one : rows) {
            for (const OwnedRow other : rows) {
                if (one.sprite < other.sprite) add_row_overlaps(pairs, one, other, analysis.probe);
            }
        }
    }
    std::vector<Overlap> list;
    list.reserve(pairs.size());
    for (const auto& [pair, overlap] : pairs) list.push_back(overlap);
    return list;
}

}  // namespace spritescope::scene
