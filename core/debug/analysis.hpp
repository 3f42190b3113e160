// What became of a frame's sprites, worked out from a probe's record.
#pragma once

#include "core/video/probe.hpp"
#include "core/video/video_chip.hpp"

namespace spritescope {

enum class SpriteState { shown, partial, hidden };
std::string_view name_of(SpriteState state);

/// One cause of a sprite not being wholly shown.
struct Finding {
    std::string_view code;
    std::string sentence;
};

/// The verdict on `Probe::appearances` of the same index.
struct SpriteResult {
    SpriteState state = SpriteState::shown;
    std::vector<Finding> findings;
    std::vector<std::string> remarks;  ///< worth knowing, though nothing is lost
    std::vector<int> rows;             ///< indices into `Probe::rows`
    Clock clock = 0;                   ///< when the chip first dealt with it
    bool lost_to_limit = false;

    /// The findings' codes, each once.
    std::vector<std::string_view> reasons() const;
};

struct LineEntry {
    ObjectId sprite = no_object;
    int appearance = -1;
    int cost = 0;
    bool dropped = false;
    bool blank = false;  ///< the chip drew no dot of it on this line
};

struct LineResult {
    LineLoad load;
    std::vector<LineEntry> entries;  ///< by sprite number

    bool overloaded() const;
    std::vector<ObjectId> dropped() const;
    /// Sprites that use up part of the limit and show nothing.
    std::vector<ObjectId> wasted() const;
};

/// All that two objects overlapped in a frame. Where some of it raises the flag, the figures are of that part.
struct Collision {
    ObjectId a = no_object;  ///< the lower number
    ObjectId b = no_object;
    Point first;  ///< in beam order
    Rect box;
    int pixels = 0;
    Clock clock = 0;  ///< when the chip met the first pixel
    bool latched = false;
    bool visible = true;      ///< whether any of those pixels is on show for both
    std::string_view reason;  ///< why it is not latched, or else why it is not visible
    std::string sentence;
};

struct Analysis {
    const ChipInfo* chip = nullptr;
    Frame frame;
    Clock first_clock = 0;  ///< how far the previous frame's last instruction reached into this one
    Probe probe;            ///< with events in order of time, and appearances by sprite and then down the screen
    std::vector<SpriteResult> sprites;
    std::vector<LineResult> lines;  ///< those with a sprite on them, by y
    std::vector<Collision> collisions;

    const std::string& name(ObjectId object) const { return chip->objects[object].name; }
    const LineResult* line(int y) const;
    /// `no_object` outside the picture.
    ObjectId winner(Point pixel) const;
    /// An appearance's own pixels in its box, lost ones too.
    Bitmap picture(int appearance) const;
    /// An appearance and those that name it as parent, drawn as one figure. `box` receives its place.
    Bitmap group_picture(int appearance, Rect& box) const;
    /// The appearance of its parent that goes with this one, or -1.
    int parent_of(int appearance) const;
};

Analysis analyse(const ChipInfo& chip, Frame frame, Probe probe);

/// "Line 80 needs 9 sprites and has room for 8: sprite 8 is dropped."
std::string describe_load(const Analysis& analysis, const LineResult& line);

/// "Sprite 8 is hidden at (176, 80), 16 x 16."
std::string describe_sprite(const Analysis& analysis, int appearance);

/// `no_object` if the chip has none of that name, in any letter case.
ObjectId find_object(const ChipInfo& chip, std::string_view name);

}  // namespace spritescope
