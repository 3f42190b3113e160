// sjasmplus LABELSLIST:  05:0010 hero_x  (page, offset in it, name), or  :C010 hero_x  (address, name)
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

struct ListedLabel {
    std::optional<i64> page;
    i64 offset = 0;
    std::string_view name;
};

std::optional<ListedLabel> parse_listed_label(std::string_view line) {
    std::string_view place = take_word(line);
    const std::string_view page = take_until(place, ':');
    const auto offset = parse_hex(place);
    const std::string_view name = take_word(line);
    if (place.size() != 4 || !offset || (!page.empty() && !parse_hex(page)) || page.size() > 2 || name.empty()) {
        return std::nullopt;
    }
    return ListedLabel{parse_hex(page), *offset, name};
}

bool is_labels_list(std::string_view start) {
    return most_lines(start, [](std::string_view line) { return parse_listed_label(line).has_value(); });
}

/// The file does not say: the machine's own size, unless an offset shows that the pages are a 128K Spectrum's.
i64 listed_page_size(std::string_view text, i64 bank_size) {
    while (!text.empty()) {
        const auto label = parse_listed_label(take_line(text));
        if (label && label->page && label->offset >= bank_size) return 0x4000;
    }
    return bank_size;
}

void read_labels_list(std::string_view text, Table& table) {
    const i64 page_size = listed_page_size(text, table.layout().bank_size);
    while (!text.empty()) {
        const auto label = parse_listed_label(take_line(text));
        if (!label) continue;
        const Place place = label->page ? Place::at(Place::unknown, *label->page * page_size + label->offset)
                                        : Place::at(label->offset);
        table.add(label->name, place, Kind::unstated);
    }
}

}  // namespace

const Format labels_list{is_labels_list, read_labels_list};

}  // namespace spritescope::symbols
