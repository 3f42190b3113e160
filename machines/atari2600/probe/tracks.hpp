// The TIA has no idea of a sprite's top or bottom. These gather an object's rows into appearances down the screen.
#pragma once

#include "core/video/probe.hpp"
#include "machines/atari2600/probe/object_state.hpp"

namespace spritescope::atari2600 {

/// What an object drew on one line.
struct Sighting {
    ObjectState state;  ///< at its first dot
    bool endless_motion = false;
    std::vector<Write> writes;  ///< of graphics and colour, wherever it had a dot; for the focus sprite only
};

class ObjectTracks {
public:
    bool empty() const { return tracks_.empty(); }

    /// `wrapped` rows are the part that passed the right edge and shows at the left; it is an appearance of its own.
    void add(SpriteRow row, bool wrapped, const Sighting& sighting, bool in_focus);

    /// Hands the appearances and their rows to the probe.
    void publish(Probe& probe, int lines);

private:
    struct Track {
        ObjectState state;  ///< on its first line that is shown, or else its first
        bool wrapped = false;
        bool shown = false;
        bool endless_motion = false;
        int last_position = 0;
        int still_since = 0;  ///< the line on which it came to `last_position`
        Tag last_reset{};
        std::vector<SpriteRow> rows{};
        std::vector<Write> writes{};
        FieldTable lines{"Line by line", {}};

        bool continues_with(int y, const ObjectState& next) const;
        Appearance describe(Probe& probe, std::span<const SpriteRow> own_rows);
    };

    std::vector<Track> tracks_;
};

}  // namespace spritescope::atari2600
