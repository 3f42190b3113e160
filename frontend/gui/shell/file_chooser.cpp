#include "frontend/gui/shell/file_chooser.hpp"

#include <filesystem>
#include <utility>

#include "core/formats/files.hpp"
#include "core/machine/example_path.hpp"
#include "frontend/gui/platform/imgui_port.hpp"
#include "frontend/gui/widgets/buttons.hpp"

namespace spritescope::gui {
namespace {

bool is_folder(const std::filesystem::path& path) {
    std::error_code then_it_is_not;
    return is_directory(path, then_it_is_not);
}

}  // namespace

FileChooser::FileChooser(const std::string& suggestion, bool for_writing)
    : for_writing_(for_writing), name_(std::filesystem::path(suggestion).filename()) {
    enter(std::filesystem::path(suggestion).parent_path());
}

void FileChooser::enter(const std::string& folder) {
    folder_ = (std::filesystem::path(folder) / "").lexically_normal();
    entries_ = {{"..", true}};
    for (const std::string& name : list_folder(folder_)) {
        if (!name.starts_with('.')) entries_.push_back({name, is_folder(folder_ + name)});
    }
    std::ranges::stable_partition(entries_, &Entry::is_folder);
}

std::optional<std::string> FileChooser::choose() {
    wants_focus_ = true;
    if (name_.empty()) return std::nullopt;
    if (is_example_path(name_) && !for_writing_) return name_;
    const char* home = std::getenv("HOME");
    const std::string typed = name_.starts_with("~/") && home != nullptr ? home + name_.substr(1) : name_;
    std::string path = std::filesystem::path(folder_) / typed;
    if (is_folder(path)) {
        enter(path);
        name_.clear();
        return std::nullopt;
    }
    std::error_code unknown;
    if (for_writing_ && std::filesystem::exists(path, unknown) && std::exchange(to_replace_, path) != path)
        return std::nullopt;
    return path;
}

std::optional<std::string> FileChooser::draw() {
    short_label(folder_, faint_pen);
    const float foot =
        ImGui::GetFrameHeightWithSpacing() + (to_replace_.empty() ? 0 : ImGui::GetTextLineHeightWithSpacing());
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ink::well);
    port::begin_padded_child(folder_.c_str(), {0, -foot});
    ImGui::PopStyleColor();
    const Entry* clicked = nullptr;
    for (const Entry& entry : entries_) {
        const Pen pen{entry.is_folder ? ink::accent : ink::text};
        if (list_item(entry.name + (entry.is_folder ? "/" : ""), entry.name == name_, pen)) clicked = &entry;
    }
    ImGui::EndChild();

    bool chosen = clicked != nullptr && !clicked->is_folder && clicked->name == name_;  // a second click opens it
    if (clicked != nullptr && clicked->is_folder) {
        enter(folder_ + clicked->name);
    } else if (clicked != nullptr) {
        name_ = clicked->name;
    }

    if (!to_replace_.empty()) short_label(to_replace_ + " exists. Save again to replace it.", {ink::lost});
    const char* verb = for_writing_ ? "Save" : "Open";
    if (std::exchange(wants_focus_, false)) ImGui::SetKeyboardFocusHere();
    chosen |= text_field("A name or a path", name_,
                         room_left().width() - button_width(verb) - button_width("Cancel") - px(16));
    ImGui::SameLine();
    chosen |= chip(verb, true);
    ImGui::SameLine();
    return chosen ? choose() : std::nullopt;
}

}  // namespace spritescope::gui
