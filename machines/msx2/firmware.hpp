// The ROMs of slots 0 and 3-0.
#pragma once

#include <memory>

#include "core/machine/program.hpp"

namespace spritescope::msx2 {

struct Firmware {
    Bytes main;  ///< 32 KB, then the 16 KB that draw the logo
    Bytes sub;   ///< 16 KB
};

/// C-BIOS, or the user's own from `options.bios`. Throws InputError.
std::shared_ptr<const Firmware> load_firmware(const LoadOptions& options);

}  // namespace spritescope::msx2
