// Priority and CC: which colour the sprites of a line give each dot.
#pragma once

#include "machines/msx2/v9938/sprite_line.hpp"

namespace spritescope::msx2 {

/// The sprites that lead the line with CC set have no group to join, and are not drawn.
inline int orphan_count(const SpriteLine& line) {
    int count = 0;
    while (count < line.placed && line.slices[count].colour.colour_or()) ++count;
    return count;
}

/// Splits `dots` of `front` by which of the CC sprites from `next` on add their colour there.
template <typename Brush>
void mix_group(const SpriteLine& line, const Slice& front, int next, u32 dots, unsigned code, Brush& brush) {
    for (; next < line.placed && line.slices[next].colour.colour_or(); ++next) {
        const Slice& member = line.slices[next];
        const u32 shared = dots & member.dots_from(front.x);
        if (shared == 0) continue;
        mix_group(line, front, next + 1, shared, code | member.colour.code(), brush);
        dots &= ~shared;
    }
    if (dots != 0) brush(front, dots, code);
}

/// Calls `brush(slice, dots, colour code)` from back to front, with some of the slice's dots that are on the screen.
template <typename Brush>
void mix_sprites(const SpriteLine& line, bool opaque_colour_0, Brush brush) {
    const int orphans = orphan_count(line);
    for (int place = line.placed - 1; place >= orphans; --place) {
        const Slice& slice = line.slices[place];
        if (!slice.colour.visible(opaque_colour_0)) continue;
        mix_group(line, slice, place + 1, slice.dots_on_screen(), slice.colour.code(), brush);
    }
}

}  // namespace spritescope::msx2
