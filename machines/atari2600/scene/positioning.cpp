#include <algorithm>
#include <utility>

#include "machines/atari2600/scene/slots.hpp"

namespace spritescope::atari2600 {
namespace {

// Positions here are those of a single-size player. A stretched one shows a pixel later, and a bar a pixel sooner.
constexpr int position_from_blank = 3;
constexpr int reset_delay = 5;
constexpr u8 stay_put = 0x80;

int position_of(const Turn& turn) {
    if (!object::is_player(turn.object)) return turn.x + 1;
    return player_sizes[turn.size].scale > 1 ? turn.x - 1 : turn.x;
}

/// A reset, and the pixels to the left that HMOVE must add.
struct Landing {
    int slot;  ///< 0 stands for any in the horizontal blank
    int left;

    explicit Landing(int position) : slot(0), left((position_from_blank - position + screen_width) % screen_width) {
        for (int later = slots_per_line - 1; position > position_from_blank && later >= first_visible_slot; --later) {
            const int beyond = beam_at_slot(later) + reset_delay - position;
            if (beyond >= 0) slot = later, left = beyond;
        }
    }

    bool can_use(int candidate) const { return slot == 0 ? candidate < first_visible_slot : candidate == slot; }
    u8 motion() const { return static_cast<u8>(left << 4 ^ stay_put); }
};

/// Whether a copy of a player may be under way. A change of scale would then be held over to the next copy.
bool is_drawing(int slot, int position, const PlayerSize& size) {
    constexpr int before = 6;
    constexpr int after = 3;
    return std::ranges::any_of(std::span(size.offsets).first(size.copies), [&](int offset) {
        const int along = std::max(0, beam_at_slot(slot)) - position - offset + before + 2 * screen_width;
        return along % screen_width < before + player_bits * size.scale + after;
    });
}

u8 size_register(ObjectId object) {
    return object == object::bl ? reg::ctrlpf : reg::nusiz0 + object::side(object);
}

/// A size register's value, once it suits `turn` too.
u8 with_size_of(const Turn& turn, u8 value) {
    const auto player_size = static_cast<u8>(bits(value, 2, 0));
    if (object::is_player(turn.object)) return value - player_size + turn.size;
    return turn.size | (player_sizes[player_size].copies > 1 ? 0 : player_size);
}

}  // namespace

Positioner::Positioner(Timetable& timetable, std::span<const Turn> turns) : timetable_(timetable) {
    std::array<const Turn*, object::movable> latest{};
    for (const Turn& turn : turns) {
        const Turn* previous = std::exchange(latest[turn.object], &turn);
        moves_.push_back(previous != nullptr ? Move{&turn, position_of(*previous), previous->bottom}
                                             : Move{&turn, position_from_blank, -lead_lines});
    }
}

// Each takes the latest line that it can. Those with the least choice go first.
void Positioner::place_resets() {
    std::vector<Move*> pending;
    for (Move& move : moves_) {
        if (position_of(*move.turn) != move.from) pending.push_back(&move);
    }
    std::ranges::stable_sort(pending, std::greater(), &Move::first_line);
    for (Move* move : pending) {
        const Landing landing(position_of(*move->turn));
        const Store reset{static_cast<u8>(reg::resp0 + move->turn->object)};
        const auto suits = [&](int slot) { return landing.can_use(slot); };
        int y = move->turn->top - 1;
        while (y >= move->first_line && !put_store(timetable_.line(y), reset, suits)) --y;
        if (y < move->first_line) {
            timetable_.overrun = move->turn->top;
            return;
        }
        move->line = y;
        timetable_.line(y).moves = true;
        timetable_.line(y).hmove |= landing.left != 0;
    }
}

void Positioner::place_motions() {
    using Motions = std::array<u8, object::movable>;
    constexpr Motions none{stay_put, stay_put, stay_put, stay_put, stay_put};
    std::vector<Motions> wanted(timetable_.lines.size(), none);
    for (const Move& move : moves_) {
        const int position = position_of(*move.turn);
        if (position != move.from) wanted[lead_lines + move.line][move.turn->object] = Landing(position).motion();
    }
    Motions held = none;
    for (int y = -lead_lines; y < scene::stage_height; ++y) {
        if (!timetable_.line(y).hmove) continue;
        // An HMOVE goes on reading these registers through the blank that follows it.
        const int first_slot = y > -lead_lines && timetable_.line(y - 1).hmove ? first_visible_slot : 0;
        for (int object = 0; object < object::movable; ++object) {
            const Store store{static_cast<u8>(reg::hmp0 + object), wanted[lead_lines + y][object]};
            if (std::exchange(held[object], store.value) == store.value) continue;
            if (!put_store(timetable_.line(y), store, [&](int slot) { return slot >= first_slot; }))
                timetable_.overrun = y;
        }
    }
}

void Positioner::place_sizes() {
    std::array<u8, reg::ctrlpf + 1> held{};
    for (const Move& move : moves_) {
        const Turn& turn = *move.turn;
        const u8 address = size_register(turn.object);
        const u8 before = std::exchange(held[address], with_size_of(turn, held[address]));
        if (held[address] == before) continue;

        // A player and its missile may start on the same line, and then share one store.
        KernelLine& line = timetable_.line(turn.top - 1);
        const auto shared = std::ranges::find(line.slots, address, &Store::address);
        if (shared != line.slots.end()) {
            shared->value = held[address];
            continue;
        }
        const PlayerSize& old_size = player_sizes[bits(before, 2, 0)];
        const bool rescales = stretch_in(before) != stretch_in(held[address]);
        const int position = position_of(turn);
        const auto suits = [&](int slot) {
            return !rescales || std::ranges::none_of(std::array{move.from, position, position + Landing(position).left},
                                                     [&](int place) { return is_drawing(slot, place, old_size); });
        };
        if (!put_store(line, {address, held[address]}, suits)) timetable_.overrun = turn.top;
    }
}

}  // namespace spritescope::atari2600
