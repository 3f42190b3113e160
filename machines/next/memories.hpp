// All that the picture is made from.
#pragma once

#include "machines/next/layers/palettes.hpp"
#include "machines/next/memory/ram.hpp"
#include "machines/next/sprites/pixels.hpp"
#include "machines/next/sprites/table.hpp"

namespace spritescope::next {

struct Memories {
    static constexpr u32 pattern_tags_per_block = 0x400;

    RegisterFile registers;
    AttributeMemory attributes{};
    std::array<Tag, sprite_count * attribute_bytes> attribute_tags{};
    PatternMemory patterns{};
    std::array<std::array<Tag, pattern_tags_per_block>, pattern_memory_size / pattern_tags_per_block> pattern_tags{};
    Palettes palettes;
    Ram ram;

    const Tag& pattern_tag(u32 address) const {
        return pattern_tags[address / pattern_tags_per_block][address % pattern_tags_per_block];
    }
};

}  // namespace spritescope::next
