#include <algorithm>
#include <tuple>
#include <utility>

#include "machines/atari2600/scene/slots.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::array<u8, 8> drawing_registers{reg::grp0,  reg::grp1,   reg::enam0,  reg::enam1,
                                              reg::enabl, reg::colup0, reg::colup1, reg::colupf};

/// What a register must hold while the beam crosses part of a line.
struct Need {
    bool exists = false;
    u8 value = 0;
    u8 left = 0;
    u8 right = 0;

    void add(u8 wanted, const Turn& turn) {
        left = static_cast<u8>(exists ? std::min<int>(left, turn.x) : turn.x);
        right = static_cast<u8>(std::max<int>(right, turn.x + turn.width));
        value = wanted;
        exists = true;
    }
};

using LineNeeds = std::array<Need, drawing_registers.size()>;

/// Indexed by 1 + y, with a spare line at each end.
std::vector<LineNeeds> collect_needs(Timetable& timetable, std::span<const Turn> turns) {
    std::vector<LineNeeds> needs(scene::stage_height + 2);
    for (const Turn& turn : turns) {
        const int colour = object::movable + (turn.object == object::bl ? 2 : object::side(turn.object));
        for (int y = turn.top; y < turn.bottom; ++y) {
            timetable.line(y).draws = true;
            needs[1 + y][turn.object] = {};
            needs[1 + y][turn.object].add(turn.graphics(y), turn);
            if (turn.graphics(y) != 0) needs[1 + y][colour].add(turn.colour(y), turn);
        }
        // On its idle lines the object may be anywhere, so it must be off from end to end.
        needs[1 + turn.bottom][turn.object] = {true, 0, 0, screen_width};
    }
    return needs;
}

struct DueStore {
    Store store;
    int before;  ///< the beam's x on this line
    int after;   ///< or its x on the line above
};

bool place_due_store(Timetable& timetable, int y, const DueStore& due) {
    // A pixel of slack either way, as the delays differ by that much from chip to chip.
    constexpr int write_delay = 2;
    return put_store(timetable.line(y), due.store,
                     [&](int slot) { return beam_at_slot(slot) + write_delay <= due.before; }) ||
           put_store(timetable.line(y - 1), due.store, [&](int slot) { return beam_at_slot(slot) > due.after; });
}

}  // namespace

void place_drawing(Timetable& timetable, std::span<const Turn> turns) {
    constexpr int unknown = -1;
    const std::vector<LineNeeds> needs = collect_needs(timetable, turns);
    std::array<int, drawing_registers.size()> held{0, 0, 0, 0, 0, unknown, unknown, unknown};
    std::vector<DueStore> stores;
    for (int y = 0; y < scene::stage_height; ++y) {
        stores.clear();
        for (std::size_t i = 0; i < held.size(); ++i) {
            const Need& need = needs[1 + y][i];
            if (!need.exists || std::exchange(held[i], need.value) == need.value) continue;
            const Need& above = needs[y][i];
            const bool is_idle_object = i < object::movable && !above.exists;
            stores.push_back(
                {{drawing_registers[i], need.value}, need.left, is_idle_object ? screen_width : above.right});
        }
        std::ranges::sort(stores, {},
                          [](const DueStore& it) { return std::tuple(it.before, -it.after, it.store.address); });
        for (const DueStore& due : stores) {
            if (place_due_store(timetable, y, due)) continue;
            timetable.overrun = y;
            return;
        }
    }
}

}  // namespace spritescope::atari2600
