#include <fmt/core.h>

#include "core/base/error.hpp"
#include "core/debug/phrases.hpp"
#include "core/debug/report.hpp"
#include "frontend/cli/console.hpp"
#include "frontend/cli/headless.hpp"

namespace spritescope::cli {
namespace {

void print_origins(const std::vector<std::string>& notes, const std::vector<ExplainedWrite>& writes) {
    for (const std::string& note : notes) say("  " + note);
    for (const ExplainedWrite& write : writes) say("    " + write.sentence);
}

void print_answer(const Session& /*session*/, const SpriteExplanation& explanation) {
    for (const SpriteExplanation::Entry& entry : explanation.entries) {
        say(entry.sentence);
        for (const Finding& finding : entry.result.findings)
            say(fmt::format("  {} [{}]", finding.sentence, finding.code));
        for (const std::string& remark : entry.result.remarks) say("  " + remark);
        std::string fields;
        for (const Field& field : entry.appearance.fields) {
            fields += fmt::format("{}{} {}{}", fields.empty() ? "" : ", ", field.name, field.value,
                                  field.meaning.empty() ? "" : " (" + field.meaning + ")");
        }
        if (!fields.empty()) say("  " + fields);
        print_origins(entry.appearance.notes, entry.writes);
    }
}

void print_answer(const Session& session, const PixelExplanation& explanation) {
    say(explanation.sentence);
    for (const std::string& sentence : explanation.absent) say("  " + sentence);
    for (const PixelExplanation::Layer& layer : explanation.layers) {
        const bool wins = &layer == explanation.layers.data();
        say(fmt::format("{}: {}, colour ${:02X}", wins ? "Winner" : "Beneath",
                        object_phrase(session.chip(), layer.object), layer.colour));
        print_origins(layer.notes, layer.writes);
    }
}

void print_answer(const Session& /*session*/, const LineExplanation& explanation) {
    say(explanation.sentence);
    if (explanation.items.empty()) return;
    std::vector<std::vector<std::string>> rows{{"line", "x", "what", "by"}};
    for (const LineExplanation::Item& item : explanation.items) {
        rows.push_back({std::to_string(item.beam.y), std::to_string(item.beam.x), item.sentence,
                        item.place ? item.place->text : ""});
    }
    say_table(rows);
}

ObjectId sprite_named(const Session& session, const std::string& name) {
    const ChipInfo& chip = session.chip();
    const ObjectId found = find_object(chip, name);
    if (found != no_object && chip.objects[found].is_sprite) return found;
    std::vector<ObjectId> sprites;
    for (ObjectId id = 0; id < std::ssize(chip.objects) && chip.objects[id].is_sprite; ++id) sprites.push_back(id);
    throw InputError(session.program().path, fmt::format("there is no sprite '{}': the {} has {}", name, chip.name,
                                                         objects_phrase(chip, sprites)));
}

}  // namespace

int explain_command(const ExplainArguments& arguments) {
    if (int{arguments.sprite.has_value()} + int{arguments.pixel.has_value()} + int{arguments.line.has_value()} != 1) {
        throw InputError("explain", "give one of --sprite NAME, --pixel X,Y and --line Y");
    }
    const std::optional<Point> pixel = arguments.pixel ? parse_point(*arguments.pixel) : std::nullopt;
    if (arguments.pixel && !pixel) throw InputError("--pixel " + *arguments.pixel, "expected X,Y, as in 40,80");

    HeadlessRun run(arguments.program);
    Session& session = run.session();
    const ObjectId sprite = arguments.sprite ? sprite_named(session, *arguments.sprite) : no_object;
    run.run();
    const auto answer = [&](const auto& explanation) {
        if (arguments.json) {
            print_verbatim(to_json(session, explanation));
        } else {
            print_answer(session, explanation);
        }
    };
    if (arguments.sprite) answer(explain_sprite(session, sprite));
    if (pixel) answer(explain_pixel(session, *pixel));
    if (arguments.line) answer(explain_line(session, *arguments.line));
    return exit_done;
}

}  // namespace spritescope::cli
