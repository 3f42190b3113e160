#include "machines/atari2600/chip_views.hpp"

#include "machines/atari2600/probe/fields.hpp"
#include "machines/atari2600/probe/names.hpp"

namespace spritescope::atari2600 {
namespace {

Register position_register(const Tia& tia, ObjectId id) {
    const ObjectState state(tia, id);
    const Location location{position_memory, static_cast<u32>(id)};
    const int owed = tia.ticks_owed(id);
    const u8 hm = tia.registers()[reg::hmp0 + id];
    return {"Positions",
            location_name(location),
            location,
            static_cast<u8>(state.x()),
            {{"position", state.x(), "", BitRange{location}},
             {"counter", tia.counter(id).count()},
             {"HMOVE ticks to come", owed, tia.motion().endless(id) ? "endless" : ""},
             {"x after HMOVE", wrap_to_line(state.x() + (owed > 0 ? -owed : motion_in(hm)))}}};
}

void add_riot_registers(const Board& board, std::vector<Register>& list) {
    const auto add = [&](const char* name, u16 address, std::initializer_list<const char*> bit_names) {
        Register entry{"RIOT", name, {cpu_memory, address}, board.peek(address)};
        int number = 7;
        for (const char* bit_name : bit_names) {
            if (bit_name != nullptr) entry.fields.push_back({bit_name, static_cast<int>(bit(entry.value, number))});
            --number;
        }
        list.push_back(std::move(entry));
    };
    add("SWCHA", Riot::swcha, {"P0 right", "P0 left", "P0 down", "P0 up", "P1 right", "P1 left", "P1 down", "P1 up"});
    add("SWACNT", Riot::swacnt, {});
    add("SWCHB", Riot::swchb,
        {"P1 difficulty", "P0 difficulty", nullptr, nullptr, "colour", nullptr, "select", "reset"});
    add("SWBCNT", Riot::swbcnt, {});
    add("INTIM", Riot::intim, {});
    add("TIMINT", Riot::timint, {"timer", "PA7"});
}

Bitmap draw_bytes(ByteView rows) {
    constexpr Colour white = 0x0E;
    Bitmap bitmap{8, static_cast<int>(rows.size())};
    for (const u8 row : rows) {
        for (int place = 7; place >= 0; --place) bitmap.pixels.push_back(bit(row, place) ? white : transparent);
    }
    return bitmap;
}

/// Kernels count lines downwards, so most programs store a pattern's bottom row first.
PatternSheet memory_sheet(const Board& board, std::string title, u16 first, int length, bool bottom_first) {
    constexpr int rows = 16;
    PatternSheet sheet{std::move(title), {cpu_memory, first}, rows};
    for (int offset = 0; offset < length; offset += rows) {
        std::array<u8, rows> bytes{};
        for (int row = 0; row < rows; ++row)
            bytes[bottom_first ? rows - 1 - row : row] = board.peek(first + offset + row);
        sheet.patterns.push_back(draw_bytes(bytes));
    }
    return sheet;
}

PatternSheet register_sheet(const Board& board, std::string title, u8 first, int count) {
    PatternSheet sheet{std::move(title), tia_location(first), 1};
    for (int i = 0; i < count; ++i) sheet.patterns.push_back(draw_bytes(std::array{board.peek_tia(first + i)}));
    return sheet;
}

}  // namespace

std::vector<Register> list_registers(const Board& board) {
    using namespace reg;
    std::vector<Register> list;
    const auto add = [&](const char* group, std::initializer_list<u8> addresses) {
        for (const u8 address : addresses) {
            const u8 value = board.peek_tia(address);
            list.push_back({group, register_name(address), tia_location(address), value,
                            register_fields(address, value), address >= cxm0p && address <= cxppmm});
        }
    };
    for (ObjectId id = 0; id < object::movable; ++id) list.push_back(position_register(board.state().tia, id));
    add("Player 0", {grp0, old_grp0, vdelp0, colup0, nusiz0, refp0, hmp0});
    add("Player 1", {grp1, old_grp1, vdelp1, colup1, nusiz1, refp1, hmp1});
    add("Missiles", {enam0, resmp0, hmm0, enam1, resmp1, hmm1});
    add("Ball", {enabl, old_enabl, vdelbl, hmbl});
    add("Playfield", {pf0, pf1, pf2, ctrlpf, colupf, colubk});
    add("Collisions", {cxm0p, cxm1p, cxp0fb, cxp1fb, cxm0fb, cxm1fb, cxblpf, cxppmm});
    add("Sync", {vsync, vblank});
    add("Strobes", {wsync, rsync, resp0, resp1, resm0, resm1, resbl, hmove, hmclr, cxclr});
    add("Inputs", {inpt0, inpt1, inpt2, inpt3, inpt4, inpt5});
    add("Sound", {audc0, audf0, audv0, audc1, audf1, audv1});
    add_riot_registers(board, list);
    return list;
}

std::vector<PatternSheet> list_patterns(const Board& board) {
    constexpr u16 cartridge = 0xF000;
    constexpr u16 ram = 0x80;
    return {memory_sheet(board, "Cartridge, bottom row first", cartridge, cartridge_base, true),
            memory_sheet(board, "Cartridge, top row first", cartridge, cartridge_base, false),
            memory_sheet(board, "RAM, bottom row first", ram, page_size, true),
            register_sheet(board, "GRP0 and GRP1", reg::grp0, 2),
            register_sheet(board, "Old GRP0 and GRP1", reg::old_grp0, 2)};
}

std::vector<Palette> list_palettes(const Board& board) {
    Palette in_use{"COLUP0, COLUP1, COLUPF, COLUBK"};
    for (u8 address = reg::colup0; address <= reg::colubk; ++address)
        in_use.entries.push_back(colour_code(board.peek_tia(address)));
    Palette all{board.tv() == Tv::pal ? "PAL colours" : "NTSC colours"};
    for (Colour code = 0; code < 256; code += 2) all.entries.push_back(code);
    return {in_use, all};
}

}  // namespace spritescope::atari2600
