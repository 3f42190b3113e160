#include "frontend/cli/compare_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/debug/phrases.hpp"
#include "core/formats/files.hpp"
#include "frontend/cli/console.hpp"

namespace spritescope::cli {
namespace {

using CompareRows = std::vector<std::vector<std::string>>;

std::string usage_text(scene::Usage usage) {
    return usage.limit > 0 ? fmt::format("{} of {}", usage.used, usage.limit) : std::to_string(usage.used);
}

CompareRows cost_rows(const scene::Scene& scene, std::span<scene::Showing> showings) {
    CompareRows rows{{""},           {"sprites without loss"}, {"hardware sprites"}, {"pattern bytes"},
                     {"worst line"}, {"overlaps flagged"},     {"program"}};
    for (scene::Showing& showing : showings) {
        const scene::Build& build = showing.build;
        const std::vector<scene::Overlap> overlaps = scene::overlaps(scene, showing);
        const std::vector<std::string> column{
            std::string(showing.session.type().title),
            fmt::format("{} of {}", scene::count_faithful(build), scene.sprites.size()),
            usage_text(build.cost.sprites),
            usage_text(build.cost.pattern_bytes),
            fmt::format("{} {}, y = {}", usage_text(build.cost.worst_line), build.cost.line_unit,
                        build.cost.worst_line_y),
            fmt::format("{} of {}", std::ranges::count(overlaps, true, &scene::Overlap::latched), overlaps.size()),
            fmt::format("{}, {}", build.program.name, describe_size(build.program.bytes.size()))};
        for (std::size_t i = 0; i < rows.size(); ++i) rows[i].push_back(column[i]);
    }
    return rows;
}

/// Sprites that lose the same thing for the same reason.
struct LossGroup {
    const scene::Loss* loss;
    std::vector<int> sprites{};
};

std::vector<LossGroup> group_losses(std::span<const scene::Loss> losses) {
    std::vector<LossGroup> groups;
    for (const scene::Loss& loss : losses) {
        auto group = std::ranges::find_if(
            groups, [&](const LossGroup& it) { return it.loss->kind == loss.kind && it.loss->detail == loss.detail; });
        if (group == groups.end()) group = groups.insert(group, {&loss});
        group->sprites.push_back(loss.sprite);
    }
    std::ranges::stable_sort(groups, {}, [](const LossGroup& it) { return it.loss->kind; });
    return groups;
}

void say_losses(const scene::Build& build) {
    constexpr int most_of_a_kind = 6;
    const std::vector<LossGroup> groups = group_losses(build.losses);
    CompareRows rows;
    for (auto group = groups.begin(); group != groups.end();) {
        const std::string kind(group->loss->kind);
        std::size_t left_out = 0;
        for (int listed = 0; group != groups.end() && group->loss->kind == kind; ++group) {
            if (listed++ >= most_of_a_kind) {
                left_out += group->sprites.size();
                continue;
            }
            const std::string numbers = lines_phrase(group->sprites).substr(std::string_view("line").size());
            rows.push_back({kind, fmt::format("sprite{}: {}", numbers, group->loss->detail)});
        }
        if (left_out > 0) rows.push_back({kind, fmt::format("and {} more, in compare.json", left_out)});
    }
    if (rows.empty()) rows.push_back({"losses", "none"});
    for (const std::string& note : build.notes) rows.push_back({"note", note});
    rows.push_back({"collisions", build.cost.collisions});
    say_table(rows);
}

}  // namespace

void say_comparison(const scene::Scene& scene, std::span<scene::Showing> showings) {
    say(fmt::format("{}: {}", scene.path, count_phrase(std::ssize(scene.sprites), "sprite")));
    say();
    say_table(cost_rows(scene, showings));
    for (const scene::Showing& showing : showings) {
        say();
        say(showing.session.type().title);
        say_losses(showing.build);
    }
}

}  // namespace spritescope::cli
