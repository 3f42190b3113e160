// The Zilog Z80 (NMOS), and the ZX Spectrum Next's Z80N.
#pragma once

#include "core/cpu/z80/bus.hpp"
#include "core/cpu/z80/registers.hpp"

namespace spritescope::z80 {

/// Runs whole instructions from `clock` until `bus.deadline()`, takes interrupts, and returns the time reached.
/// `registers` are stale until it returns. Where a run is cut into shorter ones makes no difference to the result.
/// Each bus type costs seconds of compile time, so call this from one source file.
template <Bus B>
Clock run(Registers& registers, B& bus, Clock clock);

}  // namespace spritescope::z80
