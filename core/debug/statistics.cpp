#include "core/debug/statistics.hpp"

#include <algorithm>
#include <tuple>

namespace spritescope {

void Statistics::add(const Analysis& analysis) {
    ++frames;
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

}  // namespace spritescope
