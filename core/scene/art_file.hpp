// Sprite art from PNG files and from Next .spr files.
#pragma once

#include <functional>

#include "core/scene/scene.hpp"

namespace spritescope::scene {

/// Gives a file's bytes, or throws InputError. Lets a scene use files that are built in.
using FileReader = std::function<Bytes(const std::string& path)>;

/// What the names of built-in scenes and of their art begin with.
inline constexpr std::string_view built_in_prefix = "example:scenes/";

/// These files have no header, so only the name tells.
bool is_spr_file(const std::string& path);

/// Sprites with the same source get the same image, which is how the compilers know to share patterns.
class ArtLoader {
public:
    explicit ArtLoader(FileReader read) : read_(std::move(read)) {}

    /// Throws InputError, naming the art's file.
    std::shared_ptr<const Image> load(const ArtSource& source);

private:
    Image decode(const ArtSource& source);

    FileReader read_;
    std::vector<std::pair<ArtSource, std::shared_ptr<const Image>>> loaded_;
    // A sheet can take 64 MB, so only the latest is kept.
    std::string sheet_path_;
    Image sheet_;
};

}  // namespace spritescope::scene
