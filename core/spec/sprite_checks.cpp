// Checks of sprites, collisions and line loads.
#include <fmt/core.h>

#include <algorithm>

#include "core/spec/check_reader.hpp"

namespace spritescope::spec {
namespace {

/// All that is known of a sprite, a line for each sentence.
std::string sprite_story(const Analysis& analysis, ObjectId sprite) {
    std::string text;
    for (int i = 0; i < std::ssize(analysis.sprites); ++i) {
        if (analysis.probe.appearances[i].sprite != sprite) continue;
        text += "\n" + describe_sprite(analysis, i);
        for (const Finding& each : analysis.sprites[i].findings)
            text += fmt::format("\n{} [{}]", each.sentence, each.code);
    }
    return text;
}

const Collision* find_pair(const Analysis& analysis, const std::vector<ObjectId>& pair) {
    const auto found = std::ranges::find_if(
        analysis.collisions, [&](const Collision& each) { return each.a == pair[0] && each.b == pair[1]; });
    return found == analysis.collisions.end() ? nullptr : &*found;
}

/// A check of one of the flags that every frame keeps, so that only a failure needs a replay.
Expectation flag_check(const CheckReader& reader, bool Frame::* flag, Breakpoint::Kind kind) {
    const bool wanted = reader.table.flag(reader.key).value();
    const std::string expected = "expected " + wanted_text(reader.table, {reader.key});
    return {.needs_analysis = false, .check = [=](Session& session) -> std::optional<Miss> {
                if (session.frame().*flag == wanted) return std::nullopt;
                if (wanted) return Miss{expected + "\nThere is none in this frame."};
                const Stop stop = first_flag(session.analysis(), kind, session.machine());
                return Miss{expected + "\n" + stop.sentence, stop.moment.clock};
            }};
}

}  // namespace

Expectation sprite_check(const CheckReader& reader) {
    const ObjectId sprite = reader.objects("sprite", 1)[0];
    const auto state = reader.table.text("state");
    if (state && *state != "shown" && *state != "partial" && *state != "hidden") {
        reader.table.fail("state", R"(must be "shown", "partial" or "hidden")");
    }
    const auto matches = [state, reason = reader.table.text("reason"), x = reader.number("x"), y = reader.number("y"),
                          width = reader.number("width"),
                          height = reader.number("height")](Rect box, const SpriteResult& result) {
        return fits(x, box.x) && fits(y, box.y) && fits(width, box.width) && fits(height, box.height) &&
               fits(state, name_of(result.state)) && (state || reason || result.state != SpriteState::hidden) &&
               (!reason || std::ranges::find(result.findings, *reason, &Finding::code) != result.findings.end());
    };
    const std::string wanted = wanted_text(reader.table, {"sprite", "state", "x", "y", "width", "height", "reason"});
    return {.check = [=](Session& session) -> std::optional<Miss> {
        const Analysis& analysis = session.analysis();
        for (std::size_t i = 0; i < analysis.sprites.size(); ++i) {
            const Appearance& appearance = analysis.probe.appearances[i];
            if (appearance.sprite == sprite && matches(appearance.box, analysis.sprites[i])) return std::nullopt;
        }
        return Miss{"expected " + wanted + sprite_story(analysis, sprite)};
    }};
}

Expectation pair_check(const CheckReader& reader) {
    const std::vector<ObjectId> pair = reader.objects(reader.key, 2);
    const auto matches = [latched = reader.key == "collide", x = reader.number("x"), y = reader.number("y"),
                          pixels = reader.number("pixels"), visible = reader.table.flag("visible"),
                          reason = reader.table.text("reason")](const Collision& found) {
        return found.latched == latched && fits(x, found.first.x) && fits(y, found.first.y) &&
               fits(pixels, found.pixels) && fits(visible, found.visible) && fits(reason, found.reason);
    };
    const std::string expected =
        "expected " + wanted_text(reader.table, {reader.key, "x", "y", "pixels", "visible", "reason"});
    return {.check = [=](Session& session) -> std::optional<Miss> {
        const Analysis& analysis = session.analysis();
        const Collision* found = find_pair(analysis, pair);
        if (found == nullptr) {
            return Miss{expected + "\nThey do not touch." + sprite_story(analysis, pair[0]) +
                        sprite_story(analysis, pair[1])};
        }
        if (matches(*found)) return std::nullopt;
        const std::string code = found->reason.empty() ? "" : fmt::format(" [{}]", found->reason);
        return Miss{expected + "\n" + found->sentence + code, found->clock};
    }};
}

Expectation never_collide_check(const CheckReader& reader) {
    const std::vector<ObjectId> pair = reader.objects(reader.key, 2);
    const std::string expected = "expected " + wanted_text(reader.table, {reader.key});
    return {.check = [=](Session& session) -> std::optional<Miss> {
        const Collision* found = find_pair(session.analysis(), pair);
        if (found == nullptr || !found->latched) return std::nullopt;
        return Miss{expected + "\n" + found->sentence, found->clock};
    }};
}

Expectation any_collision_check(const CheckReader& reader) {
    return flag_check(reader, &Frame::collided, Breakpoint::Kind::collision);
}

Expectation overflow_check(const CheckReader& reader) {
    return flag_check(reader, &Frame::overflowed, Breakpoint::Kind::overflow);
}

Expectation line_check(const CheckReader& reader) {
    const int y = reader.number("line").value();
    const auto needed = reader.number("needed");
    const auto dropped = reader.table.has("dropped") ? std::optional(reader.objects("dropped", 0)) : std::nullopt;
    if (!needed && !dropped) reader.table.fail("line", "needs 'needed' or 'dropped' beside it");
    const std::string expected = "expected " + wanted_text(reader.table, {"line", "needed", "dropped"});
    return {.check = [=](Session& session) -> std::optional<Miss> {
        const Analysis& analysis = session.analysis();
        const LineResult* found = analysis.line(y);
        const LineResult line = found != nullptr ? *found : LineResult{};
        if (fits(needed, line.load.needed) && fits(dropped, line.dropped())) return std::nullopt;
        return Miss{expected + "\n" + (found != nullptr ? describe_load(analysis, line) : "That line has no sprites."),
                    analysis.frame.raster.line_start(y)};
    }};
}

}  // namespace spritescope::spec
