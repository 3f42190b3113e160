#include "machines/atari2600/scene/lineup.hpp"

#include <algorithm>
#include <bit>

namespace spritescope::atari2600 {
namespace {

// HMOVE at the end of a line disturbs a missile or a ball that is starting just then.
constexpr int bar_margin = 5;

const PlayerSize* size_for(const Booking& booking, int scale) {
    for (const PlayerSize& size : player_sizes) {
        const auto offset = [&](const Booking::Member& member) { return member.x - booking.member_list[0].x; };
        const auto offsets = std::span(size.offsets).first(size.copies);
        if (size.scale == scale && std::ranges::equal(booking.members(), offsets, {}, offset)) return &size;
    }
    return nullptr;
}

bool shape_player(Turn& turn, const Booking& booking) {
    const int scale = turn.strip->scale;
    const PlayerSize* size = size_for(booking, scale);
    if (size == nullptr) return false;
    turn.size = size->nusiz;
    turn.width = size->extent();
    // A player would wrap round the edge, so it stays inside and its bits move instead.
    const auto bits_in = [&](int pixels) { return (std::max(0, pixels) + scale - 1) / scale; };
    const int shift = bits_in(turn.x + turn.width - screen_width) - bits_in(-turn.x);
    turn.x -= shift * scale;
    turn.shift = std::clamp(shift, -player_bits, player_bits);
    return shift == 0 || size->copies == 1;
}

bool shape_bar(Turn& turn, const Booking& booking) {
    turn.width = booking.costume->bar_width;
    turn.size = static_cast<u8>(std::countr_zero(static_cast<unsigned>(turn.width)) << 4);
    return turn.width > 0 && booking.member_count == 1 && turn.x >= bar_margin &&
           turn.x + turn.width <= screen_width - bar_margin;
}

}  // namespace

bool Lineup::add(Booking booking, std::span<const ObjectId> objects) {
    if (!fit(booking, objects)) return false;
    mark(booking, static_cast<int>(bookings_.size()));
    bookings_.push_back(booking);
    return true;
}

bool Lineup::replace(int index, Booking booking, std::span<const ObjectId> objects) {
    mark(bookings_[index], -1);
    const bool fits = fit(booking, objects);
    if (fits) bookings_[index] = booking;
    mark(bookings_[index], index);
    return fits;
}

const Turn* Lineup::turn_at(ObjectId object, int y) const {
    const int index = booking_at(object, y);
    return index < 0 ? nullptr : &*std::ranges::find(bookings_[index].turns(), object, &Turn::object);
}

bool Lineup::fit(Booking& booking, std::span<const ObjectId> objects) const {
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const auto lines = std::span(owners_[objects[i]]).subspan(booking.top, booking.bottom - booking.top);
        if (std::ranges::any_of(lines, [](int owner) { return owner != 0; })) return false;
        const Strip& strip = booking.costume->strips[i];
        Turn& turn = booking.turn_list[i];
        turn = {.object = objects[i],
                .top = booking.top,
                .bottom = booking.bottom,
                .x = booking.member_list[0].x + strip.offset,
                .strip = &strip,
                .art_top = booking.y};
        const bool has_shape = object::is_player(turn.object) ? shape_player(turn, booking) : shape_bar(turn, booking);
        if (!has_shape || !has_room(turn) || !suits_partner(turn)) return false;
    }
    return true;
}

// Moving an object or changing its size takes an idle line.
bool Lineup::has_room(const Turn& turn) const {
    return std::ranges::all_of(std::array{turn.top - 1, turn.bottom}, [&](int y) {
        const Turn* neighbour = turn_at(turn.object, y);
        return neighbour == nullptr || (neighbour->x == turn.x && neighbour->size == turn.size);
    });
}

// A missile has its player's colour, and its copies.
bool Lineup::suits_partner(const Turn& turn) const {
    if (turn.object == object::bl) return true;
    const auto partner =
        static_cast<ObjectId>((object::is_player(turn.object) ? object::m0 : object::p0) + object::side(turn.object));
    for (int y = turn.top - 1; y <= turn.bottom; ++y) {
        const Turn* other = turn_at(partner, y);
        if (other == nullptr) continue;
        if (turn.has_copies() || other->has_copies()) return false;
        const bool both_lit = y >= turn.top && y < turn.bottom && turn.graphics(y) != 0 && other->graphics(y) != 0;
        if (both_lit && turn.colour(y) != other->colour(y)) return false;
    }
    return true;
}

void Lineup::mark(const Booking& booking, int index) {
    for (const Turn& turn : booking.turns()) {
        std::ranges::fill(std::span(owners_[turn.object]).subspan(turn.top, turn.bottom - turn.top), index + 1);
    }
}

}  // namespace spritescope::atari2600
