#include "core/scene/scene.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace spritescope::scene {

Point clamp_position(Point position) {
    return {std::clamp(position.x, 1 - stage_width, stage_width - 1),
            std::clamp(position.y, 1 - stage_height, stage_height - 1)};
}

std::string to_text(Rgb colour) {
    return fmt::format("#{:02X}{:02X}{:02X}", colour.red, colour.green, colour.blue);
}

}  // namespace spritescope::scene
