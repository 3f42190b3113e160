// Under each picture: what a scene costs and loses there, or what became of a program's sprites.
#include <fmt/core.h>

#include "core/debug/phrases.hpp"
#include "frontend/gui/shell/side_by_side.hpp"
#include "frontend/gui/widgets/sprite_marks.hpp"

namespace spritescope::gui {
namespace {

void draw_usage(std::string_view title, scene::Usage usage, std::string_view unit = {}) {
    const Box row = Box::at(ImGui::GetCursorScreenPos(), {room_left().width(), ImGui::GetFontSize()});
    const bool over = usage.limit > 0 && usage.used > usage.limit;
    const std::string amount =
        usage.limit > 0 ? fmt::format("{} of {}", usage.used, usage.limit) : std::to_string(usage.used);
    label(title, faint_pen);
    ImGui::SameLine(px(116));
    label(fmt::format("{} {}", amount, unit), {over ? ink::lost : ink::text});
    if (usage.limit == 0) return;
    const Box gauge{{row.min.x + std::max(px(256), row.width() * 0.6F), row.min.y + px(4)}, row.max - ImVec2(0, px(3))};
    if (gauge.width() <= 0) return;
    fill(gauge, ink::well);
    fill(Box::at(gauge.min, {gauge.width() * std::min(1.0F, real(usage.used) / real(usage.limit)), gauge.height()}),
         over ? ink::lost : ink::accent);
}

void draw_outcome(const scene::Build& build, int sprite) {
    const scene::Outcome& outcome = build.outcomes[sprite];
    heading(fmt::format("Sprite {}", sprite));
    paragraph(outcome.technique.empty() ? "Never shown."
                                        : fmt::format("{}; whole in {:.0f}% of the frames.",
                                                      capitalised(outcome.technique), outcome.share * 100));
    bool faithful = true;
    for (const scene::Loss& loss : build.losses) {
        if (loss.sprite != sprite) continue;
        paragraph(fmt::format("{}: {}", loss.kind, loss.detail), {ink::lost});
        faithful = false;
    }
    if (faithful) paragraph("Nothing is lost.", {ink::accent});
}

/// A line for each kind, as a crowd has the same loss many times.
void draw_losses(Comparison& comparison, const scene::Build& build) {
    std::map<std::string_view, std::vector<const scene::Loss*>> by_kind;
    for (const scene::Loss& loss : build.losses) by_kind[loss.kind].push_back(&loss);
    heading("Losses");
    if (by_kind.empty()) paragraph("None: every sprite is as it was drawn.", {ink::accent});
    for (const auto& [kind, losses] : by_kind) {
        const scene::Loss& first = *losses.front();
        label(kind, {ink::lost, Face::bold});
        ImGui::SameLine();
        const std::string others = losses.size() > 1 ? fmt::format(" and {} more", losses.size() - 1) : "";
        if (link(fmt::format("sprite {}{}", first.sprite, others), "Select the first."))
            comparison.selected = first.sprite;
        paragraph(capitalised(first.detail), faint_pen);
    }
}

void draw_build(Comparison& comparison, const scene::Build& build) {
    draw_usage("Hardware sprites", build.cost.sprites);
    draw_usage("Pattern bytes", build.cost.pattern_bytes);
    draw_usage("Worst line", build.cost.worst_line, build.cost.line_unit);
    comparison.selected >= 0 ? draw_outcome(build, comparison.selected) : draw_losses(comparison, build);
    for (const std::string& note : build.notes) paragraph(capitalised(note), faint_pen);
    heading("What the chip tells of collisions");
    paragraph(capitalised(build.cost.collisions), faint_pen);
}

void draw_sentences(std::string_view title, const std::vector<std::string_view>& sentences, ImU32 colour) {
    constexpr std::size_t most = 12;
    heading(title);
    if (sentences.empty()) paragraph("None.", faint_pen);
    for (std::size_t index = 0; index < std::min(most, sentences.size()); ++index)
        paragraph(sentences[index], {colour});
    if (sentences.size() > most) paragraph(fmt::format("And {} more.", sentences.size() - most), faint_pen);
}

void draw_frame_summary(Session& session) {
    const Analysis& analysis = session.analysis();
    paragraph(session.machine().info().description, faint_pen);
    std::vector<std::string_view> lost;
    for (std::size_t index = 0; const SpriteResult& result : analysis.sprites) {
        if (analysis.probe.appearances[index++].in_use && !result.findings.empty())
            lost.emplace_back(result.findings.front().sentence);
    }
    draw_sentences("Not wholly shown", lost, ink::lost);
    std::vector<std::string_view> pairs;
    for (const Collision& collision : analysis.collisions) {
        if (collision.latched) pairs.emplace_back(collision.sentence);
    }
    draw_sentences("Collisions", pairs, ink::collision);
}

}  // namespace

void draw_comparison_facts(Comparison& comparison, std::size_t track) {
    comparison.scene() != nullptr ? draw_build(comparison, comparison.build(track))
                                  : draw_frame_summary(comparison.playback().session(track));
}

}  // namespace spritescope::gui
