#include "frontend/cli/summary.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/debug/explain.hpp"
#include "core/debug/phrases.hpp"
#include "frontend/cli/console.hpp"

namespace spritescope::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

void say_rest(std::size_t count, std::size_t most) {
    if (count > most) say(fmt::format("  and {} more (--all lists them)", count - most));
}

void print_sprites(const Analysis& analysis, bool everything) {
    Rows rows{{"sprite", "x", "y", "size", "state", "why"}};
    std::size_t unused = 0;
    for (std::size_t i = 0; i < analysis.sprites.size(); ++i) {
        const Appearance& appearance = analysis.probe.appearances[i];
        if (!appearance.in_use && !everything) {
            ++unused;
            continue;
        }
        std::string why;
        for (const std::string_view code : analysis.sprites[i].reasons()) why += fmt::format("{} ", code);
        const auto [x, y, width, height] = appearance.box;
        rows.push_back({analysis.name(appearance.sprite), std::to_string(x), std::to_string(y),
                        fmt::format("{}x{}", width, height), std::string(name_of(analysis.sprites[i].state)), why});
    }
    const std::size_t count = rows.size() - 1;
    const std::size_t most = everything ? count : 32;
    say(fmt::format("Sprites: {}{}", count, unused > 0 ? fmt::format(" ({} more are not in use)", unused) : ""));
    rows.resize(std::min(count, most) + 1);
    if (count > 0) say_table(rows);
    say_rest(count, most);
}

void print_lines(const Analysis& analysis) {
    if (analysis.lines.empty()) return;
    std::vector<int> overloaded;
    for (const LineResult& line : analysis.lines) {
        if (line.overloaded()) overloaded.push_back(line.load.y);
    }
    say("Over the limit: " + (overloaded.empty() ? "no line" : lines_phrase(overloaded)));
    const auto weight = [](const LineResult& line) { return std::pair(line.overloaded(), line.load.needed); };
    say("  Fullest: " + describe_load(analysis, *std::ranges::max_element(analysis.lines, {}, weight)));
}

void print_collisions(Session& session, bool everything) {
    const std::vector<std::optional<FlagRead>> reads = flag_reads(session);
    const std::vector<Collision>& collisions = session.analysis().collisions;
    const auto latched = std::ranges::count_if(collisions, &Collision::latched);
    const auto others = std::ssize(collisions) - latched;
    say(fmt::format("Collisions: {}{}", latched,
                    others > 0 ? fmt::format(", and {} with no flag", count_phrase(others, "overlap")) : ""));
    const std::size_t most = everything ? collisions.size() : 8;
    for (std::size_t i = 0; i < std::min(collisions.size(), most); ++i) {
        say("  " + collisions[i].sentence);
        if (reads[i]) say("    " + reads[i]->sentence);
    }
    say_rest(collisions.size(), most);
}

std::vector<std::string> loss_row(const std::string& who, Statistics::Sprite counts) {
    return {who, fmt::format("in {} of {}", counts.frames_lost, count_phrase(counts.frames_used, "frame")),
            fmt::format("{:.0f}%", 100.0 * counts.frames_lost / counts.frames_used)};
}

}  // namespace

std::string position_text(Session& session) {
    const Moment moment = session.position();
    if (!session.mid_frame()) return fmt::format("frame {}", moment.frame);
    const Point beam = session.frame().raster.beam_at(moment.clock);
    return fmt::format("frame {}, line {}, x = {}, at {}", moment.frame, beam.y, beam.x,
                       place_of(session, session.machine().pc()).text);
}

void print_summary(Session& session, bool everything) {
    const Analysis& analysis = session.analysis();
    say(fmt::format("{}: {}; frame {}, {} scanlines", session.program().path, session.machine().info().description,
                    analysis.frame.number, analysis.frame.raster.lines));
    if (const Symbols& symbols = session.symbols(); !symbols.files().empty()) {
        say(fmt::format("{} from {}", count_phrase(static_cast<i64>(symbols.size()), "symbol"),
                        join_and(symbols.files())));
    }
    print_sprites(analysis, everything);
    print_lines(analysis);
    print_collisions(session, everything);
}

void print_statistics(const ChipInfo& chip, const Statistics& statistics) {
    constexpr std::size_t worst_count = 5;
    say(fmt::format("Worst lines of the last {}:", count_phrase(statistics.frames, "frame")));
    Rows lines{{"line", "needed " + chip.load_unit, "limit", "first in frame", "frames over"}};
    for (const Statistics::Line& line : statistics.worst_lines(worst_count)) {
        lines.push_back({std::to_string(line.worst.y), std::to_string(line.worst.needed),
                         std::to_string(line.worst.limit), std::to_string(line.worst_frame),
                         std::to_string(line.overloaded_frames)});
    }
    say_table(lines);

    Rows lost;
    for (const auto& [sprite, counts] : statistics.sprites) {
        if (counts.frames_lost > 0) lost.push_back(loss_row(object_phrase(chip, sprite), counts));
    }
    say(lost.empty() ? "Lost to the limit: no sprite" : "Lost to the limit:");
    say_table(lost);

    Rows flickering;
    for (const Statistics::Figure& figure : statistics.flickering()) {
        flickering.push_back(loss_row(fmt::format("at ({}, {})", figure.place.x, figure.place.y), figure.counts));
    }
    if (!flickering.empty()) say("Figures that change their sprite number, and are lost:");
    say_table(flickering);
}

}  // namespace spritescope::cli
