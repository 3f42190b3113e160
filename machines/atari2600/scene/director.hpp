// Works out each frame of a scene in turn, and tells the audit what it will show.
#pragma once

#include <set>

#include "core/scene/audit.hpp"
#include "core/scene/rota.hpp"
#include "machines/atari2600/scene/multiplexer.hpp"
#include "machines/atari2600/scene/timetable.hpp"

namespace spritescope::atari2600 {

/// One frame, ready to be written as code.
struct Shot {
    std::vector<Request> requests;
    std::vector<Booking> bookings;
    Timetable timetable{};
};

class Director {
public:
    /// The scene and the audit must outlive it.
    Director(const scene::Scene& scene, const scene::Gamut& gamut, scene::Audit& audit);

    /// Flicker is for the sprites that ever share a line with one that goes short.
    scene::Rota choose_rota() const;

    Shot shoot(const scene::Rota& rota, int frame) const;

    /// Call for each frame that gets into the cartridge, in order.
    void account_for(const Shot& shot, int frame);
    const scene::Cost& cost() const { return cost_; }

private:
    std::vector<Request> requests_for(const scene::Rota& rota, int frame) const;
    scene::Sighting sight(const Shot& shot, const Booking& booking, Booking::Member member, int frame);
    void raise_cost(const Shot& shot);

    const scene::Scene& scene_;
    scene::Audit& audit_;
    std::map<const Image*, Wardrobe> wardrobes_;
    std::vector<const Wardrobe*> wardrobe_of_;  ///< by place in `Audit::in_play`
    std::set<const Costume*> costumes_used_;
    scene::Cost cost_;
};

}  // namespace spritescope::atari2600
