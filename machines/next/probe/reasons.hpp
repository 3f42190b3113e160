// Why the Next leaves a sprite out: its own reason codes, and the words for those and for the common ones.
#pragma once

#include "core/video/probe.hpp"
#include "machines/next/registers/file.hpp"
#include "machines/next/sprites/budget.hpp"

namespace spritescope::next {

/// Stable, as scripts depend on them.
namespace code {
inline constexpr std::string_view invisible = "invisible";
inline constexpr std::string_view invisible_anchor = "invisible-anchor";
inline constexpr std::string_view no_anchor = "no-anchor";
inline constexpr std::string_view clip_window = "clip-window";
inline constexpr std::string_view border = "border";
inline constexpr std::string_view changed_mid_frame = "changed-mid-frame";
inline constexpr std::string_view fifth_byte_ignored = "fifth-byte-ignored";
}  // namespace code

namespace because {
CauseId invisible(Probe& probe, const Attributes& own);
CauseId invisible_anchor(Probe& probe, int anchor, const Attributes& anchors);
CauseId no_anchor(Probe& probe, const Attributes& own);
CauseId fifth_byte_ignored(Probe& probe, const Attributes& own);
CauseId changed_mid_frame(Probe& probe);
CauseId blank_pattern(Probe& probe, const Sprite& sprite, u8 transparency);
CauseId off_the_side(Probe& probe);
CauseId cut_off_window(Probe& probe, int sprite, int clock, CutOffWindow window);
CauseId line_end(Probe& probe);
CauseId sprites_off(Probe& probe, const RegisterFile& registers);
CauseId border(Probe& probe, const RegisterFile& registers);
CauseId clip_window(Probe& probe, const RegisterFile& registers);
}  // namespace because

}  // namespace spritescope::next
