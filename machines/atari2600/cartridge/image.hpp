// From a file's bytes to a cartridge's: undoes what dasm adds or leaves out.
#pragma once

#include <string>

#include "core/base/bytes.hpp"

namespace spritescope::atari2600 {

struct Image {
    Bytes bytes;
    std::string note{};  ///< what was done to them, if anything
};

Image unwrap_image(ByteView file);

/// Whether any bank's reset vector points into the cartridge.
bool has_reset_vector(ByteView image);

/// Whether every bank has $0000 or $FFFF in its place, as a file has that was cut off in its filler.
bool ends_in_filler(ByteView image);

}  // namespace spritescope::atari2600
