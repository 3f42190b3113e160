// How a chip describes registers and attributes that only it has.
#pragma once

#include <optional>
#include <string>

#include "core/video/frame.hpp"
#include "core/video/write.hpp"

namespace spritescope {

/// Bits `high` down to `low` of one byte.
struct BitRange {
    Location location;
    int high = 7;
    int low = 0;
};

/// One decoded value.
struct Field {
    std::string name;  ///< from the data sheet: "EC", "pattern", "HMP0". Scripts see it as a key in the report
    int value = 0;
    std::string meaning{};             ///< the value in words, where the number is not enough: "3 right", "$7600"
    std::optional<BitRange> stored{};  ///< where `value` is kept as it stands; makes the field editable
};

struct Register {
    std::string group;  ///< a heading shared by neighbours: "Control", "Status"
    std::string name;
    Location location;
    u8 value = 0;
    std::vector<Field> fields{};
    bool reports_collisions = false;
};

/// Rows of fields; every row has the same names in the same order.
struct FieldTable {
    std::string title;
    std::vector<std::vector<Field>> rows;
};

/// Pixels row by row; `transparent` where there is none.
struct Bitmap {
    int width = 0;
    int height = 0;
    std::vector<Colour> pixels;
};

struct PatternSheet {
    std::string title;
    Location first;
    int bytes_per_pattern = 0;
    std::vector<Bitmap> patterns;  ///< all of one size
    int number_step = 1;           ///< what the chip's pattern number gains from one picture to the next
};

struct Palette {
    std::string title;
    std::vector<Colour> entries;
};

}  // namespace spritescope
