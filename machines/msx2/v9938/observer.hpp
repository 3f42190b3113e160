// What the V9938 tells a debugger while it works. An observer can change the picture, but not the chip.
#pragma once

#include "core/video/frame.hpp"
#include "core/video/write.hpp"

namespace spritescope::msx2 {

struct Inks;
struct SpriteLine;

/// `Location::memory` for this chip. VRAM is addressed as the CPU sees it in the mode of the moment.
namespace memory {
enum : MemoryId { vram, registers, status, palette };
}

class Observer {
public:
    virtual ~Observer() = default;

    /// Comes before the write takes effect.
    virtual void writing(Location location, u8 value, Tag tag) = 0;
    virtual void reading(Location location, u8 value, Tag tag) = 0;

    virtual void command_started(Tag tag) = 0;
    virtual void command_ended(Clock clock) = 0;

    /// The chip has chosen the sprites for line `y`, or would have if they were on. `line` has the dropped ones too.
    virtual void sprites_examined(int y, Clock clock, const SpriteLine& line) = 0;
    /// `row` holds line `y` without sprites, and only its columns from `first_column` on will be kept.
    /// Returns the sprites to paint over it.
    virtual const SpriteLine& background_drawn(int y, Colour* row, int first_column, const Inks& inks,
                                               const SpriteLine& line) = 0;
    /// The last line has been examined, and the program has had no frame interrupt yet.
    virtual void display_ended() = 0;
};

}  // namespace spritescope::msx2
