// The registers' stored bytes, each with the write that put it there.
#pragma once

#include <array>

#include "core/video/write.hpp"
#include "machines/next/registers/fields.hpp"

namespace spritescope::next {

/// A clip window as its register holds it. Both ends are inside.
struct ClipWindow {
    int x1;
    int x2;
    int y1;
    int y2;
    friend bool operator==(const ClipWindow&, const ClipWindow&) = default;

    constexpr Rect rect() const { return {x1, y1, x2 + 1 - x1, y2 + 1 - y1}; }
    /// For the layers that cover the border, whose X counts pairs of pixels.
    constexpr Rect wide_rect() const { return {2 * x1, y1, 2 * (x2 + 1 - x1), y2 + 1 - y1}; }
};

struct RegisterFile {
    std::array<u8, reg::count> values{};
    std::array<Tag, reg::count> tags{};

    u8 operator[](int index) const { return values[index]; }
    int operator[](BitField field) const { return field.of(values[field.index]); }
    bool has(BitField flag) const { return (*this)[flag] != 0; }

    ClipWindow window(int first) const {
        return {values[first], values[first + 1], values[first + 2], values[first + 3]};
    }
};

}  // namespace spritescope::next
