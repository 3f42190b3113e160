#include <fmt/core.h>

#include <filesystem>
#include <set>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/scene/scene_file.hpp"

namespace spritescope::scene {
namespace {

std::string toml_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const bool is_control = static_cast<u8>(c) < ' ' || c == '\x7F';
        if (c == '"' || c == '\\') quoted += '\\';
        quoted += is_control ? fmt::format("\\u{:04X}", static_cast<int>(c)) : std::string(1, c);
    }
    return quoted + '"';
}

std::string art_path_from(const std::string& scene_path, const std::string& art_path) {
    if (art_path.starts_with(built_in_prefix)) return toml_string(art_path);
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::absolute(scene_path, error).parent_path();
    const std::filesystem::path relative =
        std::filesystem::relative(std::filesystem::absolute(art_path, error), folder, error);
    return toml_string(relative.empty() ? art_path : relative.string());
}

std::string sprite_text(const Sprite& sprite, const std::string& path) {
    const ArtSource& source = sprite.source;
    std::string text = fmt::format("\n[[sprite]]\nimage = {}\n", art_path_from(path, source.image));
    if (const auto& crop = source.crop) {
        text += fmt::format("crop = [{}, {}, {}, {}]\n", crop->x, crop->y, crop->width, crop->height);
    }
    if (source.pattern != 0) text += fmt::format("pattern = {}\n", source.pattern);
    if (source.bits != 0) text += fmt::format("bits = {}\n", source.bits);
    if (!source.palette.empty()) text += fmt::format("palette = {}\n", art_path_from(path, source.palette));
    text += fmt::format("x = {}\ny = {}\n", sprite.position.x, sprite.position.y);
    if (sprite.velocity != Velocity{})
        text += fmt::format("velocity = [{}, {}]\n", sprite.velocity.x, sprite.velocity.y);
    return text;
}

}  // namespace

std::string scene_text(const Scene& scene, const std::string& path) {
    std::string text = fmt::format("format = {}\nbackground = \"{}\"\n", scene_format, to_text(scene.background));
    if (scene.flicker) text += "flicker = true\n";
    for (const Sprite& sprite : scene.sprites) text += sprite_text(sprite, path);
    return text;
}

void write_scene(const Scene& scene, const std::string& path) {
    for (const std::string& file : art_files(scene)) {
        if (same_file(file, path)) throw InputError(path, "is the scene's own art, and would be overwritten");
    }
    write_file(path, scene_text(scene, path));
}

std::vector<std::string> art_files(const Scene& scene) {
    std::set<std::string> files;
    for (const Sprite& sprite : scene.sprites) files.insert({sprite.source.image, sprite.source.palette});
    files.erase("");
    return {files.begin(), files.end()};
}

}  // namespace spritescope::scene
