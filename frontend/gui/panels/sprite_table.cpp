// A sprite's table row by row, such as its colours or the registers that each of its lines was drawn with.
#include "frontend/gui/panels/parts.hpp"

namespace spritescope::gui {
namespace {

constexpr float sprite_row_width = 160;

struct FieldColumn {
    std::size_t index = 0;
    float width = 0;
    bool varies = false;
};

std::vector<FieldColumn> measure_columns(const FieldTable& table) {
    std::vector<FieldColumn> columns;
    for (const Field& first : table.rows.front()) {
        FieldColumn column{columns.size()};
        std::string longest;
        for (const std::vector<Field>& row : table.rows) {
            std::string text = value_text(row[column.index]);
            column.varies = column.varies || row[column.index].value != first.value;
            if (text.size() > longest.size()) longest = std::move(text);
        }
        column.width = std::max(text_size(first.name, Face::small).x, text_size(longest, Face::mono).x) + px(4);
        columns.push_back(column);
    }
    return columns;
}

/// Where the table is too wide, what is the same in every row is said once, above it.
void fold_steady_columns(Workbench& bench, const FieldTable& table, std::vector<FieldColumn>& columns, Clock clock) {
    float width = 0;
    for (const FieldColumn& column : columns) width += column.width + 2 * ImGui::GetStyle().CellPadding.x;
    if (width <= room_left().width()) return;
    std::vector<Field> steady;
    for (const FieldColumn& column : columns) {
        if (!column.varies) steady.push_back(table.rows.front()[column.index]);
    }
    if (steady.empty()) return;
    std::erase_if(columns, [](const FieldColumn& column) { return !column.varies; });
    label("Throughout:");
    flow(field_width(steady.front()));
    field_flow(bench, steady, clock);
}

/// Beside a table that has a row for each of the sprite's, the rows join up into its picture.
void paint_sprite_row(const Bitmap& picture, const Frame& frame, int row, std::size_t rows) {
    constexpr std::size_t fewest_magnified_rows = 8;
    const auto height = static_cast<std::size_t>(picture.height);
    if (height != rows && (height != 2 * rows || rows < fewest_magnified_rows)) return;
    const ImVec2 padding(0, ImGui::GetStyle().CellPadding.y);
    const Projection cells{
        ImGui::GetCursorScreenPos() - padding,
        {std::min(px(16), px(sprite_row_width) / real(picture.width)), ImGui::GetFontSize() + 2 * padding.y}};
    for (int x = 0; x < picture.width; ++x) {
        const Colour colour = picture.pixels[row * (height / rows) * picture.width + x];
        fill(cells.box({x, 0, 1, 1}), colour == transparent ? see_through_ink : ink_of(colour, frame));
    }
}

}  // namespace

void sprite_table(Workbench& bench, const FieldTable& table, Clock clock) {
    std::vector<FieldColumn> columns = measure_columns(table);
    fold_steady_columns(bench, table, columns, clock);
    const ImGuiTableFlags flags =
        ImGuiTableFlags_RowBg | ImGuiTableFlags_PadOuterX | ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY;
    if (!ImGui::BeginTable("details", static_cast<int>(columns.size()) + 1, flags)) return;
    for (const FieldColumn& column : columns)
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, column.width);
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, px(sprite_row_width));
    ImGui::TableSetupScrollFreeze(1, 1);
    ImGui::TableNextRow();
    for (const FieldColumn& column : columns) {
        if (ImGui::TableNextColumn()) label(table.rows.front()[column.index].name, {ink::faint, Face::small});
    }
    const Bitmap picture = bench.analysis().picture(bench.selected_appearance());
    rows_in_sight(table.rows.size(), [&](int row) {
        for (const FieldColumn& column : columns) {
            field_value(bench, table.rows[row][column.index], clock, Face::mono);
            ImGui::TableNextColumn();
        }
        paint_sprite_row(picture, bench.analysis().frame, row, table.rows.size());
    });
    ImGui::EndTable();
}

}  // namespace spritescope::gui
