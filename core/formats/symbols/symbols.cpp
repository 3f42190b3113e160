#include "core/formats/symbols.hpp"

#include "core/base/error.hpp"
#include "core/formats/symbols/format.hpp"
#include "core/formats/symbols/names.hpp"
#include "core/formats/symbols/place_index.hpp"
#include "core/formats/symbols/source_files.hpp"
#include "core/formats/zip.hpp"

namespace spritescope {

struct Symbols::Index {
    explicit Index(AddressLayout layout)
        : table(layout), labels(layout), likely_constants(layout), constants(layout), lines(layout) {}

    void read(ByteView bytes, const std::string& name);
    void build();

    std::vector<std::string> files;
    symbols::Table table;
    std::vector<symbols::Symbol> by_name;
    symbols::PlaceIndex labels;
    symbols::PlaceIndex likely_constants;
    symbols::PlaceIndex constants;
    symbols::PlaceIndex lines;
    symbols::SourceFiles sources;
};

namespace {

/// On one line, with single blanks between its words.
std::string tidy_source_text(std::string_view text) {
    constexpr std::size_t longest = 400;
    std::string tidy;
    for (const std::string_view word : split_words(trim(text).substr(0, longest))) {
        tidy.append(tidy.empty() ? "" : " ").append(word);
    }
    return printable(tidy);
}

}  // namespace

void Symbols::Index::read(ByteView bytes, const std::string& name) {
    const std::string_view text = table.keep(decode_text(bytes));
    if (trim(text).empty()) throw InputError(name, "holds no symbols: it is empty");
    const symbols::Format* format = symbols::format_of(text);
    if (format == nullptr) {
        throw InputError(
            name,
            "holds no symbols: it is not a symbol file of dasm, ld65, pasmo, sjasmplus, SDCC, z88dk, Glass or asMSX");
    }
    const std::size_t old_size = table.size();
    const std::size_t old_lines = table.lines.size();
    format->read(text, table);
    if (table.size() == old_size) throw InputError(name, "holds no symbols");
    if (table.overflowed()) {
        throw InputError(name, "more than " + std::to_string(symbols::Table::capacity) + " symbols and source lines");
    }
    for (std::size_t i = old_lines; i < table.lines.size(); ++i) table.lines[i].origin = static_cast<int>(files.size());
    files.push_back(name);
}

void Symbols::Index::build() {
    using symbols::Kind;
    by_name = settle_names(table);
    for (u32 id = 0; id < by_name.size(); ++id) {
        const Kind kind = by_name[id].kind;
        (kind == Kind::constant          ? constants
         : kind == Kind::likely_constant ? likely_constants
                                         : labels)
            .add(by_name[id].place, id);
    }
    for (symbols::PlaceIndex* index : {&labels, &likely_constants, &constants}) {
        index->settle([&](u32 later, u32 earlier) { return is_better_name(by_name[later], by_name[earlier]); });
    }
    for (u32 id = 0; id < table.lines.size(); ++id) lines.add(table.lines[id].place, id);
    // A line that made no code shares its address with the next. A line that reaches further says more.
    lines.settle([&](u32 later, u32 earlier) {
        return table.lines[later].size == symbols::Line::until_next ||
               table.lines[earlier].size != symbols::Line::until_next;
    });
}

Symbols Symbols::load(const std::vector<std::string>& paths, AddressLayout layout) {
    auto index = std::make_shared<Index>(layout);
    for (const std::string& path : paths) index->read(read_file_or_member(path), path);
    index->build();
    Symbols symbols;
    symbols.index_ = std::move(index);
    return symbols;
}

Symbols Symbols::parse(ByteView bytes, const std::string& name, AddressLayout layout) {
    auto index = std::make_shared<Index>(layout);
    index->read(bytes, name);
    index->build();
    Symbols symbols;
    symbols.index_ = std::move(index);
    return symbols;
}

std::size_t Symbols::size() const {
    return index_ ? index_->by_name.size() : 0;
}

const std::vector<std::string>& Symbols::files() const {
    static const std::vector<std::string> none;
    return index_ ? index_->files : none;
}

std::string Symbols::describe(CpuAddress address) const {
    if (!index_) return {};
    auto hit = index_->labels.nearest(address, symbols::label_reach);
    if (!hit) hit = index_->likely_constants.nearest(address, symbols::label_reach);
    if (!hit) return name_at(address);
    const std::string name = printable(index_->by_name[hit->id].name);
    return hit->distance == 0 ? name : name + "+" + std::to_string(hit->distance);
}

std::string Symbols::name_at(CpuAddress address) const {
    if (!index_) return {};
    for (const symbols::PlaceIndex* index : {&index_->labels, &index_->likely_constants, &index_->constants}) {
        if (const auto hit = index->nearest(address, 0)) return printable(index_->by_name[hit->id].name);
    }
    return {};
}

std::optional<SourceLine> Symbols::source_at(CpuAddress address) const {
    const auto hit = index_ ? index_->lines.nearest(address, symbols::label_reach) : std::nullopt;
    if (!hit) return std::nullopt;
    const symbols::Line& line = index_->table.lines[hit->id];
    if (line.size == symbols::Line::until_next) {
        const auto label = index_->labels.nearest(address, hit->distance);
        if (label && label->distance < hit->distance) return std::nullopt;
    } else if (hit->distance >= line.size) {
        return std::nullopt;
    }
    const std::string text = line.text.empty()
                                 ? index_->sources.line(index_->files[line.origin], line.file, line.number)
                                 : std::string(line.text);
    return SourceLine{printable(line.file), line.number, tidy_source_text(text)};
}

std::optional<CpuAddress> Symbols::find(std::string_view name) const {
    const symbols::Symbol* symbol = index_ ? find_name(index_->by_name, name) : nullptr;
    if (symbol == nullptr) return std::nullopt;
    const symbols::Place place = symbol->place;
    const u32 bank_size = index_->table.layout().bank_size;
    const Bank bank = place.has_offset() && bank_size > 0 ? static_cast<Bank>(place.offset / bank_size) : no_bank;
    return CpuAddress{static_cast<u16>(place.address), bank};
}

bool is_symbol_text(std::string_view text) {
    return symbols::format_of(text) != nullptr;
}

}  // namespace spritescope
