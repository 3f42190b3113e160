#include "core/debug/report.hpp"

#include <nlohmann/json.hpp>

namespace spritescope {
namespace {

using Json = nlohmann::ordered_json;

constexpr int report_format = 1;

std::string json_text(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json report_head(const Session& session) {
    Json json;
    json["format"] = report_format;
    json["machine"] = session.type().id;
    json["frame"] = session.position().frame;
    return json;
}

Json names_json(const ChipInfo& chip, const std::vector<ObjectId>& objects) {
    Json names = Json::array();
    for (const ObjectId object : objects) names.push_back(chip.objects[object].name);
    return names;
}

Json fields_json(const std::vector<Field>& fields) {
    Json json = Json::object();
    for (const Field& field : fields) json[field.name] = field.value;
    return json;
}

void add_place(Json& json, const CodePlace& place) {
    json["pc"] = place.pc.address;
    if (place.pc.bank == firmware_bank) json["firmware"] = true;
    if (place.pc.bank < firmware_bank) json["bank"] = place.pc.bank;
    json["symbol"] = place.symbol;
    if (!place.source) return;
    json["source"]["file"] = place.source->file;
    json["source"]["line"] = place.source->line;
    json["source"]["text"] = place.source->text;
}

/// Bytes that no instruction wrote have no `pc`, and go in a list of their own.
void add_writes(Json& json, const Session& session, const std::vector<ExplainedWrite>& writes) {
    for (const char* list : {"writes", "preset"}) {
        if (!json.contains(list)) json[list] = Json::array();
    }
    for (const ExplainedWrite& each : writes) {
        Json entry;
        entry["what"] = each.write.what;
        entry["value"] = each.write.value;
        if (each.place) add_place(entry, *each.place);
        if (each.caller) add_place(entry["caller"], *each.caller);
        if (each.moment) {
            entry["frame"] = each.moment->frame;
            entry["line"] = each.line;
        }
        entry["by"] = each.agent;
        const auto [memory, address] = each.write.location;
        entry["memory"] = memory == cpu_memory ? "cpu" : session.chip().memories[memory].name;
        entry["address"] = address;
        entry["bytes"] = each.count;
        json[each.place ? "writes" : "preset"].push_back(std::move(entry));
    }
}

Json sprite_json(const ChipInfo& chip, const Appearance& appearance, const SpriteResult& result) {
    Json json;
    json["name"] = chip.objects[appearance.sprite].name;
    json["x"] = appearance.box.x;
    json["y"] = appearance.box.y;
    json["width"] = appearance.box.width;
    json["height"] = appearance.box.height;
    json["state"] = name_of(result.state);
    json["reasons"] = result.reasons();
    json["in_use"] = appearance.in_use;
    if (appearance.parent != no_object) json["parent"] = chip.objects[appearance.parent].name;
    json["fields"] = fields_json(appearance.fields);
    json["explanations"] = Json::array();
    for (const Finding& finding : result.findings) json["explanations"].push_back(finding.sentence);
    for (const std::string& remark : result.remarks) json["explanations"].push_back(remark);
    return json;
}

Json line_json(const ChipInfo& chip, const LineResult& line) {
    Json json;
    json["y"] = line.load.y;
    json["needed"] = line.load.needed;
    json["limit"] = line.load.limit;
    json["unit"] = chip.load_unit;
    json["dropped"] = names_json(chip, line.dropped());
    json["blank"] = names_json(chip, line.wasted());
    return json;
}

Json collision_json(const ChipInfo& chip, const Collision& collision, const std::optional<FlagRead>& read) {
    Json json;
    json["a"] = chip.objects[collision.a].name;
    json["b"] = chip.objects[collision.b].name;
    json["x"] = collision.first.x;
    json["y"] = collision.first.y;
    json["pixels"] = collision.pixels;
    json["latched"] = collision.latched;
    json["visible"] = collision.visible;
    if (!collision.reason.empty()) json[collision.latched ? "unseen" : "reason"] = collision.reason;
    json["explanation"] = collision.sentence;
    if (read) {
        add_place(json["read"], read->place);
        json["read"]["frame"] = read->moment.frame;
        json["read"]["line"] = read->line;
    }
    return json;
}

Json statistics_json(const ChipInfo& chip, const Statistics& statistics) {
    Json json;
    json["frames"] = statistics.frames;
    json["lines"] = Json::array();
    json["sprites"] = Json::array();
    for (const Statistics::Line& line : statistics.worst_lines(statistics.lines.size())) {
        Json& entry = json["lines"].emplace_back();
        entry["y"] = line.worst.y;
        entry["needed"] = line.worst.needed;
        entry["limit"] = line.worst.limit;
        entry["frame"] = line.worst_frame;
        entry["overloaded_frames"] = line.overloaded_frames;
    }
    for (const auto& [sprite, counts] : statistics.sprites) {
        Json& entry = json["sprites"].emplace_back();
        entry["name"] = chip.objects[sprite].name;
        entry["frames_used"] = counts.frames_used;
        entry["frames_lost"] = counts.frames_lost;
    }
    json["figures"] = Json::array();
    for (const Statistics::Figure& figure : statistics.flickering()) {
        Json& entry = json["figures"].emplace_back();
        entry["x"] = figure.place.x;
        entry["y"] = figure.place.y;
        entry["frames_used"] = figure.counts.frames_used;
        entry["frames_lost"] = figure.counts.frames_lost;
    }
    return json;
}

}  // namespace

std::string report_json(Session& session, const Statistics* statistics) {
    const std::vector<std::optional<FlagRead>> reads = flag_reads(session);
    const Analysis& analysis = session.analysis();
    const ChipInfo& chip = session.chip();
    Json json = report_head(session);
    json["scanlines"] = analysis.frame.raster.lines;
    if (!analysis.frame.fault.empty()) json["fault"] = analysis.frame.fault;
    json["warnings"] = session.machine().warnings();
    for (const char* list : {"sprites", "lines", "collisions"}) json[list] = Json::array();
    for (std::size_t i = 0; i < analysis.sprites.size(); ++i) {
        json["sprites"].push_back(sprite_json(chip, analysis.probe.appearances[i], analysis.sprites[i]));
    }
    for (const LineResult& line : analysis.lines) json["lines"].push_back(line_json(chip, line));
    for (std::size_t i = 0; i < reads.size(); ++i) {
        json["collisions"].push_back(collision_json(chip, analysis.collisions[i], reads[i]));
    }
    if (statistics != nullptr) json["statistics"] = statistics_json(chip, *statistics);
    return json_text(json);
}

std::string to_json(const Session& session, const PixelExplanation& explanation) {
    const ChipInfo& chip = session.chip();
    const PixelExplanation::Layer& winner = explanation.layers.front();
    Json json = report_head(session);
    json["x"] = explanation.pixel.x;
    json["y"] = explanation.pixel.y;
    json["winner"] = chip.objects[winner.object].name;
    json["colour"] = winner.colour;
    json["beneath"] = Json::array();
    add_writes(json, session, winner.writes);
    json["notes"] = winner.notes;
    json["absent"] = explanation.absent;
    json["covered"] = Json::array();
    for (const PixelExplanation::Layer& layer : std::span(explanation.layers).subspan(1)) {
        json["beneath"].push_back(chip.objects[layer.object].name);
        Json& entry = json["covered"].emplace_back();
        entry["name"] = chip.objects[layer.object].name;
        entry["colour"] = layer.colour;
        add_writes(entry, session, layer.writes);
        entry["notes"] = layer.notes;
    }
    return json_text(json);
}

std::string to_json(const Session& session, const SpriteExplanation& explanation) {
    Json json = report_head(session);
    json["sprites"] = Json::array();
    add_writes(json, session, {});
    for (const SpriteExplanation::Entry& entry : explanation.entries) {
        Json sprite = sprite_json(session.chip(), entry.appearance, entry.result);
        sprite["notes"] = entry.appearance.notes;
        for (const FieldTable& table : entry.appearance.details) {
            for (const std::vector<Field>& row : table.rows) sprite["details"][table.title].push_back(fields_json(row));
        }
        json["sprites"].push_back(std::move(sprite));
        add_writes(json, session, entry.writes);
    }
    return json_text(json);
}

std::string to_json(const Session& session, const LineExplanation& explanation) {
    Json json = report_head(session);
    json["y"] = explanation.y;
    if (explanation.load) json.update(line_json(session.chip(), *explanation.load));
    json["explanation"] = explanation.sentence;
    json["events"] = Json::array();
    for (const LineExplanation::Item& item : explanation.items) {
        Json& entry = json["events"].emplace_back();
        entry["clock"] = item.clock;
        entry["x"] = item.beam.x;
        entry["line"] = item.beam.y;
        entry["kind"] = item.kind;
        entry["what"] = item.sentence;
        if (item.place) add_place(entry, *item.place);
    }
    return json_text(json);
}

}  // namespace spritescope
