// The files of roms-free-tests/scenes/, as the build embeds them.
#pragma once

#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

struct SceneFile {
    std::string_view name;
    ByteView bytes;
};

std::span<const SceneFile> scene_files();

}  // namespace spritescope
