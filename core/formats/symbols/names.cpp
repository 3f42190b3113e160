#include "core/formats/symbols/names.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "core/formats/symbols/place_index.hpp"

namespace spritescope::symbols {
namespace {

bool is_lower_case(char c) {
    return c >= 'a' && c <= 'z';
}

bool has_lower_case(std::string_view name) {
    return std::ranges::any_of(name, is_lower_case);
}

/// A CSpect map spells "hero.loop" as "HERO@LOOP".
char fold(char c) {
    return is_lower_case(c) ? static_cast<char>(c - 'a' + 'A') : c == '@' ? '.' : c;
}

int compare_folded(std::string_view a, std::string_view b) {
    for (std::size_t i = 0; i < a.size() && i < b.size(); ++i) {
        if (a[i] != b[i] && fold(a[i]) != fold(b[i])) return fold(a[i]) - fold(b[i]);
    }
    return a.size() < b.size() ? -1 : a.size() > b.size();
}

/// Records of one symbol agree in these bits, whichever half of the place they have.
u8 low_byte(Place place) {
    return static_cast<u8>(place.has_address() ? place.address : place.offset);
}

void sort_by_name(std::vector<Symbol>& symbols) {
    std::ranges::sort(symbols, [](const Symbol& a, const Symbol& b) {
        if (const int order = compare_folded(a.name, b.name)) return order < 0;
        return std::tuple(low_byte(a.place), a.place.address, a.place.offset, a.kind, b.name) <
               std::tuple(low_byte(b.place), b.place.address, b.place.offset, b.kind, a.name);
    });
}

bool is_same_symbol(const Symbol& a, const Symbol& b) {
    const auto agree = [](i32 x, i32 y) { return x == y || x == Place::unknown || y == Place::unknown; };
    return low_byte(a.place) == low_byte(b.place) && agree(a.place.address, b.place.address) &&
           agree(a.place.offset, b.place.offset) && compare_folded(a.name, b.name) == 0;
}

void merge_into(Symbol& kept, const Symbol& other) {
    kept.place = {std::max(kept.place.address, other.place.address), std::max(kept.place.offset, other.place.offset)};
    if (!has_lower_case(kept.name)) kept.name = other.name;
    if (kept.kind == Kind::unstated || other.kind == Kind::constant) kept.kind = other.kind;
}

void merge_duplicates(std::vector<Symbol>& symbols) {
    sort_by_name(symbols);
    std::size_t kept = 0;
    for (const Symbol& symbol : symbols) {
        if (kept > 0 && is_same_symbol(symbols[kept - 1], symbol)) {
            merge_into(symbols[kept - 1], symbol);
        } else {
            symbols[kept++] = symbol;
        }
    }
    symbols.resize(kept);
}

/// Where the labels nearby are in lower case, a name in capitals is a constant by the usual convention.
void guess_constants(std::vector<Symbol>& symbols) {
    const auto region_of = [](const Symbol& symbol) { return bits(symbol.place.address, 15, 12); };
    std::array<int, 16> lower_case_lead{};
    for (const Symbol& symbol : symbols) {
        if (symbol.kind != Kind::constant) lower_case_lead[region_of(symbol)] += has_lower_case(symbol.name) ? 3 : -1;
    }
    for (Symbol& symbol : symbols) {
        const bool capitals = symbol.kind == Kind::unstated && !symbol.local && !has_lower_case(symbol.name);
        if (capitals && lower_case_lead[region_of(symbol)] >= 0) symbol.kind = Kind::likely_constant;
    }
}

void qualify_locals(std::vector<Symbol>& symbols, Table& table) {
    constexpr std::size_t longest_parent = 80;
    if (std::ranges::none_of(symbols, &Symbol::local)) return;
    PlaceIndex parents(table.layout());
    for (u32 id = 0; id < symbols.size(); ++id) {
        if (!symbols[id].local && symbols[id].kind <= Kind::unstated) parents.add(symbols[id].place, id);
    }
    parents.settle([&](u32 later, u32 earlier) { return is_better_name(symbols[later], symbols[earlier]); });
    for (Symbol& symbol : symbols) {
        if (!symbol.local || symbol.kind == Kind::constant) continue;
        if (const auto parent = parents.nearest(symbol.place, label_reach)) {
            symbol.name =
                table.keep(std::string(symbols[parent->id].name.substr(0, longest_parent)).append(symbol.name));
        }
    }
    merge_duplicates(symbols);
}

const Symbol* find_folded(std::span<const Symbol> settled, std::string_view name) {
    const auto before = [](std::string_view a, std::string_view b) { return compare_folded(a, b) < 0; };
    const Symbol* found = nullptr;
    for (const Symbol& symbol : std::ranges::equal_range(settled, name, before, &Symbol::name)) {
        if (!symbol.place.has_address()) continue;
        if (symbol.name == name) return &symbol;
        if (found == nullptr) found = &symbol;
    }
    return found;
}

}  // namespace

std::vector<Symbol> settle_names(Table& table) {
    std::vector<Symbol> symbols(table.symbols.begin(), table.symbols.end());
    table.symbols.clear();
    merge_duplicates(symbols);
    guess_constants(symbols);
    qualify_locals(symbols, table);
    return symbols;
}

const Symbol* find_name(std::span<const Symbol> settled, std::string_view name) {
    const Symbol* plain = find_folded(settled, name);
    if (plain != nullptr && plain->name == name) return plain;
    const Symbol* of_c = find_folded(settled, '_' + std::string(name));
    return of_c != nullptr && (plain == nullptr || of_c->name.substr(1) == name) ? of_c : plain;
}

bool is_better_name(const Symbol& a, const Symbol& b) {
    // "table_end" marks what lies before it. Of two spellings, the shorter may have been cut to fit a column.
    const auto faults = [](const Symbol& symbol) {
        const std::string_view name = symbol.name;
        const bool marks_end = name.ends_with("_end") || name.ends_with("End") || name.ends_with("_END");
        const auto depth = std::ranges::count(name, '.', fold);
        return std::tuple(symbol.local, symbol.kind, marks_end, depth, !has_lower_case(name), -std::ssize(name));
    };
    return faults(a) < faults(b);
}

}  // namespace spritescope::symbols
