#include "core/formats/symbols/table.hpp"

#include "core/formats/files.hpp"

namespace spritescope::symbols {
namespace {

constexpr i64 address_space = 0x10000;
constexpr i64 most_banks = firmware_bank;

}  // namespace

Place Place::at(i64 address, i64 offset) {
    return {address >= 0 && address < address_space ? static_cast<i32>(address) : unknown,
            offset >= 0 && offset < i64{max_file_size} ? static_cast<i32>(offset) : unknown};
}

Place Place::in_bank(i64 address, i64 bank, i64 bank_size) {
    const bool banked = bank >= 0 && bank < most_banks && bank_size > 0 && bank_size <= address_space;
    if (!banked || !at(address).has_address()) return at(address);
    return at(address, bank * bank_size + address % bank_size);
}

Place Place::from_long_address(i64 value, i64 bank_size) {
    if (value < address_space) return at(value);
    if (value / address_space >= most_banks) return {};
    return in_bank(value % address_space, value / address_space, bank_size);
}

void Table::add(std::string_view name, Place place, Kind kind) {
    if (name.empty() || !place.is_known() || overflowed()) return;
    symbols.push_back({name, place, kind, name[0] == '.' || name[0] == '@'});
}

void Table::add(Line line) {
    if (line.number > 0 && !line.file.empty() && line.place.is_known() && !overflowed()) lines.push_back(line);
}

}  // namespace spritescope::symbols
