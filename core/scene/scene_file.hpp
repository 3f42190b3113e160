// Scenes as TOML files. docs/compare.md gives the format. Failures throw InputError, naming file, line and key.
#pragma once

#include <string_view>

#include "core/scene/art_file.hpp"

namespace spritescope::scene {

inline constexpr int scene_format = 1;

/// `path` places errors, and art is looked for beside it.
Scene parse_scene(std::string_view text, const std::string& path, const FileReader& read);
Scene read_scene(const std::string& path, const FileReader& read);

/// The text of a file at `path` that holds this scene, with art named as seen from there.
std::string scene_text(const Scene& scene, const std::string& path);
/// Refuses to replace the scene's own art.
void write_scene(const Scene& scene, const std::string& path);

/// The art and palette files that the scene uses, each once.
std::vector<std::string> art_files(const Scene& scene);

}  // namespace spritescope::scene
