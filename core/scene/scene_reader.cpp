#include <fmt/core.h>

#include <cmath>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/formats/toml_table.hpp"
#include "core/scene/scene_file.hpp"

namespace spritescope::scene {
namespace {

Rgb read_background(const TomlTable& table) {
    const std::string text = table.text("background").value_or("#000000");
    const auto value = text.size() == 7 && text[0] == '#' ? parse_digits(text.substr(1), 16) : std::nullopt;
    if (!value) table.fail("background", fmt::format("must be a colour such as \"#102040\", not {}", quote(text)));
    return {static_cast<u8>(*value >> 16), static_cast<u8>(*value >> 8), static_cast<u8>(*value)};
}

Velocity read_velocity(const TomlTable& table) {
    const std::vector<double> parts = table.numbers("velocity", -max_speed, max_speed).value_or(std::vector{0.0, 0.0});
    if (parts.size() != 2) table.fail("velocity", "must be two numbers, such as [1, 0]");
    for (const double part : parts) {
        if (std::fmod(part * steps_per_pixel, 1) == 0) continue;
        table.fail("velocity", fmt::format("must hold multiples of {}", 1.0 / steps_per_pixel));
    }
    return {parts[0], parts[1]};
}

std::string read_art_path(const TomlTable& table, std::string_view key, const std::string& scene_path) {
    if (!table.has(key)) return {};
    const std::string path = *table.text(key);
    if (path.empty()) table.fail(key, "must name a file");
    return path.starts_with(built_in_prefix) ? path : path_beside(scene_path, path);
}

ArtSource read_art_source(const TomlTable& table, const std::string& scene_path) {
    constexpr int last_pattern = 65535;
    ArtSource source{.image = read_art_path(table, "image", scene_path),
                     .pattern = static_cast<int>(table.integer("pattern", 0, last_pattern).value_or(0)),
                     .bits = static_cast<int>(table.integer("bits", 4, 8).value_or(0)),
                     .palette = read_art_path(table, "palette", scene_path)};
    if (source.bits % 4 != 0) table.fail("bits", "must be 4 or 8");
    for (const std::string_view key : {"pattern", "bits", "palette"}) {
        if (table.has(key) && !is_spr_file(source.image)) table.fail(key, "applies only to .spr files");
    }
    if (const auto crop = table.integers("crop", 0, max_image_side)) {
        if (is_spr_file(source.image)) table.fail("crop", "applies only to PNG files; use 'pattern'");
        if (crop->size() != 4) table.fail("crop", "must be four numbers: [x, y, width, height]");
        const std::vector<int> parts(crop->begin(), crop->end());
        source.crop = Rect{parts[0], parts[1], parts[2], parts[3]};
    }
    return source;
}

Sprite read_sprite(const TomlTable& table, const std::string& scene_path, ArtLoader& loader) {
    table.allow_only({"image", "x", "y", "velocity", "crop", "pattern", "bits", "palette"});
    for (const std::string_view key : {"image", "x", "y"}) table.require(key);
    Sprite sprite{.source = read_art_source(table, scene_path),
                  .position = {static_cast<int>(*table.integer("x", 1 - stage_width, stage_width - 1)),
                               static_cast<int>(*table.integer("y", 1 - stage_height, stage_height - 1))},
                  .velocity = read_velocity(table)};
    try {
        sprite.art = loader.load(sprite.source);
    } catch (const InputError& error) {
        const std::string& palette = sprite.source.palette;
        const bool is_palette = !palette.empty() && std::string_view(error.what()).starts_with(palette + ":");
        table.fail(is_palette ? "palette" : "image", fmt::format("cannot be used: {}", error.what()));
    }
    return sprite;
}

}  // namespace

Scene parse_scene(std::string_view text, const std::string& path, const FileReader& read) {
    const TomlTable table = TomlTable::parse(text, path);
    table.format(scene_format);
    table.allow_only({"format", "background", "flicker", "sprite"});
    Scene scene{path, read_background(table), table.flag("flicker").value_or(false)};

    const std::vector<TomlTable> entries = table.tables("sprite");
    if (entries.size() > max_sprites) {
        throw InputError(path, entries[max_sprites].line(),
                         fmt::format("'sprite' is given {} times, and the limit is {}", entries.size(), max_sprites));
    }
    ArtLoader loader(read);
    for (const TomlTable& entry : entries) scene.sprites.push_back(read_sprite(entry, path, loader));
    return scene;
}

Scene read_scene(const std::string& path, const FileReader& read) {
    const Bytes bytes = read(path);
    if (!bytes.empty() && !looks_like_text(bytes)) throw InputError(path, "is not text, and a scene is a TOML file");
    return parse_scene(decode_text(bytes), path, read);
}

}  // namespace spritescope::scene
