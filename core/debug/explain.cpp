// Pixels and sprites, traced to the instructions that wrote their bytes.
#include "core/debug/explain.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/debug/phrases.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

FrameNumber shown_frame(const Session& session) {
    return std::max<FrameNumber>(session.position().frame, 1);
}

std::string origin_phrase(const ExplainedWrite& explained) {
    switch (explained.write.tag.agent()) {
    case Agent::power_on: return "as at power-on";
    case Agent::loader: return "set by the loader";
    case Agent::user: return fmt::format("edited by you in frame {}", explained.moment->frame);
    default: break;
    }
    const bool by_cpu = explained.write.tag.agent() == Agent::cpu;
    std::string text =
        fmt::format("written in frame {}, line {}, by {}{}", explained.moment->frame, explained.line,
                    by_cpu ? "" : fmt::format("the {}, started at ", explained.agent), explained.place->text);
    if (explained.caller) text += ", called from " + explained.caller->text;
    if (const auto& source = (explained.caller ? explained.caller : explained.place)->source;
        source && !source->text.empty()) {
        std::string code;
        for (const std::string_view word : split_words(source->text)) code += fmt::format(" {}", word);
        text += ":" + printable(code);
    }
    return text;
}

ExplainedWrite explain_write(Session& session, const Write& write, int count, const Raster& raster) {
    const Agent agent = write.tag.agent();
    ExplainedWrite result{.write = write, .agent = agent_name(session.chip(), agent), .count = count};
    if (agent >= Agent::user) {
        result.moment = write.tag.moment();
        result.line = raster.beam_at(result.moment->clock).y;
    }
    if (agent >= Agent::cpu) result.place = place_of(session, write.tag.pc);
    if (agent == Agent::cpu && write.tag.pc.bank == firmware_bank) {
        if (const auto caller = session.firmware_caller(*result.moment)) result.caller = place_of(session, *caller);
    }
    const std::string more = count == 1 ? "" : fmt::format(" and the next {} bytes", count - 1);
    result.sentence = fmt::format("{} = ${:02X}{}, {}", write.what, write.value, more, origin_phrase(result));
    return result;
}

bool continues(const Write& previous, const Write& next) {
    return next.location == Location{previous.location.memory, previous.location.address + 1} &&
           next.tag.agent() == previous.tag.agent() && next.tag.pc == previous.tag.pc;
}

std::vector<ExplainedWrite> explain_writes(Session& session, const std::vector<Write>& writes, const Raster& raster) {
    // Longer than any attribute block, whose bytes each deserve a line.
    constexpr std::size_t shortest_run = 8;
    std::vector<ExplainedWrite> explained;
    for (std::size_t first = 0; first < writes.size();) {
        std::size_t end = first + 1;
        while (end < writes.size() && continues(writes[end - 1], writes[end])) ++end;
        if (end - first < shortest_run) end = first + 1;
        explained.push_back(explain_write(session, writes[first], static_cast<int>(end - first), raster));
        first = end;
    }
    return explained;
}

std::vector<std::string> absent_sprites(const Analysis& analysis, Point pixel) {
    std::vector<std::string> sentences;
    for (const SpriteRow& row : analysis.probe.rows) {
        const Rect span{row.start.x, row.start.y, static_cast<int>(row.dots.size()), 1};
        if (row.appearance < 0 || !span.contains(pixel)) continue;
        const Dot& dot = row.dots[pixel.x - span.x];
        const auto& stack = analysis.probe.pixel_stack;
        const bool drawn = std::ranges::find(stack, row.object, &Contribution::object) != stack.end();
        if (dot.colour == transparent || dot.hidden == no_cause || drawn) continue;
        const Cause& cause = analysis.probe.cause(dot.hidden);
        sentences.push_back(fmt::format("{} has a dot here that is not drawn: {}.",
                                        capitalised(object_phrase(*analysis.chip, row.object)),
                                        cause.code == reason::line_limit ? "the line is over its limit" : cause.why));
    }
    return sentences;
}

}  // namespace

std::string agent_name(const ChipInfo& chip, Agent agent) {
    switch (agent) {
    case Agent::power_on: return "power-on";
    case Agent::loader: return "loader";
    case Agent::user: return "user";
    case Agent::cpu: return "cpu";
    default: return chip.agents.at(static_cast<int>(agent) - static_cast<int>(Agent::first_of_chip));
    }
}

std::string describe_pixel(const Analysis& analysis, Point pixel) {
    const ObjectId winner = analysis.winner(pixel);
    if (winner == no_object) return fmt::format("({}, {}) is outside the picture", pixel.x, pixel.y);
    return fmt::format("({}, {}) is {}, in colour ${:02X}", pixel.x, pixel.y, object_phrase(*analysis.chip, winner),
                       analysis.frame.at(pixel));
}

PixelExplanation explain_pixel(Session& session, Point pixel) {
    const Analysis analysis = session.replay(shown_frame(session), {.pixel = pixel});
    const Rect area = analysis.frame.area();
    if (!area.contains(pixel) || analysis.probe.pixel_stack.empty()) {
        throw InputError(session.program().path, fmt::format("pixel {},{} is outside the {} x {} picture", pixel.x,
                                                             pixel.y, area.width, area.height));
    }
    PixelExplanation result{.pixel = pixel, .absent = absent_sprites(analysis, pixel)};
    std::vector<std::string> beneath;
    for (const Contribution& part : analysis.probe.pixel_stack) {
        if (!result.layers.empty()) beneath.push_back(object_phrase(*analysis.chip, part.object));
        result.layers.push_back(
            {part.object, part.colour, explain_writes(session, part.writes, analysis.frame.raster), part.notes});
    }
    result.sentence = fmt::format("Pixel {}{}{}.", describe_pixel(analysis, pixel), beneath.empty() ? "" : ", over ",
                                  join_and(beneath));
    return result;
}

SpriteExplanation explain_sprite(Session& session, ObjectId sprite) {
    const Analysis analysis = session.replay(shown_frame(session), {.sprite = sprite});
    SpriteExplanation result{.sprite = sprite};
    for (int i = 0; i < std::ssize(analysis.sprites); ++i) {
        const Appearance& appearance = analysis.probe.appearances[i];
        if (appearance.sprite != sprite) continue;
        result.entries.push_back({i, appearance, analysis.sprites[i], describe_sprite(analysis, i),
                                  explain_writes(session, appearance.writes, analysis.frame.raster)});
    }
    return result;
}

}  // namespace spritescope
