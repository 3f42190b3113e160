// sjasmplus --sld:  game.asm|13||0|4|32768|T|  (file, line, defining file and line, page, value, type, data)
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

bool is_sld(std::string_view start) {
    return any_line_starts_with(start, "|SLD.data.version|");
}

/// From "pages.size:8192,pages.count:224,slots.count:8,...". 0 for a device that cannot switch its pages.
int sld_page_size(std::string_view device) {
    int size = 0;
    int pages = 0;
    int slots = 0;
    while (!device.empty()) {
        std::string_view value = take_until(device, ',');
        const std::string_view key = take_until(value, ':');
        if (key == "pages.size") size = parse_count(value);
        if (key == "pages.count") pages = parse_count(value);
        if (key == "slots.count") slots = parse_count(value);
    }
    return pages > 0 && pages == slots ? 0 : size;
}

/// `data` is "module,name,local name,+trait,+trait".
void add_sld_label(std::string_view data, Place place, Table& table) {
    const std::string_view module = take_until(data, ',');
    const std::string_view main = take_until(data, ',');
    const std::string_view local = take_until(data, ',');
    if (main.empty()) return;
    std::string name(main);
    if (!module.empty()) name = std::string(module) + '.' + name;
    if (!local.empty()) name.append(".").append(local);
    const bool constant =
        data.find("+equ") != std::string_view::npos || data.find("+struct_def") != std::string_view::npos;
    if (constant) place.offset = Place::unknown;
    table.add(table.keep(std::move(name)), place, constant ? Kind::constant : Kind::label);
}

void read_sld(std::string_view text, Table& table) {
    i64 page_size = table.layout().bank_size;
    while (!text.empty()) {
        std::string_view rest = trim(take_line(text));
        if (rest.starts_with("||")) continue;
        const std::string_view file = take_until(rest, '|');
        std::string_view line_and_columns = take_until(rest, '|');
        take_until(rest, '|');
        take_until(rest, '|');
        const auto page = parse_number(take_until(rest, '|'));
        const auto value = parse_number(take_until(rest, '|'));
        const std::string_view type = take_until(rest, '|');
        if (!page || !value) continue;

        const Place place = Place::in_bank(*value, *page, page_size);
        if (type == "Z") page_size = sld_page_size(rest);
        if (type == "T") table.add({file, parse_count(take_until(line_and_columns, ':')), place});
        if (type == "L") add_sld_label(rest, place, table);
        if (type == "F") table.add(rest, place, Kind::label);
        if (type == "D") table.add(rest, Place::at(*value), Kind::constant);
    }
}

}  // namespace

const Format sjasmplus_sld{is_sld, read_sld};

}  // namespace spritescope::symbols
