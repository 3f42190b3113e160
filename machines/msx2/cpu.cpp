// The Z80's code for this bus, on its own because it is slow to compile.
#include "core/cpu/z80/z80.hpp"
#include "machines/msx2/board.hpp"

namespace spritescope::msx2 {

/// Stops at `until` or when INT falls, and sooner if the program moves that time.
void Board::run_cpu(Clock until) {
    interrupt_time_ = vdp_.interrupt_time();
    deadline_ = interrupt_time_ > state_.clock ? std::min(until, interrupt_time_) : until;
    state_.clock = z80::run(state_.cpu, *this, state_.clock);
}

}  // namespace spritescope::msx2
