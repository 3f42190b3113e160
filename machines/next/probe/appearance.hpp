// A sprite's attributes in the debugger's words.
#pragma once

#include "core/video/probe.hpp"
#include "machines/next/memories.hpp"

namespace spritescope::next {

/// With its own attributes, those that it comes to, and for the probe's focus the details and writes too.
/// `anchor` is the sprite itself unless it is a relative.
Appearance describe_sprite(Probe& probe, const Memories& memories, int number, const Sprite& sprite,
                           const Sprite& anchor);

/// How a relative comes to be where it is.
std::string position_note(const Attributes& own, const Sprite& sprite, const Sprite& anchor);

inline Colour colour_of(SpriteDot dot, const PaletteEntry* palette) {
    return is_opaque(dot) ? palette[palette_index(dot)] & colour_bits : transparent;
}

/// In the palette that is on show.
Bitmap sprite_picture(const Memories& memories, const Sprite& sprite);

}  // namespace spritescope::next
