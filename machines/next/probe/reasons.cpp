#include "machines/next/probe/reasons.hpp"

#include <fmt/core.h>

#include "machines/next/layers/sprite_layer.hpp"

namespace spritescope::next::because {
namespace {

constexpr const char* lighten_the_line = "Put fewer or narrower sprites on these lines, and make unused ones invisible";

}  // namespace

CauseId invisible(Probe& probe, const Attributes& own) {
    return probe.cause(code::invisible, fmt::format("its byte 3 is ${:02X}, with the visible bit clear", own.bytes[3]),
                       "Set bit 7 of byte 3");
}

CauseId invisible_anchor(Probe& probe, int anchor, const Attributes& anchors) {
    return probe.cause(code::invisible_anchor,
                       fmt::format("its anchor, sprite {}, is invisible (byte 3 is ${:02X})", anchor, anchors.bytes[3]),
                       "Make that sprite visible, or put this one straight after the anchor that it is meant for");
}

CauseId no_anchor(Probe& probe, const Attributes& own) {
    return probe.cause(code::no_anchor,
                       fmt::format("byte 4 (${:02X}) makes it a relative, and no anchor comes before it", own.bytes[4]),
                       "Put an anchor in an earlier slot, or clear bit 6 of byte 4");
}

CauseId fifth_byte_ignored(Probe& probe, const Attributes& own) {
    return probe.cause(code::fifth_byte_ignored,
                       fmt::format("byte 4 holds ${:02X}, but acts as 0 while bit 6 of byte 3 is clear", own.bytes[4]),
                       "Set that bit if byte 4 is meant to count");
}

CauseId changed_mid_frame(Probe& probe) {
    return probe.cause(code::changed_mid_frame,
                       "it had other attributes, or its anchor had, while some of its lines were built",
                       "Write them at least two lines above it, or after its last line");
}

CauseId blank_pattern(Probe& probe, const Sprite& sprite, u8 transparency) {
    const std::string why =
        sprite.four_bit
            ? fmt::format("every pixel of 4-bit pattern {} is ${:X}, the low half of the transparency index in $4B",
                          sprite.pattern, transparency & 0x0F)
            : fmt::format("every pixel of pattern {} is ${:02X}, the transparency index in $4B", sprite.pattern / 2,
                          transparency);
    return probe.cause(reason::blank_pattern, why, "Check its pattern number, the upload to port $5B and register $4B");
}

CauseId off_the_side(Probe& probe) {
    return probe.cause(reason::off_screen, "those pixels lie at X 320 to 511, outside the line buffer");
}

CauseId cut_off_window(Probe& probe, int sprite, int clock, CutOffWindow window) {
    return probe.cause(reason::line_limit,
                       fmt::format("sprite {}'s turn comes at clock {}, and from {} to {} the engine gives up the line "
                                   "instead of starting a sprite of that width",
                                   sprite, clock, window.first, window.last),
                       lighten_the_line);
}

CauseId line_end(Probe& probe) {
    return probe.cause(reason::line_limit, "", lighten_the_line);
}

CauseId sprites_off(Probe& probe, const RegisterFile& registers) {
    return probe.cause(reason::sprites_off,
                       fmt::format("register $15 is ${:02X}, with sprites off", registers[reg::sprites_and_layers]),
                       "Set bit 0 of $15");
}

CauseId border(Probe& probe, const RegisterFile& registers) {
    return probe.cause(code::border,
                       fmt::format("it lies on the border, and register $15 is ${:02X}, which keeps sprites to x = 32 "
                                   "to 287 and y = 32 to 223",
                                   registers[reg::sprites_and_layers]),
                       "Set bit 1 of $15, or move it inside");
}

CauseId clip_window(Probe& probe, const RegisterFile& registers) {
    const auto [x1, x2, y1, y2] = registers.window(reg::sprite_window);
    const Rect area = sprite_area(registers);
    return probe.cause(
        code::clip_window,
        fmt::format("the clip window in register $19 is {}, {}, {}, {}, which shows x = {} to {} and y = {} to {}", x1,
                    x2, y1, y2, area.x, area.right() - 1, area.y, area.bottom() - 1),
        "Widen the window, or move it inside");
}

}  // namespace spritescope::next::because
