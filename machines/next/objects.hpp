// How the debugger numbers the Next's memories, agents and layers.
#pragma once

#include "core/video/write.hpp"
#include "machines/next/registers/numbers.hpp"

namespace spritescope::next {

inline constexpr int sprite_count = 128;
inline constexpr int attribute_bytes = 5;

namespace memory {
enum : MemoryId { registers, clip_windows, ports, attributes, patterns, palettes, copper, ram };
}

namespace agent {
inline constexpr Agent copper = chip_agent(0);
inline constexpr Agent dma = chip_agent(1);
inline constexpr Agent esxdos = chip_agent(2);
}  // namespace agent

/// Where a pixel comes from. As objects, all but the last follow the sprites.
enum class Layer : u8 { fallback, ula, border, lores, tilemap, layer2, sprites };

constexpr ObjectId object_of(Layer layer) {
    return static_cast<ObjectId>(sprite_count + static_cast<int>(layer));
}

/// `index` is one of `reg`.
constexpr Location register_location(u32 index) {
    if (index >= reg::port_fe) return {memory::ports, index - reg::port_fe};
    if (index >= reg::layer2_window) return {memory::clip_windows, index - reg::layer2_window};
    return {memory::registers, index};
}

/// The reverse, for a location in one of those three memories.
constexpr int register_index(Location location) {
    const auto address = static_cast<int>(location.address);
    if (location.memory == memory::ports) return reg::port_fe + address;
    return location.memory == memory::clip_windows ? reg::layer2_window + address : address;
}

constexpr Location attribute_location(int sprite, int byte) {
    return {memory::attributes, static_cast<u32>(sprite * attribute_bytes + byte)};
}

/// A palette entry is two bytes, as register $44 takes them.
constexpr Location palette_location(int entry) {
    return {memory::palettes, static_cast<u32>(2 * entry)};
}

}  // namespace spritescope::next
