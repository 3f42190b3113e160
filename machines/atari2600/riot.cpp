#include "machines/atari2600/riot.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr int timer_address_bit = 2;  // otherwise a port
constexpr int start_address_bit = 4;  // otherwise a write sets the edge detector
constexpr u8 timer_flag = 0x80;
constexpr u8 pa7_flag = 0x40;
constexpr u8 pa7_rising = 0x01;

/// The register among SWCHA to TIMINT that a mirror reads.
u16 riot_register(u16 address) {
    return bit(address, timer_address_bit) ? Riot::intim + (address & 1) : Riot::swcha + (address & 3);
}

}  // namespace

void RiotTimer::start(u8 count, int interval, i64 cycle) {
    const bool flag_stays = wraps(cycle);
    interval_ = interval;
    first_step_ = cycle + 1;
    expiry_ = flag_stays ? cycle - (0xFF - count) : first_step_ + count * interval_;
}

void RiotTimer::acknowledge(i64 cycle) {
    if (!flag(cycle) || wraps(cycle)) return;
    const i64 next_step = cycle + interval_ - (cycle - first_step_) % interval_;
    expiry_ = next_step + value(cycle) * interval_;
}

u8 Riot::peek(u16 address, i64 cycle) const {
    switch (riot_register(address)) {
    case swcha: return port_a();
    case swacnt: return direction_a_;
    case swchb: return (output_b_ & direction_b_) | (pins_b_ & ~direction_b_);
    case swbcnt: return direction_b_;
    case intim: return timer_.value(cycle);
    default: return (timer_.flag(cycle) ? timer_flag : 0) | (pa7_ & pa7_flag);
    }
}

u8 Riot::read(u16 address, i64 cycle) {
    const u8 value = peek(address, cycle);
    if (riot_register(address) == intim) timer_.acknowledge(cycle);
    if (riot_register(address) == timint) pa7_ &= ~pa7_flag;
    return value;
}

void Riot::write(u16 address, u8 value, i64 cycle) {
    constexpr std::array intervals{1, 8, 64, 1024};
    const u8 before = port_a();
    switch (riot_register(address)) {
    case swcha: output_a_ = value; break;
    case swacnt: direction_a_ = value; break;
    case swchb: output_b_ = value; break;
    case swbcnt: direction_b_ = value; break;
    default:
        if (bit(address, start_address_bit)) {
            timer_.start(value, intervals[address & 3], cycle);
        } else {
            pa7_ = (pa7_ & pa7_flag) | (address & pa7_rising);
        }
    }
    drove_controllers_ |= direction_a_ != 0;
    watch_pa7(before);
}

void Riot::set_pins(Port port, u8 levels) {
    const u8 before = port_a();
    (port == Port::a ? pins_a_ : pins_b_) = levels;
    watch_pa7(before);
}

void Riot::watch_pa7(u8 before) {
    const bool level = bit(port_a(), 7);
    if (level != bit(before, 7) && level == ((pa7_ & pa7_rising) != 0)) pa7_ |= pa7_flag;
}

}  // namespace spritescope::atari2600
