// Why a sprite is not wholly shown: every dot is traced to the picture or to a cause.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/analysis_passes.hpp"
#include "core/debug/phrases.hpp"

namespace spritescope {
namespace {

/// The lines on which one cause took dots from an appearance.
struct DotLoss {
    CauseId cause = no_cause;
    std::string filled_by;  ///< for the line limit
    std::vector<int> lines;
    bool whole_lines = true;

    void add(int y, bool whole) {
        if (lines.empty() || lines.back() != y) lines.push_back(y);
        whole_lines = whole_lines && whole;
    }
};

class Judge {
public:
    Judge(const Analysis& analysis, const RowsByLine& rows) : analysis_(analysis), rows_(rows) {}

    void judge(const Appearance& appearance, SpriteResult& result) {
        tally_ = {};
        for (const int row : result.rows) count_row(analysis_.probe.rows[row]);
        subject_ = capitalised(object_phrase(*analysis_.chip, appearance.sprite));
        const bool camouflaged = tally_.visible > 0 && !tally_.stands_out;
        hidden_ = tally_.visible == 0 || camouflaged;

        for (const CauseId id : appearance.causes) result.findings.push_back(finding({}, analysis_.probe.cause(id)));
        add_chip_losses(result);
        add_off_screen(appearance, result);
        add_covered(result);
        if (camouflaged) add_camouflage(result);
        if (hidden_ && result.findings.empty()) {
            result.findings.push_back(finding({}, {reason::blank_pattern, "its pattern has no dot",
                                                   "Check its pattern number, and that the pattern was uploaded"}));
        }

        result.state = hidden_                   ? SpriteState::hidden
                       : result.findings.empty() ? SpriteState::shown
                                                 : SpriteState::partial;
        add_hints(appearance, result);
        add_waste(appearance, result);
    }

private:
    struct Tally {
        int visible = 0;
        bool stands_out = false;
        Colour background = 0;
        std::vector<DotLoss> by_chip;
        DotLoss off_screen;
        DotLoss covered;
        std::vector<ObjectId> coverers;
    };

    void count_row(const SpriteRow& row) {
        const int y = row.start.y;
        const int visible_before = tally_.visible;
        bool off_screen = false;
        bool covered = false;
        row_causes_.clear();
        for (int i = 0; i < std::ssize(row.dots); ++i) {
            const Dot& dot = row.dots[i];
            if (dot.colour == transparent) continue;
            const Point at{row.start.x + i, y};
            const ObjectId winner = analysis_.winner(at);
            if (dot.hidden != no_cause) {
                add_once(row_causes_, dot.hidden);
            } else if (winner == no_object) {
                off_screen = true;
            } else if (winner == row.object || blends_with(row, winner)) {
                ++tally_.visible;
                tally_.background = analysis_.probe.lines[y].backdrop[at.x];
                tally_.stands_out = tally_.stands_out || analysis_.frame.at(at) != tally_.background;
            } else if (analysis_.probe.view.hides(row.object)) {
                ++tally_.visible;
                tally_.stands_out = true;
            } else {
                covered = true;
                add_once(tally_.coverers, winner);
            }
        }
        const bool whole = tally_.visible == visible_before;
        if (off_screen) tally_.off_screen.add(y, whole);
        if (covered) tally_.covered.add(y, whole);
        for (const CauseId cause : row_causes_) loss_for(cause, y).add(y, whole);
    }

    template <class Value>
    static void add_once(std::vector<Value>& values, Value value) {
        if (std::ranges::find(values, value) == values.end()) values.push_back(value);
    }

    bool blends_with(const SpriteRow& row, ObjectId other) const {
        return row.blend_group != no_object && std::ranges::any_of(rows_.at(row.start.y), [&](const SpriteRow* each) {
                   return each->object == other && each->blend_group == row.blend_group;
               });
    }

    DotLoss& loss_for(CauseId cause, int y) {
        static const std::string nobody;
        const std::string& filled_by = analysis_.probe.cause(cause).code == reason::line_limit ? fillers(y) : nobody;
        for (DotLoss& loss : tally_.by_chip) {
            if (loss.cause == cause && loss.filled_by == filled_by) return loss;
        }
        return tally_.by_chip.emplace_back(DotLoss{.cause = cause, .filled_by = filled_by});
    }

    const std::string& fillers(int y) {
        const auto [entry, added] = fillers_.try_emplace(y);
        if (const LineResult* line = added ? analysis_.line(y) : nullptr) entry->second = who_fills(analysis_, *line);
        return entry->second;
    }

    Finding finding(const DotLoss& loss, const Cause& cause) const {
        const bool whole = loss.lines.empty() ? hidden_ : loss.whole_lines;
        return {cause.code,
                fmt::format("{} is {}{}{}: {}.{}", subject_, whole ? "hidden" : "partly hidden",
                            loss.lines.empty() ? "" : " on ", loss.lines.empty() ? "" : lines_phrase(loss.lines),
                            cause.why, cause.remedy.empty() ? "" : " " + cause.remedy + ".")};
    }

    // A cause whose particulars change from line to line would give a sentence for each; the later ones are merged.
    void add_chip_losses(SpriteResult& result) const {
        constexpr int most_in_full = 3;
        std::map<std::string_view, int> counts;
        std::map<std::string_view, DotLoss> merged;
        for (const DotLoss& loss : tally_.by_chip) {
            Cause cause = analysis_.probe.cause(loss.cause);
            const int count = ++counts[cause.code];
            if (count > most_in_full) {
                for (const int y : loss.lines) merged[cause.code].add(y, loss.whole_lines);
                continue;
            }
            if (!loss.filled_by.empty()) cause.why = loss.filled_by + (cause.why.empty() ? "" : "; ") + cause.why;
            if (count > 1) cause.remedy.clear();
            result.findings.push_back(finding(loss, cause));
        }
        for (auto& [code, loss] : merged) {
            std::ranges::sort(loss.lines);
            loss.lines.erase(std::ranges::unique(loss.lines).begin(), loss.lines.end());
            result.findings.push_back(finding(loss, {code, "the same kind of cause", ""}));
        }
    }

    void add_off_screen(const Appearance& appearance, SpriteResult& result) const {
        const Rect area = analysis_.frame.area();
        const Rect box = appearance.box;
        // Chips give no rows for lines that they never draw.
        const auto line_of = [&](int row) { return analysis_.probe.rows[row].start.y; };
        const bool cut_off = result.rows.empty()
                                 ? box.y >= area.height || box.bottom() <= 0
                                 : (box.y < 0 && line_of(result.rows.front()) > box.y) ||
                                       (box.bottom() > area.height && line_of(result.rows.back()) < box.bottom() - 1);
        const bool explained = result.rows.empty() && !appearance.causes.empty();
        if (tally_.off_screen.lines.empty() && (!cut_off || explained)) return;
        const std::string why = fmt::format("it spans x = {} to {} and y = {} to {}, and the picture is {} x {}", box.x,
                                            box.right() - 1, box.y, box.bottom() - 1, area.width, area.height);
        result.findings.push_back(
            finding(cut_off ? DotLoss{} : tally_.off_screen, {reason::off_screen, why, "Move it inside"}));
    }

    void add_covered(SpriteResult& result) {
        if (tally_.coverers.empty()) return;
        std::ranges::sort(tally_.coverers);
        const std::string why = fmt::format("{} {} in front", objects_phrase(*analysis_.chip, tally_.coverers),
                                            tally_.coverers.size() == 1 ? "is" : "are");
        result.findings.push_back(
            finding(tally_.covered, {reason::covered, why, "Change their priority, or move one"}));
    }

    void add_camouflage(SpriteResult& result) const {
        const std::string why =
            fmt::format("it is drawn, but in the colour of what is behind it (${:02X})", tally_.background);
        result.findings.push_back(finding({}, {reason::same_colour, why, "Give it another colour"}));
    }

    void add_hints(const Appearance& appearance, SpriteResult& result) const {
        for (const CauseId id : appearance.hints) {
            const Cause& hint = analysis_.probe.cause(id);
            std::string sentence = capitalised(hint.why) + "." + (hint.remedy.empty() ? "" : " " + hint.remedy + ".");
            if (result.state == SpriteState::shown) {
                result.remarks.push_back(std::move(sentence));
            } else {
                result.findings.push_back({hint.code, std::move(sentence)});
            }
        }
    }

    void add_waste(const Appearance& appearance, SpriteResult& result) const {
        std::vector<int> lines;
        for (const int index : result.rows) {
            const SpriteRow& row = analysis_.probe.rows[index];
            const LineResult* line = analysis_.line(row.start.y);
            if (line == nullptr || row.dropped || row.cost == 0) continue;
            const auto entry = std::ranges::lower_bound(line->entries, appearance.sprite, {}, &LineEntry::sprite);
            // A blank line or two is in most patterns, and matters only where room is short.
            const bool matters = tally_.visible == 0 || line->overloaded();
            if (entry->blank && matters && (lines.empty() || lines.back() != row.start.y)) lines.push_back(row.start.y);
        }
        if (lines.empty()) return;
        result.remarks.push_back(
            fmt::format("{} shows nothing on {} but counts towards the limit there.", subject_, lines_phrase(lines)));
    }

    const Analysis& analysis_;
    const RowsByLine& rows_;
    std::map<int, std::string> fillers_;

    // Of the appearance being judged.
    Tally tally_;
    std::vector<CauseId> row_causes_;
    std::string subject_;
    bool hidden_ = false;
};

}  // namespace

std::vector<SpriteResult> judge_sprites(const Analysis& analysis, const RowsByLine& rows) {
    const Probe& probe = analysis.probe;
    std::vector<SpriteResult> results(probe.appearances.size());
    for (int i = 0; i < std::ssize(probe.rows); ++i) {
        const SpriteRow& row = probe.rows[i];
        if (row.appearance < 0) continue;
        SpriteResult& result = results[row.appearance];
        if (result.rows.empty()) result.clock = row.clock;
        result.rows.push_back(i);
        result.lost_to_limit = result.lost_to_limit || row.dropped;
    }
    Judge judge(analysis, rows);
    for (std::size_t i = 0; i < results.size(); ++i) judge.judge(probe.appearances[i], results[i]);
    return results;
}

std::string describe_sprite(const Analysis& analysis, int appearance) {
    const auto [x, y, width, height] = analysis.probe.appearances[appearance].box;
    const SpriteState state = analysis.sprites[appearance].state;
    return fmt::format("{}, {} x {} at ({}, {}), is {}.",
                       capitalised(object_phrase(*analysis.chip, analysis.probe.appearances[appearance].sprite)), width,
                       height, x, y, state == SpriteState::partial ? "partly shown" : name_of(state));
}

}  // namespace spritescope
