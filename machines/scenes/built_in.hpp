// The scenes of roms-free-tests/scenes/, built in, and the way to open any scene.
#pragma once

#include "core/scene/scene_file.hpp"

namespace spritescope {

struct ExampleScene {
    std::string name;   ///< "scenes/NAME"; `example:` before it makes it a scene's path
    std::string about;  ///< what it teaches: the first line of its file
};

std::vector<ExampleScene> example_scenes();

/// A `scene::FileReader` for files and for the built-in scenes and art. Throws InputError.
Bytes read_scene_file(const std::string& path);

/// Opens a scene file or "example:scenes/NAME". Throws InputError.
scene::Scene open_scene(const std::string& path);

}  // namespace spritescope
