#include "frontend/gui/widgets/text.hpp"

#include "core/formats/text.hpp"
#include "frontend/gui/widgets/transcript.hpp"

namespace spritescope::gui {
namespace {

class PenInHand {
public:
    explicit PenInHand(Pen pen) {
        ImGui::PushFont(font_of(pen.face));
        ImGui::PushStyleColor(ImGuiCol_Text, pen.colour);
    }
    PenInHand(const PenInHand&) = delete;
    PenInHand& operator=(const PenInHand&) = delete;
    ~PenInHand() {
        ImGui::PopStyleColor();
        ImGui::PopFont();
    }
};

void put_text(std::string_view shown, std::string_view whole, Pen pen) {
    const PenInHand held(pen);
    ImGui::TextUnformatted(printable(shown).c_str());
    transcript::note(whole);
}

void put_wrapped(std::string_view text, Pen pen, float right) {
    ImGui::PushTextWrapPos(right);
    put_text(text, text, pen);
    ImGui::PopTextWrapPos();
}

}  // namespace

ImVec2 text_size(std::string_view text, Face face) {
    const PenInHand held({.face = face});
    return ImGui::CalcTextSize(printable(text).c_str());
}

std::string shortened(std::string_view text, float width, Face face) {
    std::string shown = printable(text);
    if (text_size(shown, face).x <= width) return shown;
    const float room = std::max(0.0F, width - text_size("...", face).x);
    const PenInHand held({.face = face});
    const char* rest = nullptr;
    ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), room, 0, shown.c_str(), nullptr, &rest);
    shown.resize(rest - shown.c_str());
    return shown + "...";
}

void label(std::string_view text, Pen pen) {
    put_text(text, text, pen);
}

void short_label(std::string_view text, Pen pen) {
    const std::string shown = shortened(text, room_left().width(), pen.face);
    put_text(shown, text, pen);
    if (shown != printable(text)) tip(text);
}

void paragraph(std::string_view text, Pen pen) {
    put_wrapped(text, pen, 0);
}

void heading(std::string_view text) {
    if (ImGui::GetCursorPosY() > ImGui::GetCursorStartPos().y + ImGui::GetScrollY()) ImGui::Dummy({0, px(2)});
    const float right = room_left().max.x;
    short_label(text, {ink::faint, Face::bold});
    const ImVec2 start(last_item().max.x + px(8), std::floor(last_item().centre().y));
    if (start.x < right) ImGui::GetWindowDrawList()->AddRectFilled(start, {right, start.y + 1}, ink::raised);
}

void placeholder(std::string_view text) {
    const Box room = room_left();
    const float width = std::min(room.width(), px(360));
    const ImVec2 size = ImGui::CalcTextSize(printable(text).c_str(), nullptr, false, width);
    const ImVec2 corner = floored(room.centre() - size * 0.5F);
    ImGui::SetCursorScreenPos({corner.x, std::max(corner.y, room.min.y)});
    put_wrapped(text, faint_pen, ImGui::GetCursorPosX() + width);
}

Box paint_text(ImVec2 place, std::string_view text, Pen pen, ImVec2 pivot) {
    const ImVec2 size = text_size(text, pen.face);
    const Box box = Box::at(floored(place - ImVec2(size.x * pivot.x, size.y * pivot.y)), size);
    const PenInHand held(pen);
    ImGui::GetWindowDrawList()->AddText(box.min, ImGui::GetColorU32(ImGuiCol_Text), printable(text).c_str());
    transcript::note(text, box);
    return box;
}

bool paint_paragraph(Box box, std::string_view text, Pen pen) {
    const PenInHand held(pen);
    const std::string shown = printable(text);
    const float line = ImGui::GetFontSize();
    const ImVec4 whole_lines(box.min.x, box.min.y, box.max.x, box.min.y + std::floor(box.height() / line) * line);
    ImGui::GetWindowDrawList()->AddText(nullptr, 0, box.min, pen.colour, shown.c_str(), nullptr, box.width(),
                                        &whole_lines);
    transcript::note(text, box);
    return ImGui::CalcTextSize(shown.c_str(), nullptr, false, box.width()).y <= box.height();
}

void show_tip(std::string_view text) {
    if (text.empty()) return;
    ImGui::BeginTooltip();
    Pen pen;
    for (const std::string_view line : split_lines(text)) {
        put_wrapped(line, pen, px(440));
        pen = faint_pen;
    }
    ImGui::EndTooltip();
}

void tip(std::string_view text) {
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) show_tip(text);
}

void flow(float width, float gap) {
    if (gap < 0) gap = ImGui::GetStyle().ItemSpacing.x;
    if (last_item().max.x + gap + width <= room_left().max.x) ImGui::SameLine(0, gap);
}

}  // namespace spritescope::gui
