#include "frontend/gui/shell/dialogs.hpp"

#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/widgets/buttons.hpp"

namespace spritescope::gui {
namespace {

using HelpRow = std::pair<std::string, std::string>;

void draw_help_rows(std::string_view title, const std::vector<HelpRow>& rows) {
    const Scope scope(title);
    heading(title);
    if (!ImGui::BeginTable("rows", 2)) return;
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, px(104));
    for (const auto& [keys, meaning] : rows) {
        ImGui::TableNextColumn();
        paragraph(keys, {ink::accent});
        ImGui::TableNextColumn();
        paragraph(meaning);
    }
    ImGui::EndTable();
}

void draw_help() {
    std::vector<HelpRow> commands;
    for (const CommandInfo& info : all_commands()) {
        if (!info.chord.key.empty()) commands.emplace_back(key_text(info.command), info.title);
    }
    const float height = -ImGui::GetFrameHeightWithSpacing();
    ImGui::BeginChild("commands", {room_left().width() / 2, height});
    draw_help_rows("Commands", commands);
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("playing", {0, height});
    draw_help_rows("Playing", {{"Arrows", "Joystick"},
                               {"Space, M", "Fire, and the second button"},
                               {"W A S D, Q, E", "Second joystick, where they are not keys"},
                               {"F1 to F5", "The machine's own keys or switches"},
                               {"Other keys", "The machine's keyboard; the Controls menu has those that yours lacks"},
                               {"Gamepads", "Both joysticks; the right stick turns a paddle"}});
    draw_help_rows("Mouse", {{"Click", "A pixel, a load bar, a sprite or a dot on the beam map, to explain it"},
                             {"Blue text", "Goes to that instruction or byte"},
                             {"A value", "Click to change it"},
                             {"Wheel, drag", "Zoom and pan a picture"},
                             {"Gaps", "Drag them to resize the panels"}});
    ImGui::EndChild();
}

std::optional<std::string> draw_choices(const Question& question) {
    std::optional<std::string> answer;
    paragraph(question.suggestion + " holds several programs.", faint_pen);
    ImGui::BeginChild("choices", {0, -ImGui::GetFrameHeightWithSpacing()});
    for (const std::string& choice : question.choices) {
        if (list_item(choice, false)) answer = choice;
    }
    ImGui::EndChild();
    return answer;
}

/// The question stays open if the answer cannot be used.
void give_answer(Desk& desk, const std::string& answer) {
    Question question = *std::exchange(desk.question, std::nullopt);
    try {
        question.answer(answer);
    } catch (const InputError&) {
        desk.question = std::move(question);
        throw;
    }
}

}  // namespace

std::optional<std::string> Dialogs::draw_question(const Question& question) {
    if (question.kind == Question::Kind::choice) return draw_choices(question);
    if (question.kind != Question::Kind::help) return chooser_->draw();
    draw_help();
    return std::nullopt;
}

void Dialogs::draw(Desk& desk) {
    const std::string title = desk.question ? desk.question->title : "";
    if (std::exchange(asked_, title) != title && desk.question) {
        chooser_.emplace(desk.question->suggestion, desk.question->kind == Question::Kind::file_to_write);
        desk.notices.error.clear();
        ImGui::OpenPopup("dialog");
    }
    const ImVec2 window = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos(floored(window * 0.5F), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(px(760), window.x - px(20)), std::min(px(520), window.y - px(20))});
    if (!ImGui::BeginPopupModal("dialog", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;
    if (desk.question) {
        label(title, {ink::text, Face::title});
        if (!desk.notices.error.empty()) paragraph(desk.notices.error, {ink::lost});
        if (std::optional<std::string> answer = draw_question(*desk.question)) {
            desk.request([&desk, answer] { give_answer(desk, *answer); });
        } else if (button(desk.question->answer ? "Cancel" : "Close") || port::escape_pressed()) {
            desk.question.reset();
            desk.notices.error.clear();
        }
    }
    if (!desk.question) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace spritescope::gui
