// An image has no header. Its size narrows the scheme, and the addresses that its code touches do the rest.
#pragma once

#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope::atari2600 {

struct Detection {
    std::string_view name;            ///< of a scheme, emulated or not; empty if none has this size
    std::string_view guessed_from{};  ///< completes "guessed from …"; empty if there is no real doubt
};

Detection detect_scheme(ByteView image);

/// Whether the bytes strobe WSYNC and write VSYNC, as every program with a picture does.
bool has_kernel_code(ByteView bytes);

}  // namespace spritescope::atari2600
