#include "machines/msx2/debug/sprite_fields.hpp"

#include <fmt/core.h>

#include "machines/msx2/debug/names.hpp"

namespace spritescope::msx2 {
namespace {

struct ColourBits {
    const char* name;
    int high;
    int low;
};
constexpr std::array<ColourBits, 4> colour_bits{{{"colour", 3, 0}, {"EC", 7, 7}, {"CC", 6, 6}, {"IC", 5, 5}}};

Field stored_field(const SpriteTable& table, std::string name, u32 address, int high = 7, int low = 0) {
    return {std::move(name),
            static_cast<int>(bits(table.at(address), high, low)),
            {},
            BitRange{{memory::vram, address}, high, low}};
}

Field address_field(std::string name, u32 address) {
    return {std::move(name), static_cast<int>(address), address_text(address)};
}

/// In sprite mode 2 it stands for all the rows, so it cannot be edited as one: a flag is 1 if any row has it.
Field summary_field(const SpriteTable& table, int sprite, const ColourBits& part) {
    if (!table.mode_2()) return stored_field(table, part.name, table.colour_address(sprite, 0), part.high, part.low);
    const auto value_on = [&](int row) {
        return static_cast<int>(bits(table.colour(sprite, row).byte, part.high, part.low));
    };
    Field field{part.name, value_on(0)};
    const bool is_flag = part.high == part.low;
    for (int row = 1; row < table.pattern_size(); ++row) {
        if (value_on(row) == value_on(0)) continue;
        field.meaning = is_flag ? "some rows" : "by row";
        if (is_flag) field.value = 1;
    }
    return field;
}

FieldTable row_table(const SpriteTable& table, int sprite) {
    FieldTable rows{table.mode_2() ? "Colour table and pattern" : "Pattern"};
    for (int row = 0; row < table.pattern_size(); ++row) {
        std::vector<Field>& fields = rows.rows.emplace_back(std::vector<Field>{{"row", row}});
        if (table.mode_2()) {
            const u32 address = table.colour_address(sprite, row);
            fields.push_back(address_field("address", address));
            for (const ColourBits& part : colour_bits)
                fields.push_back(stored_field(table, part.name, address, part.high, part.low));
        }
        for (int half = 0; half < table.pattern_size() / 8; ++half) {
            const char* name = table.pattern_size() == 8 ? "dots" : half == 0 ? "left" : "right";
            Field& dots = fields.emplace_back(stored_field(table, name, table.pattern_address(sprite, row, half)));
            dots.meaning = fmt::format("${:02X}", dots.value);
        }
    }
    return rows;
}

}  // namespace

std::vector<Field> sprite_fields(const SpriteTable& table, int sprite) {
    std::vector<Field> fields{stored_field(table, "Y", table.attribute_address(sprite, Attribute::y)),
                              stored_field(table, "X", table.attribute_address(sprite, Attribute::x)),
                              stored_field(table, "pattern", table.attribute_address(sprite, Attribute::pattern))};
    if (fields.front().value == table.end_marker())
        fields.front().meaning = fmt::format("{} (end)", table.end_marker());
    for (const ColourBits& part : std::span(colour_bits).first(table.mode_2() ? 4 : 2)) {
        fields.push_back(summary_field(table, sprite, part));
    }
    return fields;
}

std::vector<FieldTable> sprite_details(const SpriteTable& table, int sprite) {
    return {{"Addresses in VRAM",
             {{address_field("attributes", table.attribute_address(sprite, Attribute::y)),
               address_field("colours", table.colour_address(sprite, 0)),
               address_field("pattern", table.pattern_address(sprite, 0, 0))}}},
            row_table(table, sprite)};
}

std::vector<std::string> sprite_notes(const V9938& vdp, int sprite) {
    const SpriteTable table = vdp.sprite_table();
    const int y = table.attribute(sprite, Attribute::y);
    const int scroll = vdp.setup().scroll();
    std::vector<std::string> notes{fmt::format("Y = {}, plus 1{}, puts its first line on line {} of 256.", y,
                                               scroll == 0 ? "" : fmt::format(", less R#23 = {}", scroll),
                                               static_cast<u8>(y + 1 - scroll))};
    if (const int number = table.attribute(sprite, Attribute::pattern); table.pattern_size() == 16 && number % 4 != 0) {
        notes.push_back(
            fmt::format("A 16x16 sprite ignores the low two bits of its pattern number, so {} shows pattern {}.",
                        number, number & ~3));
    }
    if (const int unused = table.attribute(sprite, Attribute::colour);
        table.mode_2() && unused != 0 && table.colour(sprite, 0).code() == 0) {
        notes.push_back(fmt::format(
            "Its fourth attribute byte is ${:02X}, but sprite mode 2 ignores that and takes colours from {}.", unused,
            address_text(table.colour_address(sprite, 0))));
    }
    if (vdp.setup().mode == Mode::graphic7)
        notes.emplace_back("SCREEN 8 gives sprites 16 fixed colours, not the palette.");
    return notes;
}

Bitmap sprite_picture(const V9938& vdp, int sprite) {
    const SpriteTable table = vdp.sprite_table();
    const int size = table.size();
    Bitmap picture{size, size};
    picture.pixels.reserve(static_cast<std::size_t>(size) * size);
    for (int line = 0; line < size; ++line) {
        const Slice slice = table.slice(sprite, line);
        const Colour colour = sprite_colour(vdp, slice.colour.code());
        for (int dot = 0; dot < size; ++dot) picture.pixels.push_back(bit(slice.dots, 31 - dot) ? colour : transparent);
    }
    return picture;
}

Colour sprite_colour(const V9938& vdp, unsigned code) {
    return sprite_ink(vdp.setup().mode, vdp.palette(), code)[0];
}

}  // namespace spritescope::msx2
