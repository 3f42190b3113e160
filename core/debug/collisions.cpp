// Which pairs overlapped, and whether the chip's flag knew of it.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/analysis_passes.hpp"
#include "core/debug/phrases.hpp"

namespace spritescope {
namespace {

struct Overlap {
    int pixels = 0;
    Point first;
    Rect box;
    Clock clock = 0;
    bool visible = false;
    CauseId inert = no_cause;   ///< of the first pixel
    CauseId hidden = no_cause;  ///< likewise
    ObjectId inert_object = no_object;
    ObjectId hidden_object = no_object;
};

struct PairOverlaps {
    Overlap latching;
    Overlap inert;
};

Clock clock_of_dot(const SpriteRow& row, int x) {
    return row.clock + (x - row.start.x) * row.clocks_per_dot;
}

void begin_overlap(Overlap& overlap, const SpriteRow& a, const SpriteRow& b, Point at) {
    const Dot& dot_a = a.dots[at.x - a.start.x];
    const Dot& dot_b = b.dots[at.x - b.start.x];
    overlap.first = at;
    overlap.clock = std::max(clock_of_dot(a, at.x), clock_of_dot(b, at.x));
    overlap.inert = dot_a.inert != no_cause ? dot_a.inert : dot_b.inert;
    overlap.inert_object = dot_a.inert != no_cause ? a.object : b.object;
    overlap.hidden = dot_a.hidden != no_cause ? dot_a.hidden : dot_b.hidden;
    overlap.hidden_object = dot_a.hidden != no_cause ? a.object : b.object;
}

void add_overlaps(PairOverlaps& pair, const SpriteRow& a, const SpriteRow& b, Rect common, Rect area) {
    for (Point at{common.x, common.y}; at.x < common.right(); ++at.x) {
        const Dot& dot_a = a.dots[at.x - a.start.x];
        const Dot& dot_b = b.dots[at.x - b.start.x];
        if (dot_a.colour == transparent || dot_b.colour == transparent) continue;
        Overlap& overlap = dot_a.inert == no_cause && dot_b.inert == no_cause ? pair.latching : pair.inert;
        if (overlap.pixels == 0 || (at.y == overlap.first.y && at.x < overlap.first.x))
            begin_overlap(overlap, a, b, at);
        const Rect pixel{at.x, at.y, 1, 1};
        overlap.box = overlap.pixels++ == 0 ? pixel : overlap.box.joined(pixel);
        overlap.visible =
            overlap.visible || (dot_a.hidden == no_cause && dot_b.hidden == no_cause && area.contains(at));
    }
}

/// Chips word a cause about the one sprite that has it.
std::string cause_phrase(const Analysis& analysis, CauseId id, ObjectId object) {
    const Cause& cause = analysis.probe.cause(id);
    const std::string name = object_phrase(*analysis.chip, object);
    if (cause.code == reason::line_limit) return name + " is dropped by the line limit";
    return fmt::format("for {}, {}", name, cause.why);
}

Collision describe_pair(const Analysis& analysis, ObjectId a, ObjectId b, const PairOverlaps& pair) {
    const bool latched = pair.latching.pixels > 0;
    const Overlap& overlap = latched ? pair.latching : pair.inert;
    Collision collision{a, b, overlap.first, overlap.box, overlap.pixels, overlap.clock, latched, overlap.visible};
    std::string& text = collision.sentence;
    text = fmt::format("{} {} at ({}, {}), over {}", capitalised(objects_phrase(*analysis.chip, {a, b})),
                       latched ? "collide" : "overlap", overlap.first.x, overlap.first.y,
                       count_phrase(overlap.pixels, "pixel"));
    if (!latched) {
        collision.reason = analysis.probe.cause(overlap.inert).code;
        text += ", but raise no flag: " + cause_phrase(analysis, overlap.inert, overlap.inert_object);
    } else if (!overlap.visible && overlap.hidden != no_cause) {
        collision.reason = analysis.probe.cause(overlap.hidden).code;
        text += ", where it cannot be seen: " + cause_phrase(analysis, overlap.hidden, overlap.hidden_object);
    } else if (!overlap.visible) {
        collision.reason = reason::off_screen;
        text += ", where it cannot be seen: that is outside the picture";
    }
    text += '.';
    return collision;
}

}  // namespace

std::vector<Collision> find_collisions(const Analysis& analysis, const RowsByLine& rows) {
    std::map<std::pair<ObjectId, ObjectId>, PairOverlaps> pairs;
    const Rect area = analysis.frame.area();
    const auto right_of = [](const SpriteRow& row) { return row.start.x + static_cast<int>(row.dots.size()); };
    for (const auto& [y, line] : rows) {
        for (auto a = line.begin(); a != line.end(); ++a) {
            for (auto b = std::next(a); b != line.end(); ++b) {
                const int left = std::max((*a)->start.x, (*b)->start.x);
                const int right = std::min(right_of(**a), right_of(**b));
                if (left >= right || (*a)->object == (*b)->object) continue;
                add_overlaps(pairs[{(*a)->object, (*b)->object}], **a, **b, {left, y, right - left, 1}, area);
            }
        }
    }
    std::vector<Collision> collisions;
    for (const auto& [objects, pair] : pairs) {
        if (pair.latching.pixels + pair.inert.pixels == 0) continue;
        collisions.push_back(describe_pair(analysis, objects.first, objects.second, pair));
    }
    return collisions;
}

}  // namespace spritescope
