#include "machines/atari2600/probe/fields.hpp"

#include <fmt/core.h>

#include "machines/atari2600/probe/names.hpp"

namespace spritescope::atari2600 {
namespace {

std::string motion_words(int pixels) {
    return pixels == 0 ? "still" : fmt::format("{} {}", std::abs(pixels), pixels > 0 ? "right" : "left");
}

std::string dots_text(u8 value, int count) {
    std::string text;
    for (int place = 7; place > 7 - count; --place) text += bit(value, place) ? '#' : '.';
    return text;
}

/// Makes the fields of one register.
struct Decoder {
    int address;
    u8 value;

    Field range(std::string name, int high, int low, std::string meaning = {}) const {
        Field field{std::move(name), static_cast<int>(bits(value, high, low)), std::move(meaning)};
        if (address < reg::stored) field.stored = BitRange{tia_location(address), high, low};
        return field;
    }

    Field flag(std::string name, int number, const char* set = "on", const char* clear = "off") const {
        return range(std::move(name), number, number, bit(value, number) ? set : clear);
    }

    Field width(std::string name) const {
        return range(std::move(name), 5, 4, fmt::format("{} wide", width_in(value)));
    }

    Field copies() const {
        static constexpr std::array words{
            "one copy",         "two copies, close", "two copies, medium",   "three copies, close",
            "two copies, wide", "double size",       "three copies, medium", "quad size"};
        return range("copies and size", 2, 0, words[bits(value, 2, 0)]);
    }

    std::vector<Field> collisions() const {
        std::vector<Field> fields;
        int number = 7;
        for (const Latch& latch : latches_of(address)) {
            fields.push_back(flag(object_name(latch.a) + "-" + object_name(latch.b), number--, "collided", "clear"));
        }
        return fields;
    }
};

}  // namespace

std::vector<Field> register_fields(int address, u8 value) {
    using namespace reg;
    const Decoder d{address, value};
    if (address >= inpt4) return {d.flag("fire", 7, "released", "pressed")};
    if (address >= inpt0) return {d.flag("paddle", 7, "charged", "not charged")};
    if (address >= cxm0p) return d.collisions();
    if (address >= hmp0 && address <= hmbl) return {d.range("motion", 7, 4, motion_words(motion_in(value)))};
    if (address >= colup0 && address <= colubk) return {d.range("hue", 7, 4), d.range("luminance", 3, 1)};
    // clang-format off
    switch (address) {
    case vsync: return {d.flag("sync", enable_bit)};
    case vblank: return {d.flag("blank", enable_bit), d.flag("latch fire", latch_bit), d.flag("dump paddles", dump_bit)};
    case nusiz0: case nusiz1: return {d.copies(), d.width("missile size")};
    case ctrlpf:
        return {d.width("ball size"), d.flag("REF", pf_reflect_bit, "reflected", "repeated"),
                d.flag("SCORE", pf_score_bit), d.flag("PFP", pf_priority_bit, "in front", "behind")};
    case refp0: case refp1: return {d.flag("reflect", reflect_bit)};
    case pf0: return {d.range("dots", 7, 4, dots_text(reversed_bits[value >> 4], 4))};
    case pf2: return {d.range("dots", 7, 0, dots_text(reversed_bits[value], 8))};
    case pf1: case grp0: case grp1: case old_grp0: case old_grp1: return {d.range("dots", 7, 0, dots_text(value, 8))};
    case audc0: case audc1: return {d.range("waveform", 3, 0)};
    case audf0: case audf1: return {d.range("divider", 4, 0)};
    case audv0: case audv1: return {d.range("volume", 3, 0)};
    case enam0: case enam1: case enabl: case old_enabl: return {d.flag("enable", enable_bit)};
    case vdelp0: case vdelp1: case vdelbl: return {d.flag("delay", delay_bit, "shows the old copy", "off")};
    case resmp0: case resmp1: return {d.flag("lock", enable_bit, "hidden, on its player", "free")};
    default: return {};
    }
    // clang-format on
}

std::vector<Field> object_fields(const ObjectState& state) {
    const ObjectId id = state.id;
    const RegisterFile& registers = state.registers;
    const int first_age = object::is_player(id) ? Player::first_age : lit_age;
    std::vector<Field> fields{{"position", state.x(), "", BitRange{{position_memory, static_cast<u32>(id)}}},
                              {"counter at x = 0", wrap_to_line(main_copy_start + 1 + first_age - state.position)}};
    const auto add = [&](int address, int index = 0) {
        fields.push_back(std::move(register_fields(address, registers[address])[index]));
        if (index == 0) fields.back().name = register_name(address);
    };

    add(reg::hmp0 + id);
    fields.push_back({"x after HMOVE", wrap_to_line(state.x() + motion_in(registers[reg::hmp0 + id]))});
    add(RegisterFile::graphics_register(id));
    if (object::is_missile(id)) {
        add(RegisterFile::lock_register(id));
    } else {
        add(RegisterFile::old_register(id));
        add(RegisterFile::delay_register(id));
    }
    add(RegisterFile::size_register(id));
    if (object::is_missile(id)) add(RegisterFile::size_register(id), 1);
    if (object::is_player(id)) add(reg::refp0 + id);
    const u8 colour = state.colour_register();
    fields.push_back({register_name(colour), registers[colour], fmt::format("${:02X}", registers[colour]),
                      BitRange{tia_location(colour)}});
    return fields;
}

}  // namespace spritescope::atari2600
