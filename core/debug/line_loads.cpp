// Who was in and who was out on each line.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/analysis_passes.hpp"
#include "core/debug/phrases.hpp"

namespace spritescope {
namespace {

template <class Test>
std::vector<ObjectId> sprites_where(const LineResult& line, Test test) {
    std::vector<ObjectId> sprites;
    for (const LineEntry& entry : line.entries) {
        if (test(entry)) sprites.push_back(entry.sprite);
    }
    return sprites;
}

bool shows_nothing(const SpriteRow& row, Rect area) {
    for (int i = 0; i < std::ssize(row.dots); ++i) {
        const Dot& dot = row.dots[i];
        if (dot.colour != transparent && dot.hidden == no_cause && area.contains({row.start.x + i, row.start.y})) {
            return false;
        }
    }
    return true;
}

bool counts_places(const ChipInfo& chip) {
    return chip.load_unit == "sprites";
}

/// "sprite 3 is blank but takes a place"; empty if none is.
std::string waste_phrase(const Analysis& analysis, const LineResult& line) {
    const std::vector<ObjectId> wasted = line.wasted();
    if (wasted.empty()) return {};
    const bool one = wasted.size() == 1;
    const std::string who = objects_phrase(*analysis.chip, wasted);
    if (counts_places(*analysis.chip))
        return who + (one ? " is blank but takes a place" : " are blank but take places");
    return who + (one ? " shows nothing but takes " : " show nothing but take ") + analysis.chip->load_unit;
}

}  // namespace

bool LineResult::overloaded() const {
    return load.needed > load.limit || std::ranges::any_of(entries, &LineEntry::dropped);
}

std::vector<ObjectId> LineResult::dropped() const {
    return sprites_where(*this, [](const LineEntry& entry) { return entry.dropped; });
}

std::vector<ObjectId> LineResult::wasted() const {
    return sprites_where(*this, [](const LineEntry& entry) { return entry.blank && !entry.dropped && entry.cost > 0; });
}

std::vector<LineResult> find_line_results(const Analysis& analysis, const RowsByLine& rows) {
    std::vector<LineResult> lines;
    for (const LineLoad& load : analysis.probe.loads) {
        const auto found = rows.find(load.y);
        if (found == rows.end()) continue;
        LineResult line{.load = load};
        for (const SpriteRow* row : found->second) {
            if (row->appearance < 0) continue;
            const bool blank = shows_nothing(*row, analysis.frame.area());
            if (line.entries.empty() || line.entries.back().sprite != row->object) {
                line.entries.push_back({row->object, row->appearance, row->cost, row->dropped, blank});
                continue;
            }
            LineEntry& entry = line.entries.back();
            entry.cost += row->cost;
            entry.dropped = entry.dropped || row->dropped;
            entry.blank = entry.blank && blank;
        }
        if (!line.entries.empty()) lines.push_back(std::move(line));
    }
    std::ranges::sort(lines, {}, [](const LineResult& line) { return line.load.y; });
    return lines;
}

std::string who_fills(const Analysis& analysis, const LineResult& line) {
    const ChipInfo& chip = *analysis.chip;
    const std::vector<ObjectId> in = sprites_where(line, [](const LineEntry& entry) { return !entry.dropped; });
    const std::string waste = waste_phrase(analysis, line);
    return fmt::format("{} {} these lines (limit {}{}){}{}", objects_phrase(chip, in),
                       in.size() == 1 ? "fills" : "fill", line.load.limit,
                       counts_places(chip) ? "" : " " + chip.load_unit, waste.empty() ? "" : "; ", waste);
}

std::string describe_load(const Analysis& analysis, const LineResult& line) {
    std::string text = fmt::format("Line {} needs {} of {} {}", line.load.y, line.load.needed, line.load.limit,
                                   analysis.chip->load_unit);
    if (const std::vector<ObjectId> dropped = line.dropped(); !dropped.empty()) {
        text +=
            fmt::format(": {} {} dropped", objects_phrase(*analysis.chip, dropped), dropped.size() == 1 ? "is" : "are");
    }
    if (const std::string waste = waste_phrase(analysis, line); !waste.empty()) text += "; " + waste;
    return text + ".";
}

}  // namespace spritescope
