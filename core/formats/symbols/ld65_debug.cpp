// ld65 --dbgfile:  sym  id=1,name="Start",val=0xF000,seg=0,type=lab
// A `line` names `span`s, which are offsets into a `seg`.
#include <map>

#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

/// The `key=value` list of one record.
class Attributes {
public:
    explicit Attributes(std::string_view list) : list_(trim(list)) {}

    std::string_view text(std::string_view key) const {
        std::string_view rest = list_;
        while (!rest.empty()) {
            const bool wanted = take_until(rest, '=') == key;
            std::string_view value;
            if (rest.starts_with('"')) {
                rest.remove_prefix(1);
                value = take_until(rest, '"');
                take_until(rest, ',');
            } else {
                value = take_until(rest, ',');
            }
            if (wanted) return value;
        }
        return {};
    }

    /// -1 if it is missing. Numbers have 32 bits, so that sums of them cannot overflow.
    i64 number(std::string_view key) const {
        const i64 value = parse_number(text(key)).value_or(-1);
        return value >> 32 == 0 ? value : -1;
    }

private:
    std::string_view list_;
};

template <class Visit>
void for_each_record(std::string_view text, std::string_view kind, Visit visit) {
    while (!text.empty()) {
        std::string_view line = take_line(text);
        if (take_word(line) == kind) visit(Attributes(line));
    }
}

class Ld65DebugReader {
public:
    Ld65DebugReader(std::string_view text, Table& table) : text_(text), table_(table) {}

    void read() {
        for_each_record(text_, "file", [&](Attributes file) { files_[file.number("id")] = file.text("name"); });
        for_each_record(text_, "seg", [&](Attributes segment) {
            segments_[segment.number("id")] = {segment.number("start"), segment.number("ooffs")};
        });
        for_each_record(text_, "span", [&](Attributes span) {
            spans_[span.number("id")] = {span.number("seg"), span.number("start"), parse_count(span.text("size"))};
        });
        for_each_record(text_, "sym", [&](Attributes symbol) { read_symbol(symbol); });
        // C lines first, so that the compiler's assembly under them can be left out. A macro's body is left out too.
        for_each_record(text_, "line", [&](Attributes line) {
            if (line.number("type") == c_line) read_line(line, true);
        });
        for_each_record(text_, "line", [&](Attributes line) {
            if (line.number("type") < c_line) read_line(line, false);
        });
    }

private:
    static constexpr i64 c_line = 1;

    struct Segment {
        i64 start = 0;
        i64 file_offset = -1;  ///< RAM has none
    };
    struct Span {
        i64 segment = 0;
        i64 start = 0;
        int size = 0;
    };

    static Place place_in(const Segment& segment, i64 offset) {
        return Place::at((segment.start + offset) & 0xFFFF,
                         segment.file_offset < 0 ? -1 : segment.file_offset + offset);
    }

    void read_symbol(Attributes symbol) {
        const i64 value = symbol.number("val");
        const std::string_view type = symbol.text("type");
        if (value < 0 || type == "imp") return;
        const auto segment = segments_.find(symbol.number("seg"));
        const Place place =
            segment == segments_.end() ? Place::at(value) : place_in(segment->second, value - segment->second.start);
        table_.add(symbol.text("name"), place, type == "lab" ? Kind::label : Kind::constant);
    }

    void read_line(Attributes line, bool is_c) {
        const auto file = files_.find(line.number("file"));
        if (file == files_.end()) return;
        const int number = parse_count(line.text("line"));
        for (std::string_view ids = line.text("span"); !ids.empty();) {
            const auto found = spans_.find(parse_number(take_until(ids, '+')).value_or(-1));
            if (found == spans_.end()) continue;
            const Span& span = found->second;
            const auto segment = segments_.find(span.segment);
            if (segment == segments_.end() || span.size == 0 || (!is_c && lies_under_c(span))) continue;
            if (is_c) c_span_ends_[{span.segment, span.start}] = span.start + span.size;
            table_.add({file->second, number, place_in(segment->second, span.start), span.size});
        }
    }

    bool lies_under_c(const Span& span) const {
        auto before = c_span_ends_.upper_bound({span.segment, span.start});
        if (before == c_span_ends_.begin()) return false;
        --before;
        return before->first.first == span.segment && span.start < before->second;
    }

    std::string_view text_;
    Table& table_;
    std::map<i64, std::string_view> files_;
    std::map<i64, Segment> segments_;
    std::map<i64, Span> spans_;
    std::map<std::pair<i64, i64>, i64> c_span_ends_;
};

bool is_ld65_debug(std::string_view start) {
    bool found = false;
    for_each_record(start, "version", [&](Attributes version) { found |= version.number("major") == 2; });
    return found;
}

void read_ld65_debug(std::string_view text, Table& table) {
    Ld65DebugReader(text, table).read();
}

}  // namespace

const Format ld65_debug{is_ld65_debug, read_ld65_debug};

}  // namespace spritescope::symbols
