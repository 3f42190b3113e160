#include "machines/scenes/built_in.hpp"

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/machine/example_path.hpp"
#include "machines/scenes/files.hpp"

namespace spritescope {
namespace {

constexpr std::string_view scene_extension = ".toml";

/// What follows `scene::built_in_prefix`: a scene goes without its extension.
std::string short_name(const SceneFile& file) {
    const bool is_scene = file.name.ends_with(scene_extension);
    return std::string(file.name.substr(0, file.name.size() - (is_scene ? scene_extension.size() : 0)));
}

}  // namespace

std::vector<ExampleScene> example_scenes() {
    std::vector<ExampleScene> scenes;
    for (const SceneFile& file : scene_files()) {
        if (!file.name.ends_with(scene_extension)) continue;
        std::string_view text = text_of(file.bytes);
        scenes.push_back({"scenes/" + short_name(file), std::string(trim(take_line(text).substr(1)))});
    }
    return scenes;
}

Bytes read_scene_file(const std::string& path) {
    if (!is_example_path(path)) return read_file(path);
    std::vector<std::string> names;
    for (const SceneFile& file : scene_files()) {
        const std::string name = std::string(scene::built_in_prefix) + short_name(file);
        if (name == path) return {file.bytes.begin(), file.bytes.end()};
        if (name.ends_with(".png") == path.ends_with(".png")) names.push_back(name);
    }
    throw InputError(path, "is not built in; use " + join(names));
}

scene::Scene open_scene(const std::string& path) {
    return scene::read_scene(path, read_scene_file);
}

}  // namespace spritescope
