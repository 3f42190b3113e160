// 128 KB of video memory, with the last writer of each byte.
#pragma once

#include <array>

#include "core/video/write.hpp"

namespace spritescope::msx2 {

/// Indexed by cell. An address is a cell too, except in SCREEN 7 and 8: see `cell_of`.
struct Vram {
    static constexpr u32 size = 0x20000;
    static constexpr u32 plane_size = size / 2;
    static constexpr u32 block_size = 0x1000;  ///< what one `changed` flag covers

    struct Changed {
        bool bytes = true;
        bool tags = true;
    };

    std::array<u8, size> bytes{};
    std::array<Tag, size> tags{};
    std::array<Changed, size / block_size> changed{};

    /// SCREEN 7 and 8 need two bytes at a time, so they keep even and odd addresses in separate planes.
    static constexpr u32 cell_of(u32 address, bool interleaved) {
        return interleaved ? address >> 1 | (address & 1) * plane_size : address;
    }

    void write(u32 cell, u8 value, Tag tag) {
        bytes[cell] = value;
        tags[cell] = tag;
        changed[cell / block_size] = {true, true};
    }
};

}  // namespace spritescope::msx2
