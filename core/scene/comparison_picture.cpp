#include <fmt/core.h>
#include <stb/stb_easy_font.h>

#include <array>

#include "core/scene/comparison.hpp"

namespace spritescope::scene {
namespace {

constexpr int widest_panel = 2 * stage_width;
constexpr int panel_height = 2 * stage_height;
constexpr int panel_margin = 16;
constexpr int title_height = 36;
constexpr int caption_line_height = 26;
constexpr int caption_lines = 3;
constexpr Rgba mount_colour{0x26, 0x28, 0x30, 0xFF};
constexpr Rgba title_colour{0xFF, 0xFF, 0xFF, 0xFF};
constexpr Rgba caption_colour{0xC0, 0xC4, 0xD0, 0xFF};

void fill_rect(Image& image, Rect rect, Rgba colour) {
    for (int y = rect.y; y < std::min(rect.bottom(), image.height); ++y) {
        for (int x = rect.x; x < std::min(rect.right(), image.width); ++x) image.at(x, y) = colour;
    }
}

void draw_label(Image& image, Point corner, std::string text, int scale, Rgba colour) {
    constexpr std::size_t most_quads_a_letter = 16;
    struct Vertex {
        float x, y, z;
        u32 colour;
    };
    std::vector<std::array<Vertex, 4>> quads(text.size() * most_quads_a_letter);
    quads.resize(
        stb_easy_font_print(0, 0, text.data(), nullptr, quads.data(), static_cast<int>(std::span(quads).size_bytes())));
    for (const auto& quad : quads) {
        const auto scaled = [&](float length) { return static_cast<int>(length) * scale; };
        fill_rect(image,
                  {corner.x + scaled(quad[0].x), corner.y + scaled(quad[0].y), scaled(quad[2].x - quad[0].x),
                   scaled(quad[2].y - quad[0].y)},
                  colour);
    }
}

// A whole number of dots to a pixel keeps all pixels alike, at the price of a slightly narrower panel.
int panel_width_of(Rect screen) {
    return widest_panel / screen.width * screen.width;
}

void draw_stage(Image& image, Point corner, const Frame& frame, Rect screen) {
    const int across = panel_width_of(screen) / screen.width;
    const int down = panel_height / screen.height;
    for (int y = 0; y < screen.height; ++y) {
        for (int x = 0; x < screen.width; ++x) {
            const Rgb colour = frame.colours[frame.at({screen.x + x, screen.y + y})];
            fill_rect(image, {corner.x + x * across, corner.y + y * down, across, down},
                      {colour.red, colour.green, colour.blue, 0xFF});
        }
    }
}

std::array<std::string, caption_lines> caption_of(const Build& build) {
    const Cost& cost = build.cost;
    return {fmt::format("Sprites without loss: {} of {}", count_faithful(build), build.outcomes.size()),
            fmt::format("Hardware sprites: {} of {}", cost.sprites.used, cost.sprites.limit),
            fmt::format("Worst line: {} of {} {}", cost.worst_line.used, cost.worst_line.limit, cost.line_unit)};
}

}  // namespace

Image comparison_picture(std::span<Showing> showings) {
    constexpr int stage_top = panel_margin + title_height;
    constexpr int caption_top = stage_top + panel_height + panel_margin;
    Image image{panel_margin, caption_top + caption_lines * caption_line_height + panel_margin / 2, {}};
    for (const Showing& showing : showings) image.width += panel_width_of(showing.build.map.screen) + panel_margin;
    image.pixels.resize(static_cast<std::size_t>(image.width) * image.height, mount_colour);
    for (int left = panel_margin; Showing & showing : showings) {
        draw_label(image, {left, panel_margin}, std::string(showing.session.type().title), 3, title_colour);
        draw_stage(image, {left, stage_top}, showing.session.frame(), showing.build.map.screen);
        for (int top = caption_top; const std::string& line : caption_of(showing.build)) {
            draw_label(image, {left, top}, line, 2, caption_colour);
            top += caption_line_height;
        }
        left += panel_width_of(showing.build.map.screen) + panel_margin;
    }
    return image;
}

}  // namespace spritescope::scene
