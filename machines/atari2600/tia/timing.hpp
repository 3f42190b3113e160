// The TIA's line. Throughout this folder `h` is a colour clock within it, 0 to 227; a write "at h" acts just before it.
#pragma once

namespace spritescope::atari2600 {

inline constexpr int clocks_per_cycle = 3;
inline constexpr int clocks_per_line = 228;
inline constexpr int cycles_per_line = clocks_per_line / clocks_per_cycle;
inline constexpr int screen_width = 160;

/// Pixel x is drawn at h = x + `hblank_clocks`.
inline constexpr int hblank_clocks = clocks_per_line - screen_width;
inline constexpr int hmove_blank_width = 8;

/// The playfield is fetched, and HMOVE steps, on every fourth clock.
constexpr int next_fourth_clock(int h) {
    return (h + 3) & ~3;
}

/// Any x or count, as it falls on a line of 160. It is at most four lines below 0.
constexpr int wrap_to_line(int x) {
    return static_cast<int>(static_cast<unsigned>(x + 4 * screen_width) % screen_width);
}

}  // namespace spritescope::atari2600
