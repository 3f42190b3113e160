#include "machines/next/probe/appearance.hpp"

#include <fmt/core.h>

#include "machines/next/probe/reasons.hpp"
#include "machines/next/probe/writes.hpp"

namespace spritescope::next {
namespace {

constexpr std::array scale_words{"1x", "2x", "4x", "8x"};

Point offset_of(const Attributes& relative) {
    return {static_cast<i8>(relative[attribute::x_low]), static_cast<i8>(relative[attribute::y_low])};
}

Field kind_field(const Attributes& own, const Sprite& sprite) {
    constexpr std::array kinds{"anchor", "big-sprite anchor", "composite relative", "big-sprite relative"};
    const int kind = (own.is_relative() ? 2 : 0) + (sprite.unified ? 1 : 0);
    return {"kind", kind, kinds[kind]};
}

/// The attributes as they are stored, which the user can edit.
class OwnFields {
public:
    OwnFields(const Attributes& own, int number, std::vector<Field>& fields)
        : own_(own), number_(number), fields_(fields) {}

    void add_all() {
        const bool relative = own_.is_relative();
        add("X", attribute::x_low, relative ? fmt::format("{:+}", offset_of(own_).x) : "");
        if (!relative) add("X8", attribute::x_high);
        add("Y", attribute::y_low, relative ? fmt::format("{:+}", offset_of(own_).y) : "");
        if (!relative) add("Y8", attribute::y_high);
        add("visible", attribute::visible);
        add("pattern", attribute::pattern);
        add("N6", relative ? attribute::relative_n6 : attribute::anchor_n6);
        add("palette offset", attribute::palette_offset);
        add("mirror X", attribute::mirror_x);
        add("mirror Y", attribute::mirror_y);
        add("rotate", attribute::rotate);
        add("scale X", attribute::scale_x, scale_words[stored(attribute::scale_x)]);
        add("scale Y", attribute::scale_y, scale_words[stored(attribute::scale_y)]);
        add("five bytes", attribute::extended);
        add(relative ? "adds pattern" : "4-bit", relative ? attribute::relative_pattern : attribute::four_bit);
        add(relative ? "adds palette" : "big", relative ? attribute::relative_palette : attribute::unified);
    }

    void add_bytes() {
        for (u16 byte = 0; byte < attribute_bytes; ++byte) {
            constexpr std::array names{"byte 0", "byte 1", "byte 2", "byte 3", "byte 4"};
            add(names[byte], {byte, 7, 0}, fmt::format("${:02X}", own_.bytes[byte]));
        }
    }

private:
    int stored(BitField field) const { return field.of(own_.bytes[field.index]); }

    void add(const char* name, BitField field, std::string meaning = {}) {
        if (stored(field) != own_[field])
            meaning = (meaning.empty() ? std::to_string(stored(field)) : meaning) + ", ignored";
        fields_.push_back({name, stored(field), std::move(meaning),
                           BitRange{attribute_location(number_, field.index), field.high, field.low}});
    }

    const Attributes& own_;
    int number_;
    std::vector<Field>& fields_;
};

void add_resolved_fields(const Sprite& sprite, const std::string& prefix, std::vector<Field>& fields) {
    const auto add = [&](const char* name, int value, const char* meaning = "") {
        fields.push_back({prefix + name, value, meaning});
    };
    add("X", sprite.x);
    add("Y", sprite.y);
    add("visible", sprite.visible);
    add("4-bit", sprite.four_bit);
    add("pattern", sprite.pattern / 2);
    add("N6", sprite.four_bit ? sprite.pattern % 2 : 0);
    add("palette offset", sprite.palette_offset);
    add("mirror X", sprite.mirror_x);
    add("mirror Y", sprite.mirror_y);
    add("rotate", sprite.rotate);
    add("scale X", sprite.scale_x, scale_words[sprite.scale_x]);
    add("scale Y", sprite.scale_y, scale_words[sprite.scale_y]);
}

void add_details(Appearance& appearance, const Memories& memories, const Sprite& sprite, const Sprite& anchor) {
    const int number = appearance.sprite;
    const Attributes& own = memories.attributes[number];
    FieldTable bytes{"The five bytes", {{}}};
    OwnFields(own, number, bytes.rows.back()).add_bytes();

    FieldTable drawn{"As drawn", {}};
    const auto add_row = [&](int shown_number, const Sprite& shown) {
        add_resolved_fields(shown, "", drawn.rows.emplace_back(1, Field{"sprite", shown_number}));
    };
    if (appearance.parent != no_object) {
        add_row(appearance.parent, anchor);
        appearance.notes.push_back(position_note(own, sprite, anchor));
    }
    add_row(number, sprite);
    appearance.details = {std::move(bytes), std::move(drawn)};

    appearance.writes = attribute_writes(memories, number, sprite);
    appearance.writes.push_back(pattern_write(memories, sprite, 0));
    for (const int index : {reg::sprites_and_layers, reg::sprite_transparency}) {
        appearance.writes.push_back(register_write(memories.registers, index));
    }
    for (int edge = 0; edge < 4; ++edge) {
        appearance.writes.push_back(register_write(memories.registers, reg::sprite_window + edge));
    }
}

}  // namespace

Appearance describe_sprite(Probe& probe, const Memories& memories, int number, const Sprite& sprite,
                           const Sprite& anchor) {
    const Attributes& own = memories.attributes[number];
    Appearance appearance{.sprite = static_cast<ObjectId>(number),
                          .parent = own.is_relative() ? sprite.anchor : no_object,
                          .box = sprite.box(),
                          .in_use = own.has(attribute::visible)};
    appearance.fields.reserve(own.is_relative() ? 28 : 17);
    appearance.fields.push_back(kind_field(own, sprite));
    OwnFields(own, number, appearance.fields).add_all();
    if (appearance.parent != no_object) {
        appearance.fields.push_back({"anchor", appearance.parent});
        add_resolved_fields(sprite, "resolved ", appearance.fields);
    }

    if (appearance.in_use && !own.is_extended() && own.bytes[attribute::kind.index] != 0) {
        appearance.hints.push_back(because::fifth_byte_ignored(probe, own));
    }
    if (probe.focus_sprite == number) add_details(appearance, memories, sprite, anchor);
    return appearance;
}

std::string position_note(const Attributes& own, const Sprite& sprite, const Sprite& anchor) {
    const Point offset = offset_of(own);
    std::string change;
    if (anchor.unified) {
        if (anchor.rotate) change += ", rotated";
        if (anchor.mirror_x || anchor.mirror_y) change += ", mirrored";
        change +=
            fmt::format(", scaled {} by {} with the anchor,", scale_words[anchor.scale_x], scale_words[anchor.scale_y]);
    }
    return fmt::format("Anchor {} is at ({}, {}), and the offset ({:+}, {:+}){} gives ({}, {}).", sprite.anchor,
                       anchor.x, anchor.y, offset.x, offset.y, change, sprite.x, sprite.y);
}

Bitmap sprite_picture(const Memories& memories, const Sprite& sprite) {
    const PaletteEntry* palette =
        &memories.palettes.entries[shown_palette_start(PaletteUser::sprites, memories.registers)];
    Bitmap bitmap{sprite.width(), sprite.height(), {}};
    bitmap.pixels.resize(static_cast<std::size_t>(bitmap.width) * bitmap.height);
    DotRow row;
    for (int y = 0; y < bitmap.height; ++y) {
        fetch_row(sprite, 0, y, memories.patterns, memories.registers[reg::sprite_transparency], row);
        for (int x = 0; x < bitmap.width; ++x) bitmap.pixels[y * bitmap.width + x] = colour_of(row[x], palette);
    }
    return bitmap;
}

}  // namespace spritescope::next
