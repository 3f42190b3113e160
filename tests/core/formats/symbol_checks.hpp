#pragma once

#include <string>

#include "core/formats/symbols.hpp"
#include "core/formats/text.hpp"

namespace spritescope::test {

inline constexpr AddressLayout no_banks{};
inline constexpr AddressLayout banks_of_8k{0xFFFF, 0x2000};
inline constexpr AddressLayout atari_f8{0x1FFF, 0x1000};

inline Symbols symbols_in(std::string_view text, AddressLayout layout = no_banks) {
    return Symbols::parse(bytes_of(text), "game.sym", layout);
}

/// "file:line: text", or "none".
inline std::string source_of(const Symbols& symbols, CpuAddress address) {
    const auto line = symbols.source_at(address);
    return line ? line->file + ":" + std::to_string(line->line) + ": " + line->text : "none";
}

}  // namespace spritescope::test
