#include <nlohmann/json.hpp>

#include "core/debug/report.hpp"
#include "core/scene/comparison.hpp"

namespace spritescope::scene {
namespace {

using Json = nlohmann::ordered_json;

constexpr int comparison_format = 1;

Json losses_json(const Build& build) {
    Json list = Json::array();
    for (const Loss& loss : build.losses) {
        Json& entry = list.emplace_back();
        entry["sprite"] = loss.sprite;
        entry["kind"] = loss.kind;
        entry["detail"] = loss.detail;
    }
    return list;
}

Json outcomes_json(const Scene& scene, const Build& build) {
    Json list = Json::array();
    for (std::size_t i = 0; i < scene.sprites.size(); ++i) {
        const Rect box = build.map.box(*scene.sprites[i].art, scene.sprites[i].position);
        Json& entry = list.emplace_back();
        entry["sprite"] = i;
        entry["x"] = box.x;
        entry["y"] = box.y;
        entry["technique"] = build.outcomes[i].technique;
        entry["hardware"] = build.outcomes[i].hardware;
        entry["share"] = build.outcomes[i].share;
        entry["partial_share"] = build.outcomes[i].partial_share;
    }
    return list;
}

Json usage_json(Usage usage) {
    Json json;
    json["used"] = usage.used;
    if (usage.limit > 0) json["limit"] = usage.limit;
    return json;
}

Json cost_json(const Build& build) {
    const Cost& cost = build.cost;
    Json json;
    json["sprites"] = usage_json(cost.sprites);
    json["pattern_bytes"] = usage_json(cost.pattern_bytes);
    Json& line = json["worst_line"];
    line["y"] = cost.worst_line_y;
    line["needed"] = cost.worst_line.used;
    line["limit"] = cost.worst_line.limit;
    line["unit"] = cost.line_unit;
    json["program_bytes"] = build.program.bytes.size();
    json["collisions"] = cost.collisions;
    return json;
}

Json overlaps_json(const Scene& scene, Showing& showing) {
    Json list = Json::array();
    for (const Overlap& overlap : overlaps(scene, showing)) {
        Json& entry = list.emplace_back();
        entry["a"] = overlap.a;
        entry["b"] = overlap.b;
        entry["latched"] = overlap.latched;
        if (!overlap.latched) entry["reason"] = overlap.reason;
    }
    return list;
}

}  // namespace

std::string comparison_json(const Scene& scene, std::span<Showing> showings) {
    Json json;
    json["format"] = comparison_format;
    for (Showing& showing : showings) {
        const Build& build = showing.build;
        Json& entry = json[std::string(showing.session.type().id)];
        entry["program"] = build.program.name;
        entry["first_frame"] = build.first_frame;
        entry["cycle"] = build.cycle;
        entry["losses"] = losses_json(build);
        entry["notes"] = build.notes;
        entry["cost"] = cost_json(build);
        entry["sprites"] = outcomes_json(scene, build);
        entry["overlaps"] = overlaps_json(scene, showing);
        entry["report"] = Json::parse(report_json(showing.session));
    }
    return json.dump(2) + "\n";
}

}  // namespace spritescope::scene
