// A scene compiled for one machine: the program, what it lost, and what it costs.
#pragma once

#include <string_view>

#include "core/machine/program.hpp"
#include "core/scene/motion.hpp"

namespace spritescope::scene {

/// The kinds of loss. Scripts depend on them; docs/compare.md says what each means.
namespace loss {
inline constexpr std::string_view alpha = "alpha";
inline constexpr std::string_view clipped = "clipped";
inline constexpr std::string_view colours = "colours";
inline constexpr std::string_view dropped_lines = "dropped-lines";
inline constexpr std::string_view flicker = "flicker";
inline constexpr std::string_view motion = "motion";
inline constexpr std::string_view out_of_sprites = "out-of-sprites";
inline constexpr std::string_view palette = "palette";
inline constexpr std::string_view pattern_memory = "pattern-memory";
inline constexpr std::string_view position = "position";
inline constexpr std::string_view priority = "priority";
inline constexpr std::string_view resolution = "resolution";
}  // namespace loss

/// One way in which a sprite differs from the scene, in any frame. A sprite has at most one of each kind.
struct Loss {
    int sprite = 0;  ///< index into `Scene::sprites`
    std::string_view kind;
    std::string detail;  ///< what differs, and why
};

/// What became of one of the scene's sprites.
struct Outcome {
    std::string technique;              ///< "2 x 2 sprites, 4-bit"; empty if it is never shown
    std::vector<std::string> hardware;  ///< the report's names for the sprites that draw it in the first frame
    double share = 0;                   ///< of the frames, in which all of its lines show
    double partial_share = 0;           ///< in which only some do
};

/// So much of something that the machine has a fixed amount of.
struct Usage {
    int used = 0;
    int limit = 0;  ///< 0 where there is no fixed amount
};

struct Cost {
    Usage sprites;         ///< hardware sprites in use, in the fullest frame
    Usage pattern_bytes;   ///< of graphics
    Usage worst_line;      ///< what the fullest line of any frame asks for, in `line_unit`
    int worst_line_y = 0;  ///< on the stage
    std::string line_unit;
    std::string collisions;  ///< what the hardware could tell the program, as a sentence
};

struct Build {
    Program program;  ///< named as `compare` writes it: "msx2.rom"
    /// The frame, from power-on, that shows the scene's frame 0. Each later frame shows the next.
    FrameNumber first_frame = 1;
    int cycle = 1;  ///< frames after which the program repeats itself
    StageMap map;
    std::vector<Loss> losses;        ///< by sprite
    std::vector<Outcome> outcomes;   ///< one for each of the scene's sprites
    std::vector<std::string> notes;  ///< differences that belong to no sprite, such as the background's colour
    Cost cost;
};

}  // namespace spritescope::scene
