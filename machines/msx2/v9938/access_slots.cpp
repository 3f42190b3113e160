// The positions were measured on a real chip by the openMSX team ("V9938 VRAM timings").
#include "machines/msx2/v9938/access_slots.hpp"

#include <initializer_list>

namespace spritescope::msx2 {
namespace {

struct SlotRun {
    int first;
    int last = first;
    int step = 8;
};

/// Outside the text modes, a DRAM refresh takes what would be a slot.
constexpr SlotRun graphic_refreshes{284, 1180, 128};

constexpr AccessSlots make_slots(std::initializer_list<SlotRun> runs, SlotRun refreshes = {0, -1}) {
    std::array<bool, ticks_per_line> is_free{};
    for (const SlotRun& run : runs) {
        for (int tick = run.first; tick <= run.last; tick += run.step) is_free[tick] = true;
    }
    for (int tick = refreshes.first; tick <= refreshes.last; tick += refreshes.step) is_free[tick] = false;

    AccessSlots slots{};
    int next = 0;
    for (int tick = 0; tick < std::ssize(slots); ++tick) {
        while (next < tick || !is_free[next % ticks_per_line]) ++next;
        slots[tick] = static_cast<u16>(next);
    }
    return slots;
}

constexpr AccessSlots blank_slots =
    make_slots({{0, 120}, {164, 1228}, {1268, 1324}, {1334}, {1344, 1360}}, graphic_refreshes);
constexpr AccessSlots bitmap_slots = make_slots(
    {{6, 118}, {162, 170}, {182, 1206, 32}, {188, 1212, 32}, {1266, 1322}, {1332}, {1342, 1366}}, graphic_refreshes);
constexpr AccessSlots tile_slots = make_slots(
    {{2, 122}, {166, 174}, {188, 1212, 32}, {194, 1218, 32}, {1270, 1326}, {1336}, {1346, 1362}}, graphic_refreshes);
constexpr AccessSlots bitmap_and_sprite_slots =
    make_slots({{28}, {92}, {162, 170}, {188, 1212, 32}, {1264}, {1330}}, graphic_refreshes);
constexpr AccessSlots tile_and_sprite_slots =
    make_slots({{32}, {96}, {166, 174}, {188, 1212, 32}, {1268}, {1334}}, graphic_refreshes);
constexpr AccessSlots text_slots =
    make_slots({{2, 66}, {166, 222}, {312, 1176, 96}, {1206, 1326}, {1336}, {1346, 1362}});

}  // namespace

Traffic traffic_of(const Setup& setup, bool in_display_area) {
    if (!in_display_area || !setup.display_enabled) return Traffic::blank;
    if (is_bitmap(setup.mode)) return setup.sprites_enabled ? Traffic::bitmap_and_sprites : Traffic::bitmap;
    if (is_text(setup.mode)) return Traffic::text;
    return setup.sprites_enabled ? Traffic::tiles_and_sprites : Traffic::tiles;
}

const AccessSlots& access_slots(Traffic traffic) {
    static constexpr std::array<const AccessSlots*, traffic_kinds> tables{
        &blank_slots, &bitmap_slots, &bitmap_and_sprite_slots, &tile_slots, &tile_and_sprite_slots, &text_slots};
    return *tables[static_cast<int>(traffic)];
}

std::array<AccessSlots, traffic_kinds> chain_waits(unsigned first_gap, unsigned second_gap) {
    std::array<AccessSlots, traffic_kinds> tables{};
    for (int traffic = 0; traffic < traffic_kinds; ++traffic) {
        for (Clock tick = 0; tick < ticks_per_line; ++tick) {
            SlotCursor cursor(access_slots(static_cast<Traffic>(traffic)), tick);
            cursor.wait(first_gap);
            tables[traffic][tick] = static_cast<u16>(cursor.wait(second_gap));
        }
    }
    return tables;
}

}  // namespace spritescope::msx2
