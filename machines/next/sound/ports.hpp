// The numbers of the Next's `SoundWrite`s.
#pragma once

#include "core/base/bytes.hpp"

namespace spritescope::next::sound_port {

/// Plus 16 x chip (0-2; 0 is the one selected at reset, by $FF) plus the register's number. Every write counts, since
/// R13 restarts the envelope even with the same value.
inline constexpr u16 ay = 0x00;
/// Plus the chip: the byte on port $FFFD that selected it, whose bits 6 and 5 enable its left and right outputs.
inline constexpr u16 ay_select = 0x30;
/// The byte on port $FE: EAR is bit 4 and MIC bit 3.
inline constexpr u16 beeper = 0x34;
/// Plus 0-3 for the DACs A, B (left), C and D (right), which rest at $80. A port that feeds two logs two writes.
inline constexpr u16 dac = 0x38;
/// Next registers, as written.
inline constexpr u16 peripheral_2 = 0x40;  ///< $06: YM or AY, or held in reset
inline constexpr u16 peripheral_3 = 0x41;  ///< $08: ABC or ACB stereo, DACs on, TurboSound on
inline constexpr u16 peripheral_4 = 0x42;  ///< $09: mono for each AY

}  // namespace spritescope::next::sound_port
