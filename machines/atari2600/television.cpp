#include "machines/atari2600/television.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::atari2600 {
namespace {

struct Standard {
    double clock_rate;
    double square_pixel_rate;  ///< of a picture that is not interlaced
    int lines;
    int first_visible_line;
    int visible_lines;
};

constexpr Standard ntsc_standard{3'579'545, 6'136'364, 262, 23, 228};
constexpr Standard pal_standard{3'546'894, 7'375'000, 312, 32, 274};

constexpr double no_hue = -1000;

/// A hue's angle in the UV plane, in degrees. NTSC's hue 1 is the colour burst, and each next one is delayed further.
double ntsc_angle(unsigned hue) {
    return hue == 0 ? no_hue : 170 - 26.2 * (hue - 1);
}

/// PAL's even hues go from gold through red to violet, and its odd ones from green to blue. Four are grey.
double pal_angle(unsigned hue) {
    if (hue < 2 || hue > 13) return no_hue;
    const unsigned step = hue / 2 - 1;
    return hue % 2 == 0 ? 155 - 27.0 * step : 200 + 29.0 * step;
}

Rgb decode(double angle, unsigned luminance) {
    constexpr double saturation = 0.21;
    constexpr double lift_by_chroma = 0.11;
    const bool grey = angle == no_hue;
    const double level = luminance / 7.0;
    const double y = grey ? 0.93 * std::pow(level, 0.7) : lift_by_chroma + 0.76 * std::pow(level, 0.9);
    const double u = grey ? 0 : saturation * std::cos(angle * std::numbers::pi / 180);
    const double v = grey ? 0 : saturation * std::sin(angle * std::numbers::pi / 180);
    const auto channel = [](double value) { return static_cast<u8>(std::lround(255 * std::clamp(value, 0.0, 1.0))); };
    return {channel(y + 1.140 * v), channel(y - 0.395 * u - 0.581 * v), channel(y + 2.032 * u)};
}

std::array<Rgb, 256> make_colours(double (*angle_of)(unsigned)) {
    std::array<Rgb, 256> colours;
    for (unsigned code = 0; code < colours.size(); ++code)
        colours[code] = decode(angle_of(bits(code, 7, 4)), bits(code, 3, 1));
    return colours;
}

}  // namespace

std::span<const Rgb> colours_of(Tv tv) {
    static const auto ntsc = make_colours(ntsc_angle);
    static const auto pal = make_colours(pal_angle);
    return tv == Tv::pal ? pal : ntsc;
}

void lay_out(Frame& frame, int lines, Tv tv) {
    const Standard& standard = tv == Tv::pal ? pal_standard : ntsc_standard;
    frame.raster = {.clock_rate = standard.clock_rate,
                    .clocks_per_line = clocks_per_line,
                    .lines = lines,
                    .origin_clock = hblank_clocks};
    frame.stride = screen_width;
    frame.raw = {0, 0, screen_width, lines};
    frame.visible = {0, standard.first_visible_line, screen_width, standard.visible_lines};
    frame.pixel_aspect = standard.square_pixel_rate / standard.clock_rate;
    frame.colours = colours_of(tv);
    // The monitor's picture keeps its size, so a short frame ends in black.
    frame.pixels.resize(static_cast<std::size_t>(lines) * screen_width);
    frame.pixels.resize(static_cast<std::size_t>(std::max(lines, frame.visible.bottom())) * screen_width);
}

void TvDetector::see_frame(int lines) {
    // A few odd frames, as when a game changes level, do not change the colours.
    constexpr int greatest_lead = 16;
    constexpr int tolerance = 30;
    if (lines < ntsc_standard.lines - tolerance || lines > pal_standard.lines + tolerance) return;
    const bool is_pal = 2 * lines > ntsc_standard.lines + pal_standard.lines;
    lead_of_pal_ = std::clamp(lead_of_pal_ + (is_pal ? 1 : -1), -greatest_lead, greatest_lead);
}

}  // namespace spritescope::atari2600
