#include "machines/next/probe/writes.hpp"

#include <fmt/core.h>

#include "machines/next/registers/describe.hpp"

namespace spritescope::next {
namespace {

void add_attribute_writes(const Memories& memories, int number, const char* title, std::vector<Write>& writes) {
    constexpr std::array roles{"X", "Y", "palette and mirrors", "pattern and visibility", "type and scale"};
    const Attributes& own = memories.attributes[number];
    for (int byte = 0; byte < (own.is_extended() ? attribute_bytes : attribute_bytes - 1); ++byte) {
        const Location location = attribute_location(number, byte);
        writes.push_back({fmt::format("{} {} {}", title, number, roles[byte]), location, own.bytes[byte],
                          memories.attribute_tags[location.address]});
    }
}

}  // namespace

std::string palette_title(int palette) {
    constexpr std::array users{"ULA", "Layer 2", "sprite", "tilemap"};
    return fmt::format("{}{} palette", palette < std::ssize(users) ? "" : "second ", users[palette % users.size()]);
}

Write register_write(const RegisterFile& registers, int index) {
    return {fmt::format("{} ({})", register_name(index), register_title(index)), register_location(index),
            registers[index], registers.tags[index]};
}

Write palette_write(const Memories& memories, int entry) {
    return {fmt::format("{} entry {}", palette_title(entry / palette_size), entry % palette_size),
            palette_location(entry), first_byte(memories.palettes.entries[entry]), memories.palettes.tags[entry]};
}

Write pattern_write(const Memories& memories, const Sprite& sprite, int pixel) {
    const u32 address = pattern_address(sprite, pixel);
    return {
        fmt::format("{}pattern {} pixel ({}, {})", sprite.four_bit ? "4-bit " : "",
                    sprite.four_bit ? sprite.pattern : sprite.pattern / 2, pixel % pattern_side, pixel / pattern_side),
        {memory::patterns, address},
        memories.patterns[address],
        memories.pattern_tag(address)};
}

std::vector<Write> attribute_writes(const Memories& memories, int number, const Sprite& sprite) {
    std::vector<Write> writes;
    add_attribute_writes(memories, number, "sprite", writes);
    if (sprite.anchor != number && sprite.anchor != no_object) {
        add_attribute_writes(memories, sprite.anchor, "anchor", writes);
    }
    return writes;
}

}  // namespace spritescope::next
