// What a chip tells a probe about its sprites, as it draws them. core/debug derives states, pairs and sentences.
#pragma once

#include <string_view>

#include "core/video/field.hpp"

namespace spritescope {

/// Reason codes that are not particular to one chip. A chip adds its own; all are stable, as scripts depend on them.
namespace reason {
inline constexpr std::string_view line_limit = "line-limit";
inline constexpr std::string_view sprites_off = "sprites-off";
inline constexpr std::string_view display_off = "display-off";
// core/debug finds these four by itself.
inline constexpr std::string_view off_screen = "off-screen";
inline constexpr std::string_view blank_pattern = "blank-pattern";
inline constexpr std::string_view covered = "covered";
inline constexpr std::string_view same_colour = "same-colour";
}  // namespace reason

/// Completes "Sprite 8 is hidden on lines 40-55: WHY. REMEDY." or "They raise no flag: WHY."
struct Cause {
    std::string_view code;  ///< static storage
    std::string why;        ///< names the value: "its colour is 0, which is transparent while TP is clear"
    std::string remedy;     ///< the way out, as a sentence without its full stop: "Give it a colour from 1 to 15"
};

/// From `Probe::cause`.
using CauseId = u16;
inline constexpr CauseId no_cause = 0;

/// One sprite pixel.
struct Dot {
    Colour colour = transparent;  ///< what it would look like alone; `transparent` where the pattern has no dot
    CauseId hidden = no_cause;    ///< why the chip left it out, other than being covered or off the picture
    CauseId inert = no_cause;     ///< why it cannot raise the collision flag
};

/// One showing of a sprite. A sprite that is reused down the screen has several; every sprite has at least one.
struct Appearance {
    ObjectId sprite = no_object;
    ObjectId parent = no_object;  ///< its anchor, or the sprite whose colours it joins
    Rect box;                     ///< where it is shown; what wraps round to the top or left has negative coordinates
    bool in_use = true;           ///< false for a slot that the program has switched off; summaries fold those away
    std::vector<Field> fields;
    std::vector<CauseId> causes;  ///< why all or part of it has no rows
    std::vector<CauseId> hints;   ///< suspicious set-ups: reasons if it is not wholly shown, otherwise remarks
    Bitmap picture;               ///< needed only where there are no rows to make a thumbnail from

    // Filled only for `Probe::focus_sprite`.
    std::vector<Write> writes;
    std::vector<FieldTable> details;
    std::vector<std::string> notes;  ///< sentences: "RESP0 at cycle 31 gives 30, HMOVE with $D0 adds 3: x = 33."
};

/// One line of an appearance, reported even if blank, dropped or unseen. An object's rows on a line do not overlap.
struct SpriteRow {
    ObjectId object = no_object;  ///< a layer may have rows too, if it collides
    int appearance = -1;          ///< index into `Probe::appearances`; -1 for dots that only collide
    Point start;                  ///< of `dots[0]`
    std::vector<Dot> dots;
    Clock clock = 0;                   ///< when the chip dealt with `dots[0]`, which may be a line before it is shown
    int clocks_per_dot = 0;            ///< how much later it dealt with each next dot
    int cost = 0;                      ///< what it needs, in `ChipInfo::load_unit`
    bool dropped = false;              ///< lost all or part of this line to the limit
    ObjectId blend_group = no_object;  ///< rows of one group mix their colours instead of covering each other
};

/// What a line's sprites ask for, dropped ones included.
struct LineLoad {
    int y = 0;
    int needed = 0;
    int limit = 0;
};

/// A sprite or layer that has an opaque pixel at `Probe::focus_pixel`.
struct Contribution {
    ObjectId object = no_object;
    Colour colour = 0;  ///< for the winner: the colour in the frame, after any mixing
    std::vector<Write> writes;
    std::vector<std::string> notes;
};

}  // namespace spritescope
