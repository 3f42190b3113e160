#include "core/debug/statistics.hpp"

#include <algorithm>
#include <tuple>

namespace spritescope {
namespace {

bool flickers(const Statistics::Figure& figure) {
    return figure.renumbered && figure.counts.frames_lost > 0;
}

void follow_figures(std::vector<Statistics::Figure>& figures, const Analysis& analysis) {
    constexpr int longest_stride = 8;
    constexpr std::size_t most_kept = 1024;
    const FrameNumber now = analysis.frame.number;
    for (std::size_t i = 0; i < analysis.sprites.size(); ++i) {
        if (analysis.sprites[i].rows.empty()) continue;
        const Appearance& appearance = analysis.probe.appearances[i];
        const Point place{appearance.box.x, appearance.box.y};
        const auto remoteness = [&](const Statistics::Figure& figure) {
            const int stride = std::max(std::abs(figure.place.x - place.x), std::abs(figure.place.y - place.y));
            return std::tuple(figure.last_frame + 1 != now || stride > longest_stride, stride,
                              figure.sprite != appearance.sprite);
        };
        const auto nearest = std::ranges::min_element(figures, {}, remoteness);
        const bool known = nearest != figures.end() && !std::get<0>(remoteness(*nearest));
        Statistics::Figure& figure = known ? *nearest : figures.emplace_back();
        figure = {place, appearance.sprite, now, known && (figure.renumbered || figure.sprite != appearance.sprite),
                  figure.counts};
        ++figure.counts.frames_used;
        if (analysis.sprites[i].lost_to_limit) ++figure.counts.frames_lost;
    }
    const bool full = figures.size() > most_kept;
    std::erase_if(figures, [&](const Statistics::Figure& figure) {
        return figure.last_frame != now && (full || !flickers(figure));
    });
}

}  // namespace

void Statistics::add(const Analysis& analysis) {
    ++frames;
    follow_figures(figures, analysis);
    std::map<ObjectId, bool> lost;
    for (const LineResult& result : analysis.lines) {
        Line& line = lines[result.load.y];
        if (line.worst_frame == 0 || result.load.needed > line.worst.needed) {
            line.worst = result.load;
            line.worst_frame = analysis.frame.number;
        }
        if (result.overloaded()) ++line.overloaded_frames;
        for (const LineEntry& entry : result.entries) lost[entry.sprite] |= entry.dropped;
    }
    for (const auto& [sprite, was_lost] : lost) {
        ++sprites[sprite].frames_used;
        if (was_lost) ++sprites[sprite].frames_lost;
    }
}

std::vector<Statistics::Line> Statistics::worst_lines(std::size_t count) const {
    std::vector<Line> worst;
    worst.reserve(lines.size());
    for (const auto& [y, line] : lines) worst.push_back(line);
    std::ranges::sort(worst, {}, [](const Line& line) {
        return std::tuple(-line.overloaded_frames, -line.worst.needed, line.worst.y);
    });
    worst.resize(std::min(count, worst.size()));
    return worst;
}

std::vector<Statistics::Figure> Statistics::flickering() const {
    std::vector<Figure> found;
    std::ranges::copy_if(figures, std::back_inserter(found), flickers);
    std::ranges::stable_sort(found, {}, [](const Figure& figure) { return std::pair(figure.place.y, figure.place.x); });
    return found;
}

}  // namespace spritescope
