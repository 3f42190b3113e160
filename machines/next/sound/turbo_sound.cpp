#include "machines/next/sound/turbo_sound.hpp"

namespace spritescope::next {

void TurboSound::write(int chip, unsigned number, u8 value) {
    if (!held_in_reset_) chips_[chip].ay.write(number, value);
}

void TurboSound::select(int chip, u8 value) {
    selected_ = chip;
    chips_[chip].left = bit(value, 6);
    chips_[chip].right = bit(value, 5);
}

void TurboSound::set_peripheral_2(u8 value) {
    held_in_reset_ = bits(value, 1, 0) == 3;
    if (held_in_reset_) selected_ = 0;
    for (Chip& chip : chips_) {
        chip.ay.set_type(bit(value, 0) ? sound::Ay::Type::ay8910 : sound::Ay::Type::ym2149);
        if (!held_in_reset_) continue;
        chip.ay.reset();
        chip.left = chip.right = true;
    }
}

void TurboSound::set_peripheral_3(u8 value) {
    acb_stereo_ = bit(value, 5);
    all_chips_ = bit(value, 1);
}

void TurboSound::set_peripheral_4(u8 value) {
    for (int chip = 0; chip < chip_count; ++chip) chips_[chip].mono = bit(value, 5 + chip);
}

int TurboSound::quiet_clocks() const {
    return std::min({chips_[0].ay.quiet_clocks(), chips_[1].ay.quiet_clocks(), chips_[2].ay.quiet_clocks()});
}

void TurboSound::advance(int clocks) {
    for (Chip& chip : chips_) chip.ay.advance(clocks);
}

/// The middle channel goes to both sides at full strength.
sound::Stereo TurboSound::pan(const Chip& chip) const {
    const float a = chip.ay.level(0);
    const float b = chip.ay.level(1);
    const float c = chip.ay.level(2);
    const sound::Stereo sides =
        chip.mono ? sound::Stereo{a + b + c, a + b + c} : sound::Stereo{a + (acb_stereo_ ? c : b), b + c};
    return {chip.left ? sides.left : 0, chip.right ? sides.right : 0};
}

sound::Stereo TurboSound::level() const {
    sound::Stereo sum;
    for (int chip = 0; chip < chip_count; ++chip) {
        if (!all_chips_ && chip != selected_) continue;
        const sound::Stereo sides = pan(chips_[chip]);
        sum.left += sides.left;
        sum.right += sides.right;
    }
    return sum;
}

}  // namespace spritescope::next
