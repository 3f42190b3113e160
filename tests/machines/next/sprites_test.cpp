#include <catch2/catch.hpp>
#include <random>

#include "machines/next/sprites/budget.hpp"
#include "machines/next/sprites/table.hpp"
#include "machines/next/sprites/upload.hpp"

namespace spritescope::next {
namespace {

Sprite relative_to(const Attributes& anchor, const Attributes& relative) {
    Sprites sprites;
    sprites[0] = resolve(anchor, 0, sprites);
    return resolve(relative, 1, sprites);
}

/// The pattern's pixel at each point of a cluster's picture, turned as a whole by the anchor's bits.
int turned_pixel(const Sprite& upright, Point at, unsigned transform) {
    constexpr int last = pattern_side - 1;
    if (bit(transform, 3)) at.x = last - at.x;
    if (bit(transform, 2)) at.y = last - at.y;
    if (bit(transform, 1)) at = {at.y, last - at.x};
    return pattern_pixel(upright, at);
}

}  // namespace

TEST_CASE("a big sprite's relative looks as if the whole figure were turned") {
    for (u8 own = 0; own < 16; own += 2) {
        const Attributes relative{{0, 0, own, 0xC0, 0x40}};
        const Sprite upright = relative_to({{0, 0, 0, 0xC0, 0x20}}, relative);
        for (u8 transform = 0; transform < 16; transform += 2) {
            const Sprite turned = relative_to({{0, 0, transform, 0xC0, 0x20}}, relative);
            CAPTURE(own, transform);
            CHECK(pattern_pixel(turned, {1, 4}) == turned_pixel(upright, {1, 4}, transform));
        }
    }
}

TEST_CASE("a big sprite's offset is negated in eight bits") {
    const Attributes mirrored_anchor{{200, 100, 0x08, 0xC0, 0x20}};
    CHECK(relative_to(mirrored_anchor, {{0x81, 0, 0, 0xC0, 0x40}}).x == 200 + 127);
    CHECK(relative_to(mirrored_anchor, {{0x80, 0, 0, 0xC0, 0x40}}).x == 200 - 128);
}

TEST_CASE("two N6 bits carry into the next pattern slot") {
    CHECK(relative_to({{0, 0, 0, 0xC0 | 5, 0xC0}}, {{0, 0, 0, 0xC0 | 2, 0x61}}).pattern == 2 * 8);
    CHECK(relative_to({{0, 0, 0, 0xC0 | 63, 0x00}}, {{0, 0, 0, 0xC0 | 2, 0x61}}).pattern == 2 * 1);
}

TEST_CASE("drawing takes the clocks of the design's table") {
    const auto clocks = [](int x, int scale) { return drawing_clocks({.x = x, .scale_x = scale}); };
    CHECK(clocks(0, 0) == 16);
    CHECK(clocks(310, 3) == 10);
    CHECK(clocks(320, 0) == 1);
    CHECK(clocks(510 - 64, 2) == 1);
    CHECK(clocks(511 - 64, 2) == 64);
    CHECK(CutOffWindow::of({.scale_x = 0}).first == 1265);
    CHECK(CutOffWindow::of({.scale_x = 3}).first == 1153);
}

TEST_CASE("a tied $79 step keeps the half of the pattern slot") {
    SpriteUpload upload;
    upload.select_by_port(0x80 | 70, true);
    upload.next_pattern_address();
    upload.step_mirror(true);
    CHECK(upload.mirror_sprite() == 71);
    CHECK(upload.port_target().sprite == 71);
    CHECK(upload.pattern_address() == 7 * 256 + 128);
}

TEST_CASE("the sprite table agrees with reading every sprite at its turn") {
    std::mt19937 random(1);
    AttributeMemory memory{};
    SpriteTable table;
    Sprites afresh;
    int covering = 0;
    int disagreements = 0;
    for (int pass = 0; pass < 2000; ++pass) {
        const int line = static_cast<int>(random() % coordinate_range);
        const int reached = pass % 3 == 0 ? static_cast<int>(random() % sprite_count) : sprite_count;
        for (int number = 0; number < reached; ++number) {
            if (random() % 16 == 0) {
                const int written = static_cast<int>(random() % sprite_count);
                const unsigned byte = random() % attribute_bytes;
                memory[written].bytes[byte] = static_cast<u8>(random() | (byte >= 3 ? 0x40 : 0));
                table.invalidate(written);
            }
            const Sprite& due = afresh[number] = resolve(memory[number], number, afresh);
            const bool covers = due.visible && due.line_within(line) < due.height();
            const bool drawn = table.next_candidate(line, number) == number && table.qualify(line, number, memory);
            covering += covers ? 1 : 0;
            if (drawn != covers || table[number].box() != due.box() || table[number].pattern != due.pattern) {
                ++disagreements;
            }
        }
    }
    CHECK(covering > 1000);
    CHECK(disagreements == 0);
}

}  // namespace spritescope::next
