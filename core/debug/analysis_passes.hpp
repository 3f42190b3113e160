// The passes of `analyse`, in their order.
#pragma once

#include <map>

#include "core/debug/analysis.hpp"

namespace spritescope {

/// The rows on each line, by object.
using RowsByLine = std::map<int, std::vector<const SpriteRow*>>;

std::vector<LineResult> find_line_results(const Analysis& analysis, const RowsByLine& rows);
std::vector<SpriteResult> judge_sprites(const Analysis& analysis, const RowsByLine& rows);
std::vector<Collision> find_collisions(const Analysis& analysis, const RowsByLine& rows);

/// "sprites 0-7 fill these lines (limit 8); sprite 3 is blank but takes a place"
std::string who_fills(const Analysis& analysis, const LineResult& line);

}  // namespace spritescope
