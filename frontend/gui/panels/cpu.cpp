// The CPU's registers, and the code round the instruction that is next.
#include <fmt/core.h>

#include "core/formats/text.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

/// Code cannot be read backwards, but decoding from some way before soon falls into step with it.
u16 instruction_before(const Machine& machine, u16 address) {
    constexpr int run_up = 24;
    for (int back = run_up; back > 1; --back) {
        int left = back;
        int length = 0;
        for (; left > 0; left -= length) length = std::max(1, machine.disassemble(address - left).length);
        if (left == 0) return address - length;
    }
    return address - 1;
}

const Breakpoint* breakpoint_at(Session& session, CpuAddress place) {
    for (const Breakpoint& breakpoint : session.breakpoints()) {
        const bool same_address =
            ((breakpoint.address.address ^ place.address) & session.machine().info().address_mask) == 0;
        const bool same_bank = breakpoint.address.bank == no_bank || breakpoint.address.bank == place.bank;
        if (breakpoint.kind == Breakpoint::Kind::execute && same_address && same_bank) return &breakpoint;
    }
    return nullptr;
}

void draw_breakpoint_gutter(Workbench& bench, const CodePlace& place) {
    const Breakpoint* set = breakpoint_at(bench.session(), place.pc);
    const Scope scope(place.pc.address);
    if (ImGui::InvisibleButton("gutter", {px(16), ImGui::GetFontSize()})) {
        const std::string address =
            place.pc.bank == firmware_bank ? address_text({place.pc.address}) : address_text(place.pc);
        set != nullptr ? bench.remove_breakpoint(set->text)
                       : bench.add_breakpoint("at " + (place.symbol.empty() ? address : place.symbol));
    }
    if (set != nullptr) paint_icon(set->enabled ? Icon::full : Icon::empty, last_item().centre(), ink::lost);
    if (set == nullptr && ImGui::IsItemHovered()) paint_icon(Icon::full, last_item().centre(), ink::disabled);
    tip(set != nullptr ? "Remove this breakpoint" : "Break here");
    ImGui::SameLine(0, px(2));
}

/// Returns its length.
int draw_instruction(Workbench& bench, u16 address) {
    const Session& session = bench.session();
    const CodePlace place = place_of(session, {address, session.machine().bank_at(address)});
    const Disassembly code = disassemble(session, address);
    if (const std::string name = session.symbols().name_at(place.pc); !name.empty()) {
        short_label(name + ":", {ink::accent, Face::mono});
    }
    const Box room = room_left();
    if (address == session.machine().pc().address) {
        fill(Box::at(room.min - ImVec2(0, px(1)), {room.width(), ImGui::GetFontSize() + px(2)}), ink::chosen);
    }
    draw_breakpoint_gutter(bench, place);
    label(fmt::format("{:04X}", address), {ink::faint, Face::mono});
    ImGui::SameLine(0, px(12));
    short_label(code.text, mono_pen);
    const std::size_t comment = place.source ? place.source->text.find(';') : std::string::npos;
    const float comment_left = std::max(last_item().max.x + px(12), room.min.x + px(220));
    if (comment != std::string::npos && comment_left + px(60) < room.max.x) {
        ImGui::SameLine(0, comment_left - last_item().max.x);
        short_label(place.source->text.substr(comment), faint_pen);
    }
    return std::max(code.length, 1);
}

/// In a grid; a register with words to it takes several cells.
void draw_cpu_registers(const Machine& machine) {
    const float cell = text_size("AF' FFFF  ", Face::mono).x;
    const float room = room_left().width();
    float left = room;
    for (const CpuRegister& entry : machine.cpu_registers()) {
        const std::string name = fmt::format("{:<3} ", entry.name);
        const std::string digits = entry.bits > 0 ? fmt::format("{:0{}X} ", entry.value, (entry.bits + 3) / 4) : "";
        const std::string value(trim(digits + entry.meaning));
        const float width = text_size(name + value, Face::mono).x;
        if (left + width > room) left = 0;
        if (left > 0) ImGui::SameLine(left);
        label(name, {ink::faint, Face::mono});
        ImGui::SameLine(0, 0);
        short_label(value, mono_pen);
        left += std::ceil((width + px(4)) / cell) * cell;
    }
}

class CpuPanel {
public:
    void operator()(Workbench& bench) {
        const Session& session = bench.session();
        const CodePlace place = place_of(session, session.machine().pc());
        const bool has_source = place.source && !place.source->text.empty();
        short_label("At " + place.text + (has_source ? ":  " + std::string(trim(place.source->text)) : ""), bold_pen);

        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(8), px(3)});
        const float register_width = px(room_left().width() > px(600) ? 236 : 196);
        ImGui::BeginChild("code", {-register_width, 0}, {},
                          ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
        draw_code(bench);
        ImGui::EndChild();
        ImGui::SameLine();
        ImGui::BeginChild("registers");
        draw_cpu_registers(session.machine());
        ImGui::EndChild();
        ImGui::PopStyleVar();
    }

private:
    void scroll(const Machine& machine, int instructions) {
        for (; instructions < 0; ++instructions) top_ = instruction_before(machine, top_);
        for (; instructions > 0; --instructions) top_ += machine.disassemble(top_).length;
    }

    void draw_code(Workbench& bench) {
        const Machine& machine = bench.session().machine();
        const float bottom = room_left().max.y - ImGui::GetFontSize();
        const int rows = static_cast<int>(room_left().height() / ImGui::GetTextLineHeightWithSpacing());
        if (std::exchange(followed_, machine.now()) != machine.now()) {
            top_ = machine.pc().address;
            scroll(machine, -rows / 4);
        }
        if (ImGui::IsWindowHovered()) scroll(machine, static_cast<int>(ImGui::GetIO().MouseWheel * -3));
        for (u16 address = top_; ImGui::GetCursorScreenPos().y < bottom;) address += draw_instruction(bench, address);
    }

    u16 top_ = 0;
    std::optional<Moment> followed_;
};

}  // namespace

Panel cpu_panel() {
    return CpuPanel();
}

}  // namespace spritescope::gui
