#include "machines/msx2/clock_chip.hpp"

#include "machines/msx2/v9938/timing.hpp"

namespace spritescope::msx2 {

u8 ClockChip::read() const {
    constexpr u8 unconnected = 0xF0;
    if (selected_ > mode_register) return 0xFF;
    return unconnected | (selected_ == mode_register ? mode_ : blocks_[block()][selected_]);
}

void ClockChip::write(u8 value) {
    if (selected_ == mode_register) mode_ = bits(value, 3, 0);
    if (selected_ >= mode_register) return;
    // The time and the alarm have only the bits that their digits need; the other two blocks are RAM.
    constexpr std::array<std::array<u8, mode_register>, 2> digit_bits{
        {{15, 7, 15, 7, 15, 3, 7, 15, 3, 15, 1, 15, 15}, {0, 0, 15, 7, 15, 3, 7, 15, 3, 0, 1, 3, 0}}};
    blocks_[block()][selected_] = value & (block() < digit_bits.size() ? digit_bits[block()][selected_] : 15);
}

void ClockChip::pass(Clock ticks) {
    if (!bit(mode_, 3)) return;
    ticks_ += ticks;
    if (ticks_ < ticks_per_second) return;
    ticks_ -= static_cast<Clock>(ticks_per_second);

    u8* digits = blocks_[0].data();
    for (const int limit : {60, 60, 24}) {
        const int next = (digits[1] * 10 + digits[0] + 1) % limit;
        *digits++ = next % 10;
        *digits++ = next / 10;
        if (next != 0) return;
    }
}

}  // namespace spritescope::msx2
