// A machine-neutral sprite scene: a plain value, cheap to copy and free to edit.
#pragma once

#include <memory>
#include <optional>

#include "core/formats/png.hpp"
#include "core/video/frame.hpp"

namespace spritescope::scene {

inline constexpr int stage_width = 256;
inline constexpr int stage_height = 192;
inline constexpr int max_sprites = 1024;
/// Velocities are whole numbers of these parts of a pixel, so that all motion repeats soon.
inline constexpr int steps_per_pixel = 4;
inline constexpr int max_speed = 32;

/// Where a sprite's art comes from.
struct ArtSource {
    std::string image;           ///< a PNG or .spr file, from the working folder; or "example:scenes/NAME.png"
    std::optional<Rect> crop{};  ///< the part of a PNG to use
    int pattern = 0;             ///< which pattern of a .spr file
    int bits = 0;                ///< of a .spr file's pixels, 4 or 8; 0 to go by the file's size
    std::string palette{};       ///< a .spr file's .nxp file
    friend bool operator==(const ArtSource&, const ArtSource&) = default;
};

/// Stage pixels a frame, up to `max_speed` either way.
struct Velocity {
    double x = 0;
    double y = 0;
    friend bool operator==(const Velocity&, const Velocity&) = default;
};

struct Sprite {
    ArtSource source;
    std::shared_ptr<const Image> art;  ///< never null, and no larger than the stage
    Point position;                    ///< of the top left corner, in the scene's first frame; see `clamp_position`
    Velocity velocity{};
    friend bool operator==(const Sprite&, const Sprite&) = default;
};

struct Scene {
    std::string path;  ///< as the user gave it
    Rgb background{};
    bool flicker = false;
    std::vector<Sprite> sprites{};  ///< earlier ones are in front
    friend bool operator==(const Scene&, const Scene&) = default;
};

/// The nearest position that a sprite may have: less than one stage from the origin, either way.
Point clamp_position(Point position);

/// "#RRGGBB"
std::string to_text(Rgb colour);

}  // namespace spritescope::scene
