#include "machines/atari2600/scene/multiplexer.hpp"

#include <algorithm>
#include <numeric>

namespace spritescope::atari2600 {
namespace {

using Preference = std::array<ObjectId, object::movable>;
// The players keep the scene's order of depth; the others leave the players free.
constexpr Preference players_first{object::p0, object::p1, object::bl, object::m0, object::m1};
constexpr Preference players_last{object::bl, object::m0, object::m1, object::p0, object::p1};
constexpr std::array<ObjectId, 2> both_players{object::p0, object::p1};

/// How far a sprite may be moved to where a copy falls, rather than be left out.
constexpr int largest_nudge = 4;

class Multiplexer {
public:
    explicit Multiplexer(std::span<const Request> requests) : requests_(requests) {}

    const std::vector<Booking>& bookings() const { return lineup_.bookings(); }

    bool book_all_exactly(std::span<const int> order, const Preference& preference) {
        lineup_ = {};
        return std::ranges::all_of(order, [&](int request) {
            const Booking wanted = wanted_by(requests_, request);
            return wanted.top >= wanted.bottom || join(wanted, 0) || book(wanted, preference);
        });
    }

    // Bars come last, since they can make do with what is left.
    void economise(std::span<const int> order) {
        lineup_ = {};
        const auto is_bar = [&](int request) { return requests_[request].wardrobe->best.bar_width > 0; };
        for (const int request : order) {
            if (!is_bar(request)) book_somehow(request);
        }
        for (int index = 0; index < std::ssize(bookings()); ++index) upgrade(index);
        for (const int request : order) {
            if (is_bar(request)) book_somehow(request);
        }
    }

private:
    void book_somehow(int request) {
        Booking wanted = wanted_by(requests_, request);
        wanted.costume = &requests_[request].wardrobe->thrifty;
        if (wanted.top >= wanted.bottom || join(wanted, 0) || book(wanted, players_last)) return;
        for (int nudge = 1; nudge <= largest_nudge; ++nudge) {
            if (join(wanted, -nudge) || join(wanted, nudge)) return;
        }
        book_part(wanted);
    }

    bool book(const Booking& wanted, const Preference& preference) {
        if (wanted.costume->strips.size() == 2) return lineup_.add(wanted, both_players);
        return std::ranges::any_of(preference, [&](ObjectId object) {
            return lineup_.booking_at(object, wanted.top) < 0 && lineup_.add(wanted, {&object, 1});
        });
    }

    /// As a further copy of an equal sprite on the same lines.
    bool join(const Booking& wanted, int nudge) {
        return std::ranges::any_of(both_players, [&](ObjectId player) {
            const int index = lineup_.booking_at(player, wanted.top);
            if (index < 0) return false;
            const Booking& row = bookings()[index];
            const bool is_alike = row.costume == wanted.costume && row.y == wanted.y && row.top == wanted.top &&
                                  row.bottom == wanted.bottom;
            const Booking::Member member{wanted.member_list[0].request, wanted.member_list[0].x + nudge};
            if (!is_alike || row.member_count == std::ssize(row.member_list)) return false;
            Booking longer = row;
            int place = longer.member_count++;
            for (; place > 0 && row.member_list[place - 1].x > member.x; --place) {
                longer.member_list[place] = row.member_list[place - 1];
            }
            longer.member_list[place] = member;
            return lineup_.replace(index, longer,
                                   row.turns().size() == 2 ? std::span<const ObjectId>(both_players)
                                                           : std::span<const ObjectId>(&player, 1));
        });
    }

    /// On the longest run of lines that a player has free, if that is half of the sprite.
    void book_part(const Booking& wanted) {
        Booking best = wanted;
        best.bottom = best.top;
        ObjectId best_player = object::p0;
        for (const ObjectId player : both_players) {
            int top = wanted.top;
            for (int y = top; y < wanted.bottom; ++y) {
                const auto is_taken = [&](int line) { return lineup_.booking_at(player, line) >= 0; };
                if (is_taken(y - 1) || is_taken(y) || is_taken(y + 1)) top = y + 1;
                if (y + 1 - top > best.bottom - best.top) best.top = top, best.bottom = y + 1, best_player = player;
            }
        }
        if (2 * (best.bottom - best.top) >= wanted.bottom - wanted.top) lineup_.add(best, {&best_player, 1});
    }

    void upgrade(int index) {
        Booking better = bookings()[index];
        better.costume = &requests_[better.member_list[0].request].wardrobe->best;
        if (better.costume->strips.size() == 2) lineup_.replace(index, better, both_players);
    }

    std::span<const Request> requests_;
    Lineup lineup_;
};

}  // namespace

Booking wanted_by(std::span<const Request> requests, int request) {
    const Point at = requests[request].at;
    const Costume& costume = requests[request].wardrobe->best;
    return {.costume = &costume,
            .y = at.y,
            .top = std::max(0, at.y + costume.first_row),
            .bottom = std::min(scene::stage_height, at.y + costume.first_row + costume.rows),
            .member_list = {{{request, at.x}}}};
}

std::vector<Booking> multiplex(std::span<const Request> requests) {
    std::vector<int> order(requests.size());
    std::iota(order.begin(), order.end(), 0);
    Multiplexer multiplexer(requests);
    if (multiplexer.book_all_exactly(order, players_first)) return multiplexer.bookings();

    // From the top down, no object is left with a gap that is too short to use.
    std::vector<int> downwards = order;
    std::ranges::stable_sort(downwards, {},
                             [&](int it) { return requests[it].at.y + requests[it].wardrobe->best.first_row; });
    if (!multiplexer.book_all_exactly(downwards, players_first) &&
        !multiplexer.book_all_exactly(downwards, players_last)) {
        multiplexer.economise(order);
    }
    return multiplexer.bookings();
}

}  // namespace spritescope::atari2600
