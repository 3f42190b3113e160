// The cartridge: the player, each different clip once, and a record for each frame that lists its clips.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "core/machine/program.hpp"
#include "machines/atari2600/scene/timetable.hpp"

namespace spritescope::atari2600 {

class Film {
public:
    /// False if the largest cartridge is full. After its last frame, the film goes back to its first.
    bool add_frame(const Timetable& timetable);

    /// A plain 4K cartridge if that is enough, and otherwise the smallest 3F one.
    Program program(u8 background) const;

private:
    struct Place {
        u8 bank = 0;
        u16 address = 0;
    };

    std::optional<Place> store(ByteView bytes);
    void link(Place record, Place next);

    Bytes home_;                   ///< below the player, in the bank that is always mapped
    std::vector<Bytes> banks_{1};  ///< those that are switched
    std::unordered_map<std::string, Place> clips_;
    std::optional<Place> first_record_;
    Place last_record_;
};

}  // namespace spritescope::atari2600
