// asMSX:  4010h MOVE_HERO  or, in a MegaROM,  02h:8010h MOVE_HERO
#include "core/formats/symbols/format.hpp"

namespace spritescope::symbols {
namespace {

bool is_asmsx_symbols(std::string_view start) {
    return any_line_starts_with(start, "; Symbol table from");
}

void read_asmsx_symbols(std::string_view text, Table& table) {
    Kind kind = Kind::label;
    while (!text.empty()) {
        std::string_view line = trim(take_line(text));
        if (line.starts_with("; global and local labels")) kind = Kind::label;
        if (line.starts_with("; other identifiers") || line.starts_with("; variables")) kind = Kind::constant;

        std::string_view place = take_word(line);
        const bool banked = place.find(':') != std::string_view::npos;
        const auto bank = banked ? parse_value(take_until(place, ':')) : std::nullopt;
        if (const auto address = parse_value(place)) {
            table.add(take_word(line), Place::in_bank(*address, bank.value_or(-1), table.layout().bank_size), kind);
        }
    }
}

}  // namespace

const Format asmsx_symbols{is_asmsx_symbols, read_asmsx_symbols};

}  // namespace spritescope::symbols
