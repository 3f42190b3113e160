// All about the selected sprite: what became of it and why, its fields, and who wrote them.
#include <fmt/core.h>

#include "core/debug/phrases.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

void draw_portraits(const Analysis& analysis, int index) {
    const ImVec2 size(px(72), px(72));
    thumbnail(analysis.picture(index), analysis.frame, size);
    const int parent = analysis.parent_of(index);
    const ObjectId sprite = analysis.probe.appearances[index].sprite;
    if (parent < 0 && std::ranges::count(analysis.probe.appearances, sprite, &Appearance::parent) == 0) return;
    Rect box;
    ImGui::SameLine(0, px(4));
    thumbnail(analysis.group_picture(parent < 0 ? index : parent, box), analysis.frame, size);
    tip("Its whole group");
}

void draw_showings(Workbench& bench, int selected) {
    const std::vector<Appearance>& all = bench.analysis().probe.appearances;
    const auto own = std::ranges::equal_range(all, all[selected].sprite, {}, &Appearance::sprite);
    if (own.size() < 2) return;
    ImGui::AlignTextToFramePadding();
    label("Appears at", faint_pen);
    for (const Appearance& appearance : own) {
        const int index = static_cast<int>(&appearance - all.data());
        const std::string title = fmt::format("{}, {}", appearance.box.x, appearance.box.y);
        const Scope scope(index);
        flow(button_width(title), px(4));
        if (chip(title, index == selected)) bench.select_appearance(index);
    }
}

void draw_verdict(Workbench& bench, const SpriteExplanation::Entry& entry, int index) {
    const std::string& name = bench.analysis().name(entry.appearance.sprite);
    draw_portraits(bench.analysis(), index);
    ImGui::SameLine(0, px(10));
    ImGui::BeginGroup();
    paragraph(entry.sentence, bold_pen);
    if (button("Go there", "Move the beam to where the chip first deals with it.")) {
        bench.go_to({bench.analysis().frame.number, entry.result.clock});
    }
    flow(button_width("Break on change"), px(4));
    breakpoint_chip(bench, "Break on change", "sprite " + name);
    flow(button_width("Break on collision"), px(4));
    breakpoint_chip(bench, "Break on collision", "collision " + name);
    draw_showings(bench, index);
    ImGui::EndGroup();

    for (const Finding& finding : entry.result.findings) paragraph(finding.sentence, {ink::lost});
    for (const std::string& remark : entry.result.remarks) paragraph(remark);
    for (const std::string& note : entry.appearance.notes) paragraph(note);
}

void draw_overview(Workbench& bench, const SpriteExplanation::Entry& entry, Clock clock) {
    draw_verdict(bench, entry, bench.selected_appearance());
    heading("Fields");
    field_flow(bench, entry.appearance.fields, clock);
    for (const FieldTable& table : entry.appearance.details) {
        if (table.rows.size() != 1) continue;
        const Scope scope(table.title);
        heading(table.title);
        field_flow(bench, table.rows.front(), clock);
    }
}

class SpritePanel {
public:
    void operator()(Workbench& bench) {
        const SpriteExplanation::Entry* entry = bench.selected_entry();
        if (entry == nullptr || bench.selected_appearance() < 0) {
            placeholder(
                "Click a sprite, in the list or on the screen, to see why it looks as it does and who put it there.");
            return;
        }
        const Clock clock = entry->result.clock;
        const FieldTable* table = draw_pages(bench, *entry);
        ImGui::BeginChild(page_.c_str());
        if (table != nullptr) {
            sprite_table(bench, *table, clock);
        } else if (page_ == writes_page) {
            writes_table(bench, writes_.get(stamp_kept_by_link(bench, writes_), [&] { return entry->writes; }));
        } else {
            draw_overview(bench, *entry, clock);
        }
        ImGui::EndChild();
    }

private:
    static constexpr const char* first_page = "Overview";
    static constexpr const char* writes_page = "Who wrote it";

    /// Returns the table that is the chosen page, if one is.
    const FieldTable* draw_pages(Workbench& bench, const SpriteExplanation::Entry& entry) {
        const FieldTable* chosen = nullptr;
        const auto page_chip = [this](const std::string& title, bool on) {
            flow(button_width(title), px(4));
            if (chip(title, on)) page_ = title;
        };
        for (const FieldTable& table : entry.appearance.details) {
            if (table.rows.size() > 1 && table.title == page_) chosen = &table;
        }
        ImGui::AlignTextToFramePadding();
        label(capitalised(object_phrase(bench.session().chip(), entry.appearance.sprite)) + " ",
              {ink::focus, Face::bold});
        page_chip(first_page, chosen == nullptr && page_ != writes_page);
        for (const FieldTable& table : entry.appearance.details) {
            if (table.rows.size() > 1) page_chip(table.title, &table == chosen);
        }
        page_chip(writes_page, page_ == writes_page);
        return chosen;
    }

    std::string page_ = first_page;
    Cached<std::vector<ExplainedWrite>> writes_;
};

}  // namespace

Panel sprite_panel() {
    return SpritePanel();
}

}  // namespace spritescope::gui
