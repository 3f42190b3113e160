// Which object draws which sprite in one frame.
#pragma once

#include <optional>

#include "machines/atari2600/scene/turn.hpp"

namespace spritescope::atari2600 {

/// A sprite that wants to be drawn.
struct Request {
    int sprite = 0;
    const Wardrobe* wardrobe = nullptr;
    Point at;  ///< its corner: x on the screen, y on the stage
};

/// One sprite, or a row of equal ones drawn as copies.
struct Booking {
    struct Member {
        int request = 0;
        int x = 0;
    };

    const Costume* costume = nullptr;
    int y = 0;
    int top = 0;  ///< the lines that it has, which may be fewer than it wants
    int bottom = 0;
    int member_count = 1;
    std::array<Member, 3> member_list{};  ///< from left to right
    std::array<Turn, 2> turn_list{};

    std::span<const Member> members() const { return std::span(member_list).first(member_count); }
    std::span<const Turn> turns() const { return std::span(turn_list).first(costume->strips.size()); }
};

/// The objects' lines, as they fill up.
class Lineup {
public:
    /// In the order that they were made.
    const std::vector<Booking>& bookings() const { return bookings_; }

    /// Books `objects`, one for each strip of the costume, if they are free.
    bool add(Booking booking, std::span<const ObjectId> objects);
    /// Puts another booking in the place of one, if it fits there.
    bool replace(int index, Booking booking, std::span<const ObjectId> objects);

    /// The booking that has an object on a line of the stage, or -1.
    int booking_at(ObjectId object, int y) const {
        return y < 0 || y >= scene::stage_height ? -1 : owners_[object][y] - 1;
    }

private:
    const Turn* turn_at(ObjectId object, int y) const;
    bool fit(Booking& booking, std::span<const ObjectId> objects) const;
    bool has_room(const Turn& turn) const;
    bool suits_partner(const Turn& turn) const;
    void mark(const Booking& booking, int index);

    std::vector<Booking> bookings_;
    std::array<std::array<i16, scene::stage_height>, object::movable> owners_{};  ///< 1 + an index into `bookings_`
};

}  // namespace spritescope::atari2600
