#include "frontend/gui/panels/parts.hpp"

#include <fmt/core.h>

namespace spritescope::gui {
namespace {

std::string field_help(const Session& session, const Field& field) {
    std::string value =
        fmt::format("{} = {}{}", field.name, field.value, field.meaning.empty() ? "" : ": " + field.meaning);
    if (!field.stored) return value;
    const auto [location, high, low] = *field.stored;
    const std::string part = high == low ? fmt::format("Bit {}", low) : fmt::format("Bits {}-{}", high, low);
    return fmt::format("{}\n{} of {}. Click to change it.", value, part, location_name(session, location));
}

void write_row(Workbench& bench, const ExplainedWrite& explained) {
    const Write& write = explained.write;
    ImGui::TableNextColumn();
    const std::string what =
        explained.count > 1 ? fmt::format("{} (+{})", write.what, explained.count - 1) : write.what;
    if (link(what, fmt::format("{}\nShow {} in memory.", what, location_name(bench.session(), write.location)))) {
        bench.select_byte(write.location);
        bench.reveal(PanelId::memory);
    }
    ImGui::TableNextColumn();
    label(hex_byte(write.value), mono_pen);
    ImGui::TableNextColumn();
    if (write.tag.agent() != Agent::cpu) {
        label(explained.agent, faint_pen);
        ImGui::SameLine();
    }
    if (explained.place && explained.moment) code_link(bench, *explained.place, *explained.moment, explained.sentence);
    ImGui::TableNextColumn();
    if (explained.moment) short_label(fmt::format("{}, {}", explained.moment->frame, explained.line), faint_pen);
}

}  // namespace

std::string hex_byte(unsigned value) {
    return fmt::format("${:02X}", value);
}

std::string location_name(const Session& session, Location location) {
    if (location.memory != cpu_memory) return session.machine().video().name_of(location);
    const auto address = static_cast<u16>(location.address);
    const CpuAddress place{address, session.machine().bank_at(address)};
    const std::string symbol = session.symbols().name_at(place);
    return address_text(place) + (symbol.empty() ? "" : " (" + symbol + ")");
}

std::string value_text(const Field& field) {
    return field.meaning.empty() ? std::to_string(field.value) : field.meaning;
}

void field_value(Workbench& bench, const Field& field, std::optional<Clock> clock, Face face) {
    const std::string text = shortened(value_text(field), room_left().width(), face);
    const bool unset = field.value == 0 && field.meaning.empty();
    const Pen pen{unset ? ink::faint : ink::text, face};
    if (field.stored) {
        const Scope scope(field.name);
        const unsigned most = bits(0xFF, field.stored->high, field.stored->low);
        if (const auto value = editable(text, field.value & most, most, pen)) bench.edit(*field.stored, *value, clock);
    } else {
        label(text, pen);
    }
    if (ImGui::IsItemHovered()) show_tip(field_help(bench.session(), field));
}

float field_width(const Field& field) {
    return text_size(field.name + "  " + value_text(field)).x;
}

void field_flow(Workbench& bench, std::span<const Field> fields, std::optional<Clock> clock) {
    for (const Field& field : fields) {
        if (&field != fields.data()) flow(field_width(field), px(14));
        label(field.name, faint_pen);
        ImGui::SameLine(0, px(5));
        field_value(bench, field, clock);
        const Box box = last_item();
        if (field.stored) fill({{box.min.x, box.max.y}, {box.max.x, box.max.y + 1}}, ink::disabled);
    }
}

void code_link(Workbench& bench, const CodePlace& place, Moment moment, std::string_view help) {
    std::string more = std::string(help.empty() ? place.text : help) + "\n";
    if (place.source && !place.source->text.empty()) more += place.source->text + "\n";
    if (link(place.text, more + "Go to that instruction, at that moment.")) bench.go_to_code(moment);
}

void writes_table(Workbench& bench, std::span<const ExplainedWrite> writes) {
    if (writes.empty() ||
        !begin_table("writes", {{"Byte"}, {"Value", 32}, {"Last written by"}, {"Frame, line", 74}}, false)) {
        return;
    }
    for (const ExplainedWrite& write : writes) {
        ImGui::TableNextRow();
        write_row(bench, write);
    }
    ImGui::EndTable();
}

void departure_banner(Workbench& bench) {
    const FrameNumber frame = bench.departure()->moment.frame;
    label(fmt::format("As it is in frame {}.", frame), {ink::focus});
    ImGui::SameLine();
    if (link("Return there")) bench.return_from_links();
}

void sprite_chip(Workbench& bench, ObjectId sprite, int appearance, ImU32 colour, std::string_view help) {
    const std::string& name = bench.analysis().name(sprite);
    const Scope scope(appearance);
    flow(button_width(name), px(4));
    if (chip(name, sprite == bench.selection().sprite, help, colour)) bench.select_appearance(appearance);
}

void breakpoint_chip(Workbench& bench, std::string_view title, const std::string& text) {
    const bool set = std::ranges::any_of(bench.session().breakpoints(), [&](const Breakpoint& breakpoint) {
        return breakpoint.enabled && breakpoint.text == text;
    });
    if (!chip(title, set, fmt::format("{} the breakpoint \"{}\".", set ? "Remove" : "Set", text))) return;
    set ? bench.remove_breakpoint(text) : bench.add_breakpoint(text);
}

std::string write_breakpoint(const Session& session, Location location) {
    if (location.memory == cpu_memory) return fmt::format("store ${:04X}", location.address);
    for (const Register& entry : session.machine().video().registers()) {
        if (entry.location == location) return "write " + entry.name;
    }
    return fmt::format("write {} ${:X}", session.chip().memories[location.memory].name, location.address);
}

void rows_in_sight(std::size_t count, const std::function<void(int)>& draw_row) {
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(count));
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            const Scope scope(row);
            ImGui::TableNextRow();
            ImGui::TableNextColumn();
            draw_row(row);
        }
    }
}

}  // namespace spritescope::gui
