// The ways in which a cartridge switches its ROM.
#pragma once

#include <array>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope::msx2 {

/// The CPU's 64 KB are mapped in windows of this size.
inline constexpr u32 window_size = 0x2000;
inline constexpr int window_count = 8;
inline constexpr u32 page_size = 0x4000;

enum class Mapper : u8 { plain, konami, konami_scc, ascii8, ascii16, ascii16x, neo8, neo16 };

struct MapperInfo {
    Mapper mapper;
    std::string_view option;  ///< as `--mapper` spells it
    std::string_view title;
    u32 bank_size;
    u32 most_banks;

    constexpr std::size_t capacity() const { return std::size_t{bank_size} * most_banks; }
};

/// By `Mapper`.
inline constexpr std::array<MapperInfo, 8> mappers{{
    {Mapper::plain, "plain", "plain", window_size, 8},
    {Mapper::konami, "konami", "Konami", window_size, 256},
    {Mapper::konami_scc, "konami-scc", "Konami SCC", window_size, 256},
    {Mapper::ascii8, "ascii8", "ASCII8", window_size, 256},
    {Mapper::ascii16, "ascii16", "ASCII16", page_size, 256},
    {Mapper::ascii16x, "ascii16x", "ASCII16-X", page_size, 4096},
    {Mapper::neo8, "neo8", "NEO-8", window_size, 4096},
    {Mapper::neo16, "neo16", "NEO-16", page_size, 4096},
}};

constexpr const MapperInfo& info_of(Mapper mapper) {
    return mappers[static_cast<int>(mapper)];
}

}  // namespace spritescope::msx2
