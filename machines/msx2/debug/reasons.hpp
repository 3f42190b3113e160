// Why a V9938 sprite is missing or raises no flag. The codes are stable: scripts depend on them.
#pragma once

#include "core/video/probe.hpp"
#include "machines/msx2/v9938/sprite_table.hpp"

namespace spritescope::reason {
inline constexpr std::string_view end_marker = "end-marker";
inline constexpr std::string_view colour_0 = "colour-0";
inline constexpr std::string_view orphan_cc = "orphan-cc";
inline constexpr std::string_view early_clock = "early-clock";
inline constexpr std::string_view masked_table = "masked-table";
inline constexpr std::string_view no_sprite_mode = "no-sprite-mode";
inline constexpr std::string_view changed_mid_frame = "changed-mid-frame";
// These two only keep a sprite from colliding.
inline constexpr std::string_view cc_bit = "cc-bit";
inline constexpr std::string_view ic_bit = "ic-bit";
}  // namespace spritescope::reason

namespace spritescope::msx2::cause {

/// Each of the chip-wide settings that stand in the way of all sprites.
std::vector<CauseId> switches(Probe& probe, const Setup& setup);
CauseId end_marker(Probe& probe, const SpriteTable& table, int sprite, int marker);
/// `no_cause` if R#5's low bits leave this sprite's bytes where they should be.
CauseId masked_table(Probe& probe, const Setup& setup, int sprite);
CauseId parked(Probe& probe, const SpriteTable& table, int sprite, int top);
CauseId blank_pattern(Probe& probe, const SpriteTable& table, int sprite);
CauseId changed_mid_frame(Probe& probe);

CauseId line_limit(Probe& probe, bool mode_2);
CauseId colour_0(Probe& probe);
CauseId orphan_cc(Probe& probe);
CauseId early_clock(Probe& probe, const Slice& slice);
CauseId in_border(Probe& probe);
CauseId cc_bit(Probe& probe);
CauseId ic_bit(Probe& probe);

}  // namespace spritescope::msx2::cause
