// Things to click and type in. Like all text, their titles may be anybody's.
#pragma once

#include <optional>
#include <vector>

#include "frontend/gui/widgets/text.hpp"

namespace spritescope::gui {

/// Tells apart items of one title, for as long as it lives.
class Scope {
public:
    explicit Scope(int number) { ImGui::PushID(number); }
    explicit Scope(std::string_view name) { ImGui::PushID(std::string(name).c_str()); }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { ImGui::PopID(); }
};

enum class Icon { run, pause, backwards, forwards, close, full, half, empty };
void paint_icon(Icon icon, ImVec2 centre, ImU32 colour);
/// As an item in the flow.
void icon_label(Icon icon, ImU32 colour);

float button_width(std::string_view title);
bool button(std::string_view title, std::string_view help = {});
bool icon_button(Icon icon, std::string_view name, std::string_view help = {});
/// A switch that is lit while `on`. Returns whether it was clicked.
bool chip(std::string_view title, bool on, std::string_view help = {}, ImU32 colour = ink::text);
/// A row of chips, or a menu where they would be wider than `room`. Returns the one that is chosen now.
std::size_t choice(const std::vector<std::string>& titles, std::size_t chosen, float room);
bool tab(std::string_view title, bool in_front);
/// A small check box; `name` is not shown.
bool tick_box(std::string_view name, bool on);
/// Cut short at the right edge.
bool link(std::string_view title, std::string_view help = {}, Face face = Face::text);
/// As wide as the window.
bool list_item(std::string_view title, bool selected, Pen pen = {});

/// Takes `ImGui::EndMenu` if it returns true.
bool begin_menu(const char* title, bool enabled = true);
bool menu_item(std::string_view title, std::string_view keys = {}, bool ticked = false, bool enabled = true);

/// Returns true on Enter.
bool text_field(const char* hint, std::string& text, float width);

/// Shows `text`, and on a click asks for a new value from 0 to `most`; a single bit just flips.
std::optional<unsigned> editable(std::string_view text, unsigned value, unsigned most, Pen pen = mono_pen);

/// An ImGui table with a faint heading for each column; those with no width share what is left.
struct TableColumn {
    std::string_view title;
    float width = 0;
};
bool begin_table(const char* name, const std::vector<TableColumn>& columns, bool scrolls = true);

}  // namespace spritescope::gui
