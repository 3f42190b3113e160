// The TIA's own reason codes. Scripts depend on them.
#pragma once

#include <string_view>

namespace spritescope::atari2600::cause {

// Why dots are not shown.
inline constexpr std::string_view vblank = "vblank";
inline constexpr std::string_view hblank = "hblank";
inline constexpr std::string_view hmove_blank = "hmove-blank";

// Why an object has no dots.
inline constexpr std::string_view grp_zero = "grp-zero";
inline constexpr std::string_view not_enabled = "not-enabled";
inline constexpr std::string_view vdel_waiting = "vdel-waiting";
inline constexpr std::string_view resmp_locked = "resmp-locked";
inline constexpr std::string_view reset_skips_copy = "reset-skips-copy";
inline constexpr std::string_view missed_beam = "missed-beam";

// A hint.
inline constexpr std::string_view endless_motion = "endless-motion";

}  // namespace spritescope::atari2600::cause
