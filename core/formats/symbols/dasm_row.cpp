#include "core/formats/symbols/dasm_row.hpp"

#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

// Columns count from the end of the address, whose width varies.
constexpr std::size_t bytes_after_address = 18;
constexpr std::size_t source_after_address = 30;
constexpr std::size_t line_number_width = 7;

/// Removes the text up to `column` from `line`, and returns it with its tabs expanded.
std::string take_columns(std::string_view& line, std::size_t start, std::size_t column) {
    constexpr std::size_t tab_stop = 8;
    std::string taken;
    while (!line.empty() && start + taken.size() < column) {
        const bool tab = line.front() == '\t';
        const std::size_t width = tab ? tab_stop - (start + taken.size()) % tab_stop : 1;
        // A tab that passes the column stays, to show that the row has no label.
        if (start + taken.size() + width > column) break;
        taken.append(width, tab ? ' ' : line.front());
        line.remove_prefix(1);
    }
    return taken;
}

void read_row_bytes(std::string_view field, DasmRow& row) {
    row.skipped = field.ends_with('-');
    row.more_bytes = field.ends_with('*');
    if (row.skipped || row.more_bytes) field.remove_suffix(1);
    for (auto word = take_word(field); word.size() == 2; word = take_word(field)) {
        row.value = row.value << 8 | parse_hex(word).value_or(0);
        ++row.byte_count;
    }
}

void read_row_source(std::string_view source, DasmRow& row) {
    row.source = trim(source);
    std::string_view code = take_until(source, ';');
    if (!code.starts_with(' ') && !code.starts_with('\t')) row.label = take_word(code);
    const std::string_view operation = take_word(code);
    row.operation = lower_case(operation.substr(operation.starts_with('.') ? 1 : 0));
    row.operand = trim(code);
}

}  // namespace

std::optional<DasmRow> parse_dasm_row(std::string_view line) {
    const std::string_view number = take_word(line);
    std::string_view address = take_word(line);
    DasmRow row{.number = parse_count(number), .uninitialised = address.starts_with('U')};
    if (row.uninitialised) address.remove_prefix(1);
    row.origin = parse_hex(address);
    if (!parse_digits(number, 10) || !row.origin || address.size() > 8) return std::nullopt;

    const std::size_t column = std::max(number.size(), line_number_width) + 2 + address.size();
    const std::string flags = take_columns(line, column, column + bytes_after_address);
    if (flags.find('?') != std::string::npos) row.origin.reset();
    read_row_bytes(take_columns(line, column + flags.size(), column + source_after_address), row);
    read_row_source(line, row);
    return row;
}

}  // namespace spritescope::symbols
