// The CPU's address space and the chip's memories, byte by byte.
#include <fmt/core.h>

#include "core/formats/text.hpp"
#include "frontend/gui/panels/panels.hpp"
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

u32 memory_size(const Session& session, MemoryId memory) {
    return memory == cpu_memory ? session.machine().info().address_mask + 1U : session.chip().memories[memory].size;
}

struct ByteMarks {
    std::set<u32> written;  ///< in this frame, so far
    std::set<u32> of_sprite;
};

ByteMarks find_byte_marks(Workbench& bench, MemoryId memory) {
    ByteMarks marks;
    const u32 size = memory_size(bench.session(), memory);
    for (const Event& event : bench.analysis().probe.events) {
        if (event.clock >= bench.session().machine().now().clock && bench.session().mid_frame()) break;
        const bool writes = event.kind == EventKind::write || event.kind == EventKind::store;
        if (writes && event.location.memory == memory) marks.written.insert(event.location.address % size);
    }
    if (const SpriteExplanation::Entry* entry = bench.selected_entry()) {
        for (const ExplainedWrite& explained : entry->writes) {
            const Location first = explained.write.location;
            for (int i = 0; i < explained.count && first.memory == memory; ++i)
                marks.of_sprite.insert(first.address + i);
        }
    }
    return marks;
}

void draw_byte(Workbench& bench, Location location, const ByteMarks& marks) {
    const u8 value = bench.session().machine().peek(location);
    const Scope scope(static_cast<int>(location.address));
    const Box box = Box::at(ImGui::GetCursorScreenPos(), text_size("00", Face::mono)).grown(px(2));
    if (marks.of_sprite.contains(location.address)) fill(box, faded(ink::focus, 0.16F));
    if (bench.selection().byte == location) outline(box, ink::focus);
    const bool written = marks.written.contains(location.address);
    const Pen pen{written ? ink::accent : value == 0 ? ink::disabled : ink::text, Face::mono};
    if (const auto typed = editable(fmt::format("{:02X}", value), value, 0xFF, pen)) bench.edit({location}, *typed);
    if (!ImGui::IsItemHovered()) return;
    show_tip(fmt::format("{0} = {1} = %{1:08b}{2}\nClick to change it; right-click to break on a write.",
                         location_name(bench.session(), location), value, written ? ", written in this frame" : ""));
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right))
        bench.add_breakpoint(write_breakpoint(bench.session(), location));
}

void draw_byte_row(Workbench& bench, Location first, u32 count, const ByteMarks& marks) {
    label(fmt::format("{:05X}", first.address), {ink::faint, Face::mono});
    std::string letters;
    for (u32 offset = 0; offset < count; ++offset) {
        const Location location{first.memory, first.address + offset};
        ImGui::SameLine(0, px(offset % 4 == 0 ? 11 : 6));
        draw_byte(bench, location, marks);
        const u8 value = bench.session().machine().peek(location);
        letters += value >= ' ' && value <= '~' ? static_cast<char>(value) : '.';
    }
    if (last_item().max.x + px(12) + text_size(letters, Face::mono).x > room_left().max.x) return;
    ImGui::SameLine(0, px(12));
    label(letters, {ink::faint, Face::mono});
}

class MemoryPanel {
public:
    void operator()(Workbench& bench) {
        const std::optional<Location> target = new_target(bench);
        if (target) memory_ = target->memory;
        draw_choices(bench);
        ImGui::SameLine();
        draw_address_field(bench);

        const Scope scope(memory_);
        ImGui::BeginChild("bytes");
        const u32 per_row = room_left().width() >= px(400) ? 16 : 8;
        const u32 size = memory_size(bench.session(), memory_);
        const ByteMarks marks = find_byte_marks(bench, memory_);
        const float row_height = ImGui::GetTextLineHeightWithSpacing();
        ImGuiListClipper clipper;
        clipper.Begin(static_cast<int>((size + per_row - 1) / per_row), row_height);
        while (clipper.Step()) {
            for (u32 address = clipper.DisplayStart * per_row; address < clipper.DisplayEnd * per_row;
                 address += per_row) {
                draw_byte_row(bench, {memory_, address}, std::min(per_row, size - address), marks);
            }
        }
        if (target) ImGui::SetScrollY(std::floor(real(target->address) / real(per_row)) * row_height);
        ImGui::EndChild();
    }

private:
    /// The byte that was just chosen, or else the first of a sprite that was.
    std::optional<Location> new_target(Workbench& bench) {
        const Selection& selection = bench.selection();
        const bool new_sprite = std::exchange(sprite_, selection.sprite) != selection.sprite;
        if (std::exchange(jumps_, selection.byte_choices) != selection.byte_choices) return selection.byte;
        const SpriteExplanation::Entry* entry = new_sprite ? bench.selected_entry() : nullptr;
        if (entry == nullptr || entry->writes.empty()) return std::nullopt;
        return entry->writes.front().write.location;
    }

    void draw_choices(Workbench& bench) {
        std::vector<std::string> names{"CPU's view"};
        for (const MemoryInfo& memory : bench.session().chip().memories) names.push_back(memory.name);
        const std::size_t chosen =
            choice(names, memory_ == cpu_memory ? 0 : memory_ + 1, room_left().width() - px(138));
        memory_ = chosen == 0 ? cpu_memory : static_cast<MemoryId>(chosen - 1);
    }

    void draw_address_field(Workbench& bench) {
        if (!text_field("Address or symbol", address_, px(130))) return;
        const std::string_view text = trim(address_);
        const u32 size = memory_size(bench.session(), memory_);
        const std::optional<CpuAddress> place = parse_address(text, bench.session().symbols());
        const std::optional<i64> number =
            text.starts_with('$') || text.starts_with("0x") ? parse_number(text) : parse_digits(text, 16);
        if (number && *number >= 0) {
            bench.select_byte({memory_, static_cast<u32>(*number % size)});
        } else if (place) {
            bench.select_byte({memory_, place->address % size});
        } else {
            bench.complain(quote(text) + " is neither an address nor a known symbol.");
        }
    }

    MemoryId memory_ = 0;
    int jumps_ = 0;
    ObjectId sprite_ = no_object;
    std::string address_;
};

}  // namespace

Panel memory_panel() {
    return MemoryPanel();
}

}  // namespace spritescope::gui
