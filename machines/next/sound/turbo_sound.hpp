// The Next's three AY chips, and how their nine channels reach the left and the right.
#pragma once

#include "core/sound/ay.hpp"
#include "core/sound/resampler.hpp"

namespace spritescope::next {

class TurboSound {
public:
    static constexpr int chip_count = 3;

    void write(int chip, unsigned number, u8 value);
    /// `value` is the byte on port $FFFD.
    void select(int chip, u8 value);
    /// Next registers $06, $08 and $09.
    void set_peripheral_2(u8 value);
    void set_peripheral_3(u8 value);
    void set_peripheral_4(u8 value);

    /// In 28 MHz clocks.
    int quiet_clocks() const;
    void advance(int clocks);
    /// A channel at its loudest counts 1.
    sound::Stereo level() const;

private:
    struct Chip {
        sound::Ay ay{16};  // 1.75 MHz
        bool left = true;
        bool right = true;
        bool mono = false;
    };

    sound::Stereo pan(const Chip& chip) const;

    std::array<Chip, chip_count> chips_{};
    int selected_ = 0;
    bool held_in_reset_ = false;
    bool acb_stereo_ = false;
    bool all_chips_ = true;  ///< otherwise only the selected one is heard
};

}  // namespace spritescope::next
