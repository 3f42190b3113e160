// Answers as JSON. docs/reports.md gives the keys.
#pragma once

#include "core/debug/explain.hpp"
#include "core/debug/statistics.hpp"

namespace spritescope {

std::string report_json(Session& session, const Statistics* statistics = nullptr);
std::string to_json(const Session& session, const PixelExplanation& explanation);
std::string to_json(const Session& session, const SpriteExplanation& explanation);
std::string to_json(const Session& session, const LineExplanation& explanation);

}  // namespace spritescope
