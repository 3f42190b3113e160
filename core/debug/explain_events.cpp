// What happened along a line, and when the program looked at the collision flag.
#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/debug/explain.hpp"
#include "core/debug/phrases.hpp"

namespace spritescope {
namespace {

std::string_view kind_name(EventKind kind) {
    switch (kind) {
    case EventKind::read: return "read";
    case EventKind::strobe: return "strobe";
    case EventKind::interrupt: return "interrupt";
    case EventKind::busy: return "busy";
    case EventKind::write:
    case EventKind::store: break;
    }
    return "write";
}

std::string describe_row(const Analysis& analysis, const SpriteRow& row) {
    const auto has_dot = [](const Dot& dot) { return dot.colour != transparent; };
    const auto is_drawn = [&](const Dot& dot) { return has_dot(dot) && dot.hidden == no_cause; };
    const auto dots = std::ranges::count_if(row.dots, has_dot);
    const auto drawn = std::ranges::count_if(row.dots, is_drawn);
    std::string text = fmt::format("{} at x = {}", object_phrase(*analysis.chip, row.object), row.start.x);
    if (row.cost > 1) text += fmt::format(" needs {} {} and", row.cost, analysis.chip->load_unit);
    if (row.dropped) return text + (drawn == 0 ? " is dropped by the limit" : " is cut short by the limit");
    if (dots == 0) return text + " is blank";
    text += " draws " + count_phrase(drawn, "dot");
    const auto lost = std::ranges::find_if(row.dots, [&](const Dot& dot) { return has_dot(dot) && !is_drawn(dot); });
    if (lost != row.dots.end()) text += fmt::format(" of {}: {}", dots, analysis.probe.cause(lost->hidden).why);
    return text;
}

/// A polling loop's reads are given once, for as long as they find the same value.
bool repeats_read(const Event& previous, const Event& event) {
    return event.kind == EventKind::read && previous.kind == EventKind::read && event.pc == previous.pc &&
           event.location == previous.location && event.value == previous.value;
}

std::vector<LineExplanation::Item> line_events(const Session& session, const Analysis& analysis, int y) {
    const Raster& raster = analysis.frame.raster;
    const Clock start = raster.line_start(y);
    std::vector<Event> events;
    std::ranges::copy_if(analysis.probe.events, std::back_inserter(events), [&](const Event& event) {
        return event.kind != EventKind::store && event.clock < start + raster.clocks_per_line &&
               event.clock + event.duration >= start;
    });
    std::vector<LineExplanation::Item> items;
    for (auto first = events.begin(); first != events.end();) {
        const auto end =
            std::find_if_not(first + 1, events.end(), [&](const Event& next) { return repeats_read(*first, next); });
        const std::string times = end - first > 1 ? fmt::format(", {} times", end - first) : "";
        items.push_back({first->clock, raster.beam_at(first->clock), kind_name(first->kind),
                         describe_event(session, *first, raster) + times, place_of(session, first->pc)});
        first = end;
    }
    return items;
}

std::optional<FlagRead> read_after(const Session& session, const Analysis& analysis, const std::vector<Event>& reads,
                                   const Collision& collision, Clock from) {
    const VideoChip& video = session.machine().video();
    const auto read =
        std::find_if(std::ranges::lower_bound(reads, from, {}, &Event::clock), reads.end(),
                     [&](const Event& event) { return video.reads_collision(event, collision.a, collision.b); });
    if (read == reads.end()) return std::nullopt;
    FlagRead result{{analysis.frame.number, read->clock},
                    analysis.frame.raster.beam_at(read->clock).y,
                    place_of(session, read->pc)};
    result.sentence = fmt::format("Next read: {} = ${:02X} in frame {}, line {}, by {}.", video.name_of(read->location),
                                  read->value, result.moment.frame, result.line, result.place.text);
    return result;
}

}  // namespace

std::string describe_event(const Session& session, const Event& event, const Raster& raster) {
    const auto target = [&] { return session.machine().video().name_of(event.location); };
    const std::string by =
        event.agent == Agent::cpu ? "" : fmt::format(" ({})", agent_name(session.chip(), event.agent));
    switch (event.kind) {
    case EventKind::write: return fmt::format("{} = ${:02X}{}", target(), event.value, by);
    case EventKind::store: return fmt::format("${:04X} = ${:02X}{}", event.location.address, event.value, by);
    case EventKind::read: return fmt::format("read {} = ${:02X}{}", target(), event.value, by);
    case EventKind::strobe: return target();
    case EventKind::interrupt: return event.label;
    case EventKind::busy: break;
    }
    const int lines = event.duration / raster.clocks_per_line;
    return fmt::format("{} for {}", event.label,
                       lines > 0 ? count_phrase(lines, "line") : count_phrase(event.duration, "clock"));
}

LineExplanation explain_line(Session& session, int y) {
    const Analysis& analysis = session.analysis();
    const Raster& raster = analysis.frame.raster;
    const LineResult* load = analysis.line(y);
    const int first_line = -raster.origin_line;
    if (load == nullptr && (y < first_line || y >= first_line + raster.lines)) {
        throw InputError(session.program().path, fmt::format("there is no line {}: this frame has lines {} to {}", y,
                                                             first_line, first_line + raster.lines - 1));
    }
    LineExplanation result{
        y, load != nullptr ? describe_load(analysis, *load) : fmt::format("Line {} has no sprites.", y)};
    if (load != nullptr) result.load = *load;
    result.items = line_events(session, analysis, y);
    for (const SpriteRow& row : analysis.probe.rows) {
        if (row.start.y != y || row.appearance < 0) continue;
        result.items.push_back({row.clock, raster.beam_at(row.clock), "sprite", describe_row(analysis, row)});
    }
    std::ranges::stable_sort(result.items, {}, &LineExplanation::Item::clock);
    return result;
}

std::vector<std::optional<FlagRead>> flag_reads(Session& session) {
    const Analysis& analysis = session.analysis();
    std::vector<std::optional<FlagRead>> found(analysis.collisions.size());
    // Returns whether every latched pair has been read.
    const auto search = [&](const Analysis& frame) {
        std::vector<Event> reads;
        std::ranges::copy_if(frame.probe.events, std::back_inserter(reads),
                             [](const Event& event) { return event.kind == EventKind::read; });
        bool complete = true;
        for (std::size_t i = 0; i < found.size(); ++i) {
            const Collision& collision = analysis.collisions[i];
            if (!collision.latched || found[i]) continue;
            found[i] = read_after(session, frame, reads, collision, &frame == &analysis ? collision.clock : 0);
            complete = complete && found[i];
        }
        return complete;
    };
    if (!search(analysis)) search(session.replay(analysis.frame.number + 1));
    return found;
}

}  // namespace spritescope
