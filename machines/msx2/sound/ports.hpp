// The numbers of the MSX2's `SoundWrite`s.
#pragma once

#include "core/base/bytes.hpp"

namespace spritescope::msx2::sound_port {

/// Plus the register's number, 0-15. Every write counts, since R13 restarts the envelope even with the same value.
inline constexpr u16 psg = 0x000;
/// Bit 7 of the PPI's port C, as 0 or 1.
inline constexpr u16 key_click = 0x010;
/// Plus the low byte of an address in 0x9800-0x9FFF, while the SCC is switched in: waves at 0x00-0x7F, periods, volumes
/// and enables at 0x80-0x8F (again at 0x90-0x9F), the deformation register at 0xE0-0xFF.
inline constexpr u16 scc = 0x100;

}  // namespace spritescope::msx2::sound_port
