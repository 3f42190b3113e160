// A sprite's five attribute bytes, and what they come to once its anchor is taken into account.
#pragma once

#include <array>

#include "machines/next/objects.hpp"
#include "machines/next/registers/fields.hpp"

namespace spritescope::next {

inline constexpr int pattern_side = 16;
/// Both coordinates wrap round at this.
inline constexpr int coordinate_range = 512;

/// Each field's index is the number of its byte.
namespace attribute {
inline constexpr BitField x_low{0, 7, 0};
inline constexpr BitField y_low{1, 7, 0};
inline constexpr BitField palette_offset{2, 7, 4};
inline constexpr BitField mirror_x{2, 3};
inline constexpr BitField mirror_y{2, 2};
inline constexpr BitField rotate{2, 1};
inline constexpr BitField visible{3, 7};
inline constexpr BitField extended{3, 6};
inline constexpr BitField pattern{3, 5, 0};
inline constexpr BitField kind{4, 7, 6};
inline constexpr BitField scale_x{4, 4, 3};
inline constexpr BitField scale_y{4, 2, 1};
// Of an anchor.
inline constexpr BitField x_high{2, 0};
inline constexpr BitField four_bit{4, 7};
inline constexpr BitField anchor_n6{4, 6};
inline constexpr BitField unified{4, 5};
inline constexpr BitField y_high{4, 0};
// Of a relative.
inline constexpr BitField relative_palette{2, 0};
inline constexpr BitField relative_n6{4, 5};
inline constexpr BitField relative_pattern{4, 0};
}  // namespace attribute

struct Attributes {
    std::array<u8, attribute_bytes> bytes{};

    /// The fifth byte is kept, but acts as 0, while the fourth does not ask for it.
    constexpr int operator[](BitField field) const {
        const bool ignored = field.index == attribute::kind.index && !is_extended();
        return ignored ? 0 : field.of(bytes[field.index]);
    }
    constexpr bool has(BitField flag) const { return (*this)[flag] != 0; }
    constexpr bool is_extended() const { return attribute::extended.of(bytes[attribute::extended.index]) != 0; }
    constexpr bool is_relative() const { return (*this)[attribute::kind] == 1; }
};

/// A sprite as the engine draws it.
struct Sprite {
    int x = 0;
    int y = 0;
    int pattern = 0;  ///< in units of 128 bytes: N6 is its lowest bit
    int palette_offset = 0;
    int scale_x = 0;  ///< as a power of two
    int scale_y = 0;
    ObjectId anchor = no_object;  ///< an anchor's own number; none for a relative ahead of the first
    bool visible = false;
    bool mirror_x = false;
    bool mirror_y = false;
    bool rotate = false;
    bool four_bit = false;
    bool unified = false;

    constexpr int width() const { return pattern_side << scale_x; }
    constexpr int height() const { return pattern_side << scale_y; }
    /// Which of its lines falls on `line`, if that is less than its height.
    constexpr int line_within(int line) const { return (line - y) & (coordinate_range - 1); }
    /// What wraps round to the top or left has negative coordinates. Line 511 is built above line 0, so it is -1.
    constexpr Rect box() const {
        return {x + width() > coordinate_range ? x - coordinate_range : x,
                y + height() >= coordinate_range ? y - coordinate_range : y, width(), height()};
    }
};

using Sprites = std::array<Sprite, sprite_count>;

/// Sprite `number`, given those before it.
Sprite resolve(const Attributes& own, int number, const Sprites& earlier);

}  // namespace spritescope::next
