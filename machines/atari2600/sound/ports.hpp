// The numbers of the Atari 2600's `SoundWrite`s: the TIA's own addresses, with the value as written.
#pragma once

#include "core/base/bytes.hpp"

namespace spritescope::atari2600::sound_port {

inline constexpr u16 audc0 = 0x15;
inline constexpr u16 audc1 = 0x16;
inline constexpr u16 audf0 = 0x17;
inline constexpr u16 audf1 = 0x18;
inline constexpr u16 audv0 = 0x19;
inline constexpr u16 audv1 = 0x1A;

}  // namespace spritescope::atari2600::sound_port
