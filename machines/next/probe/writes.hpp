// Bytes of the video memories with their tags, named for an explanation.
#pragma once

#include "machines/next/memories.hpp"

namespace spritescope::next {

Write register_write(const RegisterFile& registers, int index);
Write palette_write(const Memories& memories, int entry);
Write pattern_write(const Memories& memories, const Sprite& sprite, int pixel);
/// The attribute bytes that count for a sprite: its own, then its anchor's.
std::vector<Write> attribute_writes(const Memories& memories, int number, const Sprite& sprite);

std::string palette_title(int palette);

}  // namespace spritescope::next
