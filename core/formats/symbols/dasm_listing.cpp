// dasm -l. Its addresses are ORG addresses, which tell the bank; the CPU's follow from the RORG lines.
#include <map>

#include "core/formats/symbols/dasm_row.hpp"
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

constexpr std::string_view file_mark = "------- FILE ";

/// Finds each row's line in a source file. The listing numbers a macro call 0, counts the macro's rows from 1 and does
/// not mark their end, so this keeps each macro's length. A macro's rows belong to the line that called it.
class SourcePosition {
public:
    void enter_file(std::string_view name) {
        leave_finished_macros();
        if (!files_.empty()) ++current_line();
        macros_.clear();
        files_.push_back({name});
    }

    void leave_file() {
        macros_.clear();
        if (files_.size() > 1) files_.pop_back();
    }

    /// Returns false for a row that is not assembled.
    bool advance(const DasmRow& row) {
        if (files_.empty() || (row.number == 0 && row.operation == "include")) return false;
        leave_finished_macros();
        if (!macros_.empty() && !macros_.back().length && has_left_unlisted_macro(row.number)) macros_.pop_back();
        current_line() = row.number > 0 ? row.number : current_line() + 1;
        if (macros_.empty()) files_.back().text = row.source;
        if (follow_definition(row) || row.skipped) return false;

        if (row.number == 0) {
            const auto known = lengths_.find(row.operation);
            macros_.push_back({known == lengths_.end() ? std::nullopt : std::optional(known->second)});
        } else if (row.operation == "mexit" && !macros_.empty()) {
            macros_.pop_back();
        }
        return true;
    }

    Line line(Place place, int size) const {
        const File& file = files_.back();
        return {file.name, file.line, place, size, file.text};
    }

private:
    struct File {
        std::string_view name;
        int line = 0;
        std::string_view text{};
    };
    struct Macro {
        std::optional<int> length;  ///< unknown if it was defined under LIST OFF
        int line = 0;
    };

    int& current_line() { return macros_.empty() ? files_.back().line : macros_.back().line; }

    void leave_finished_macros() {
        while (!macros_.empty() && macros_.back().length && macros_.back().line >= macros_.back().length) {
            macros_.pop_back();
        }
    }

    bool has_left_unlisted_macro(int number) const {
        const int caller = macros_.size() > 1 ? macros_.end()[-2].line : files_.back().line;
        return number == 0 || (number != macros_.back().line + 1 && number > caller);
    }

    bool follow_definition(const DasmRow& row) {
        if (defining_ != nullptr && row.operation == "endm") {
            defining_ = nullptr;
        } else if (defining_ != nullptr) {
            ++*defining_;
        } else if (row.operation == "mac" || row.operation == "macro") {
            defining_ = row.skipped ? &(unused_length_ = 0) : &(lengths_[lower_case(row.operand)] = 0);
        }
        return defining_ != nullptr;
    }

    std::vector<File> files_;
    std::vector<Macro> macros_;
    std::map<std::string, int> lengths_;
    int* defining_ = nullptr;
    int unused_length_ = 0;
};

class ListingReader {
public:
    explicit ListingReader(Table& table) : table_(table) {}

    void read(std::string_view line) {
        if (trim(line).starts_with(file_mark)) {
            const std::string_view name = trim(line).substr(file_mark.size());
            const std::size_t level = name.rfind(" LEVEL ");
            level == std::string_view::npos ? position_.leave_file() : position_.enter_file(name.substr(0, level));
        } else if (const auto row = parse_dasm_row(line); row && position_.advance(*row)) {
            read_row(*row);
        }
    }

private:
    /// The CPU's address less the ORG address. Unknown after a RORG whose operand is an expression.
    using Relocation = std::optional<i64>;
    struct Segment {
        bool relocated = false;
        Relocation relocation = 0;
    };

    void read_row(const DasmRow& row) {
        const std::string& operation = row.operation;
        if (operation == "=" || operation == "equ" || operation == "set") {
            values_[row.label] = row.value;
            if (operation != "set" && !row.operand.starts_with('"'))
                table_.add(row.label, Place::at(row.value), Kind::constant);
            return;
        }
        if (operation == "seg" || operation == "seg.u") segment_ = &segments_[row.operand];
        if (!row.origin || operation == "eqm" || operation == "setstr") return;
        follow_origin(row);

        const bool emits = row.byte_count > 0 && !row.uninitialised && operation != "align";
        if (emits && !first_origin_) first_origin_ = row.origin;
        const i64 address = segment_->relocation ? *row.origin + *segment_->relocation : Place::unknown;
        const i64 offset = row.uninitialised ? Place::unknown : *row.origin - first_origin_.value_or(*row.origin);
        const Place place = Place::at(address, offset);
        table_.add(row.label, place, Kind::label);
        if (emits) table_.add(position_.line(place, row.more_bytes ? Line::until_next : row.byte_count));
    }

    void follow_origin(const DasmRow& row) {
        if (row.operation == "rorg") {
            const auto named = values_.find(row.operand);
            const auto target = named != values_.end() ? named->second : parse_number(row.operand);
            const bool known = target && Place::at(*target).has_address();
            *segment_ = {true, known ? Relocation(*target - *row.origin) : std::nullopt};
        } else if (row.operation == "rend") {
            *segment_ = {};
        } else if (row.operation == "org" && segment_->relocated) {
            segment_->relocation.reset();
        }
    }

    Table& table_;
    SourcePosition position_;
    std::map<std::string_view, i64> values_;
    std::map<std::string_view, Segment> segments_;
    Segment* segment_ = &segments_[""];
    std::optional<i64> first_origin_;  ///< of the program file's first byte
};

bool is_dasm_listing(std::string_view start) {
    return any_line_starts_with(start, file_mark);
}

/// -L lists every pass, and only the last has the final addresses.
std::string_view last_pass(std::string_view text) {
    const std::size_t mark = text.rfind(" LEVEL 1 PASS ");
    return mark == std::string_view::npos ? text : text.substr(text.rfind('\n', mark) + 1);
}

void read_dasm_listing(std::string_view text, Table& table) {
    ListingReader reader(table);
    for (text = last_pass(text); !text.empty();) reader.read(take_line(text));
}

}  // namespace

const Format dasm_listing{is_dasm_listing, read_dasm_listing};

}  // namespace spritescope::symbols
