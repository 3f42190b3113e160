// What the readers of symbol files collect, in the order of the files.
#pragma once

#include <deque>

#include "core/formats/symbols.hpp"

namespace spritescope::symbols {

/// Where a byte of the program is. A file may give either half, or both.
struct Place {
    static constexpr i32 unknown = -1;

    i32 address = unknown;  ///< as the CPU sees it
    i32 offset = unknown;   ///< from the start of bank 0; it names the bank whatever size the file's own banks have

    /// A value that does not fit is unknown.
    static Place at(i64 address, i64 offset = unknown);
    static Place in_bank(i64 address, i64 bank, i64 bank_size);
    /// For tools that put the bank above bit 15.
    static Place from_long_address(i64 value, i64 bank_size);

    bool has_address() const { return address != unknown; }
    bool has_offset() const { return offset != unknown; }
    bool is_known() const { return has_address() || has_offset(); }
};

/// In order of preference, where several name one place.
enum class Kind : u8 {
    label,
    unstated,  ///< the format does not tell labels from constants
    likely_constant,
    constant,
};

struct Symbol {
    std::string_view name;
    Place place;
    Kind kind = Kind::label;
    bool local = false;
};

struct Line {
    static constexpr int until_next = 0;

    std::string_view file;
    int number = 0;
    Place place;
    int size = 1;             ///< bytes that it made, or `until_next` line or label
    std::string_view text{};  ///< if the symbol file has it
    int origin = 0;           ///< which symbol file it came from
};

class Table {
public:
    /// More than a real file of `max_file_size` has, and few enough to fit in memory.
    static constexpr std::size_t capacity = 6'000'000;

    explicit Table(AddressLayout layout) : layout_(layout) {}

    AddressLayout layout() const { return layout_; }
    std::size_t size() const { return symbols.size() + lines.size(); }
    bool overflowed() const { return size() > capacity; }

    /// Names and texts are views, so they must lie in a text kept here.
    std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }

    /// These ignore what has no known place, or no room. A name that starts with "." or "@" is local.
    void add(std::string_view name, Place place, Kind kind);
    void add(Line line);

    std::deque<Symbol> symbols;
    std::deque<Line> lines;

private:
    AddressLayout layout_;
    std::deque<std::string> texts_;
};

}  // namespace spritescope::symbols
