#include "machines/atari2600/scene/director.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/debug/phrases.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::array<std::string_view, object::movable> booked_names{"P0", "P1", "M0", "M1", "BL"};

scene::Lines lines_of(const Booking& booking) {
    return scene::line_range(booking.top, booking.bottom - booking.top);
}

/// For each request, the lines that it wants and has not got.
std::vector<scene::Lines> shortfalls(std::span<const Request> requests, std::span<const Booking> bookings) {
    std::vector<scene::Lines> missing(requests.size());
    for (int i = 0; i < std::ssize(requests); ++i) missing[i] = lines_of(wanted_by(requests, i));
    for (const Booking& booking : bookings) {
        for (const Booking::Member& member : booking.members()) missing[member.request] &= ~lines_of(booking);
    }
    return missing;
}

int depth_of(const Turn& turn) {
    return turn.object == object::bl ? 2 : object::side(turn.object);
}

std::string technique_of(const Booking& booking) {
    const Turn& turn = booking.turns()[0];
    if (!object::is_player(turn.object)) return turn.object == object::bl ? "the ball" : "a missile";
    const std::string who = booking.turns().size() == 2 ? "both players" : "a player";
    if (booking.member_count > 1) return "a copy of " + who;
    return turn.strip->scale == 1 ? who : who + (turn.strip->scale == 2 ? " at double size" : " at quad size");
}

std::vector<Turn> turns_in(std::span<const Booking> bookings) {
    std::vector<Turn> turns;
    for (const Booking& booking : bookings) turns.insert(turns.end(), booking.turns().begin(), booking.turns().end());
    return turns;
}

}  // namespace

Director::Director(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit)
    : scene_(scene),
      audit_(audit),
      cost_{.sprites = {0, object::movable}, .worst_line = {0, 2}, .line_unit = "players"} {
    for (const int sprite : audit.in_play()) {
        const Image& art = *scene.sprites[sprite].art;
        if (!wardrobes_.contains(&art)) wardrobes_.emplace(&art, make_wardrobe(art, gamut, scene.background));
        wardrobe_of_.push_back(&wardrobes_.at(&art));
    }
}

std::vector<Request> Director::requests_for(const scene::Rota& rota, int frame) const {
    std::vector<Request> requests;
    for (const int place : rota.queue(frame)) {
        const int sprite = audit_.in_play()[place];
        const Point at = audit_.path(sprite).at(frame);
        const Rect box = audit_.map().box(*scene_.sprites[sprite].art, at);
        requests.push_back({sprite, wardrobe_of_[place], {box.x, at.y}});
    }
    return requests;
}

scene::Rota Director::choose_rota() const {
    const int period = scene::motion_period(scene_);
    std::vector<bool> contested(wardrobe_of_.size());
    const scene::Rota fixed(contested, period);
    for (int frame = 0; scene_.flicker && frame < period && std::ranges::count(contested, false) > 0; ++frame) {
        const std::vector<Request> requests = requests_for(fixed, frame);
        scene::Lines crowded;
        for (const scene::Lines& lines : shortfalls(requests, multiplex(requests))) crowded |= lines;
        crowded |= crowded << 1 | crowded >> 1;
        for (int i = 0; i < std::ssize(requests); ++i) {
            if ((lines_of(wanted_by(requests, i)) & crowded).any()) contested[i] = true;
        }
    }
    return {contested, period};
}

Shot Director::shoot(const scene::Rota& rota, int frame) const {
    Shot shot{requests_for(rota, frame), {}};
    shot.bookings = multiplex(shot.requests);
    for (;;) {
        shot.timetable = make_timetable(turns_in(shot.bookings));
        if (!shot.timetable.overrun) return shot;
        // Of the sprites nearest the line that ran out of time, the one furthest back in the queue gives way.
        const int y = *shot.timetable.overrun;
        shot.bookings.erase(std::ranges::min_element(shot.bookings, {}, [&](const Booking& it) {
            return std::pair(std::max({0, it.top - y, y - it.bottom}), -it.members()[0].request);
        }));
    }
}

void Director::account_for(const Shot& shot, int frame) {
    std::vector<scene::Sighting> sightings;
    for (const Booking& booking : shot.bookings) {
        for (const Booking::Member& member : booking.members())
            sightings.push_back(sight(shot, booking, member, frame));
    }
    // A sprite that is passing beyond the top or the bottom has lost nothing.
    for (int i = 0; i < std::ssize(shot.requests); ++i) {
        const Booking wanted = wanted_by(shot.requests, i);
        if (wanted.top >= wanted.bottom) audit_.excuse(shot.requests[i].sprite, wanted.costume->rendition);
    }
    audit_.add_frame(sightings);
    raise_cost(shot);
}

scene::Sighting Director::sight(const Shot& shot, const Booking& booking, Booking::Member member, int frame) {
    const Request& request = shot.requests[member.request];
    scene::Outcome& outcome = audit_.outcome(request.sprite);
    if (outcome.technique.empty()) outcome.technique = technique_of(booking);
    for (const Turn& turn : booking.turns()) {
        if (frame == 0) outcome.hardware.emplace_back(booked_names[turn.object]);
    }
    if (const int nudge = member.x - request.at.x; nudge != 0 && !audit_.has(request.sprite, scene::loss::position)) {
        audit_.add(request.sprite, scene::loss::position,
                   fmt::format("moved {} {}: it is a copy of a player, and copies lie 16, 32 or 64 pixels apart",
                               count_phrase(std::abs(nudge), "pixel"), nudge < 0 ? "left" : "right"));
    }
    return {.sprite = request.sprite,
            .rendition = &booking.costume->rendition,
            .on_stage = audit_.path(request.sprite).at(frame),
            .on_screen = {member.x, audit_.map().screen.y + booking.y},
            .front = depth_of(booking.turns().front()),
            .back = depth_of(booking.turns().back()),
            .lost = lines_of(wanted_by(shot.requests, member.request)) & ~lines_of(booking)};
}

// A line's load is the players that it uses, and one more for each sprite that goes without.
void Director::raise_cost(const Shot& shot) {
    std::array<int, scene::stage_height + 1> steps{};
    const auto add = [&](const Booking& lines, int load) {
        if (lines.top < lines.bottom) steps[lines.top] += load, steps[lines.bottom] -= load;
    };
    for (int i = 0; i < std::ssize(shot.requests); ++i) add(wanted_by(shot.requests, i), 1);
    std::bitset<object::movable> objects;
    for (const Booking& booking : shot.bookings) {
        add(booking, -booking.member_count);
        for (const Turn& turn : booking.turns()) {
            objects.set(turn.object);
            if (object::is_player(turn.object)) add(booking, 1);
        }
        if (!costumes_used_.insert(booking.costume).second) continue;
        cost_.pattern_bytes.used += booking.costume->rows * static_cast<int>(booking.turns().size());
    }
    cost_.sprites.used = std::max(cost_.sprites.used, static_cast<int>(objects.count()));
    for (int y = 0, load = 0; y < scene::stage_height; ++y) {
        load += steps[y];
        if (load > cost_.worst_line.used) cost_.worst_line.used = load, cost_.worst_line_y = y;
    }
}

}  // namespace spritescope::atari2600
