#include "machines/msx2/loaders/mapper_choice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"

namespace spritescope::msx2 {
namespace {

constexpr std::size_t address_space = 0x10000;

struct MapperHint {
    std::string_view text;
    Mapper mapper;
};

std::string mapper_options() {
    std::vector<std::string> names;
    names.reserve(mappers.size());
    for (const MapperInfo& info : mappers) names.emplace_back(info.option);
    return join(names);
}

/// "ASCII-8", "ascii_8" and "Ascii8" are one name.
std::string squeezed(std::string_view text) {
    std::string name = lower_case(text);
    std::erase_if(name, [](char c) { return c == '-' || c == '_' || c == ' '; });
    return name;
}

Mapper mapper_named(const Program& program, const std::string& name) {
    for (const MapperInfo& info : mappers) {
        if (squeezed(info.option) == squeezed(name)) return info.mapper;
    }
    throw InputError(program.path, fmt::format("the MSX2 has no mapper {}; it has {}", quote(name), mapper_options()));
}

std::optional<Mapper> mapper_by_signature(ByteView rom, std::size_t header) {
    const auto has = [&](std::size_t offset, std::string_view text) {
        return offset < rom.size() && text_of(rom.subspan(offset)).starts_with(text);
    };
    constexpr std::array<MapperHint, 7> signatures{{{"ASCII16X", Mapper::ascii16x},
                                                    {"ROM_NEO8", Mapper::neo8},
                                                    {"ROM_NE16", Mapper::neo16},
                                                    {"ROM_ASC8", Mapper::ascii8},
                                                    {"ROM_AS16", Mapper::ascii16},
                                                    {"ROM_KON4", Mapper::konami},
                                                    {"ROM_KON5", Mapper::konami_scc}}};
    for (const MapperHint& hint : signatures) {
        if (has(16, hint.text) || has(header + 16, hint.text)) return hint.mapper;
    }
    const bool from_msxbas2rom = has(0x0A, "MSXB2R") || has(0x400A, "MSXB2R");
    return from_msxbas2rom && rom.size() >= address_space ? std::optional(Mapper::konami_scc) : std::nullopt;
}

std::optional<Mapper> mapper_by_name(const Program& program) {
    // "Konami" alone is as often the publisher, so it counts only in square brackets, and on a large ROM.
    constexpr std::array<MapperHint, 9> hints{{{"konamiscc", Mapper::konami_scc},
                                               {"[konami5]", Mapper::konami_scc},
                                               {"[konami4]", Mapper::konami},
                                               {"[konami]", Mapper::konami},
                                               {"ascii16x", Mapper::ascii16x},
                                               {"ascii16", Mapper::ascii16},
                                               {"ascii8", Mapper::ascii8},
                                               {"neo16", Mapper::neo16},
                                               {"neo8", Mapper::neo8}}};
    const std::string name = squeezed(program.name);
    for (const MapperHint& hint : hints) {
        if (hint.mapper == Mapper::konami && program.bytes.size() <= address_space / 2) continue;
        if (name.find(hint.text) != std::string::npos) return hint.mapper;
    }
    return std::nullopt;
}

/// How often the code stores to each address: by LD (nn),A, or by LD HL,nn and then a store through HL.
std::vector<int> count_stores(ByteView rom) {
    constexpr u8 ld_nn_a = 0x32;
    constexpr u8 ld_hl_nn = 0x21;
    const auto stores_through_hl = [](u8 opcode) {
        return opcode == 0x36 || (opcode / 8 == 0x70 / 8 && opcode != 0x76);
    };
    std::vector<int> counts(address_space);
    for (std::size_t i = 0; i + 3 < rom.size(); ++i) {
        if (rom[i] == ld_nn_a || (rom[i] == ld_hl_nn && stores_through_hl(rom[i + 3]))) ++counts[word_at(rom, i + 1)];
    }
    return counts;
}

struct MapperGuess {
    Mapper mapper = Mapper::ascii8;
    int stores = 0;
};

MapperGuess guess_mapper(ByteView rom) {
    const std::vector<int> at = count_stores(rom);
    const std::array<MapperGuess, 5> guesses{{
        {Mapper::ascii16, at[0x6000] + at[0x7000] + at[0x77FF]},
        {Mapper::ascii16x, at[0x6000] + at[0x7000]},
        {Mapper::konami, at[0x6000] + at[0x8000] + at[0xA000]},
        {Mapper::konami_scc, at[0x5000] + at[0x7000] + at[0x9000] + at[0xB000]},
        {Mapper::ascii8, at[0x6000] + at[0x6800] + at[0x7000] + at[0x7800]},
    }};
    // ASCII16's registers are among those of the others, which must beat it by more than a few stray bytes of data.
    const auto score = [&](const MapperGuess& guess) {
        if (rom.size() > info_of(guess.mapper).capacity()) return -1;
        return guess.stores + (guess.mapper == Mapper::ascii16 ? guess.stores / 6 : 0);
    };
    const MapperGuess best = *std::ranges::max_element(guesses, {}, score);
    return best.stores > 0 || score({}) < 0 ? best : MapperGuess{};
}

}  // namespace

Mapper choose_mapper(const Program& program, const LoadOptions& options, std::size_t header,
                     std::vector<std::string>& warnings) {
    if (!options.mapper.empty()) return mapper_named(program, options.mapper);
    if (const auto mapper = mapper_by_signature(program.bytes, header)) return *mapper;
    if (const auto mapper = mapper_by_name(program)) return *mapper;

    const std::size_t size = program.bytes.size();
    const bool fits_unswitched = size <= address_space;
    if (fits_unswitched && (header != 0 || size <= address_space - page_size)) return Mapper::plain;

    MapperGuess guess = guess_mapper(program.bytes);
    if (guess.stores == 0 && fits_unswitched) guess.mapper = Mapper::plain;
    const std::string evidence = guess.stores == 0 ? "no bank switch was found in its code"
                                                   : fmt::format("its code has {} store{} to that mapper's registers",
                                                                 guess.stores, guess.stores == 1 ? "" : "s");
    warnings.push_back(fmt::format("the mapper is a guess, {}: {}; --mapper overrides it ({})",
                                   info_of(guess.mapper).option, evidence, mapper_options()));
    return guess.mapper;
}

}  // namespace spritescope::msx2
