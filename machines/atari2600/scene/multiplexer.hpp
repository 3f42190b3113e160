// Shares the five objects among a frame's sprites.
#pragma once

#include "machines/atari2600/scene/lineup.hpp"

namespace spritescope::atari2600 {

/// The lines of the stage on which a request has something to draw, as a booking without objects.
Booking wanted_by(std::span<const Request> requests, int request);

/// Books every request in its best costume if that can be done. If not, earlier requests come first, and more sprites
/// in plainer costumes are preferred to fewer in their best.
std::vector<Booking> multiplex(std::span<const Request> requests);

}  // namespace spritescope::atari2600
