// Art as an anchor and its relatives.
#pragma once

#include "core/scene/bitmaps.hpp"
#include "machines/next/scene/casting.hpp"

namespace spritescope::next {

/// Stores the patterns and colours of `art`, and returns its sprites. If the patterns do not fit, stores none of them.
std::optional<scene::Figure> make_cluster(scene::Rendition rendition, const scene::Coarse& art, Casting& casting);

}  // namespace spritescope::next
