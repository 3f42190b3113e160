#include "core/video/probe.hpp"

#include <algorithm>

namespace spritescope {

bool ViewOptions::hides(ObjectId object) const {
    return std::ranges::find(hidden, object) != hidden.end();
}

CauseId Probe::cause(std::string_view code, std::string why, std::string remedy) {
    // Half of the ids are kept for bare codes, so that a frame of endless variety still has right reasons.
    constexpr std::size_t most_with_words = 0x8000;
    if (causes_.size() >= most_with_words) {
        why = code;
        remedy.clear();
    }
    const auto [entry, added] = cause_ids_.try_emplace(std::string(code) + why, static_cast<CauseId>(causes_.size()));
    if (added) causes_.push_back({code, std::move(why), std::move(remedy)});
    return entry->second;
}

PixelLine& Probe::line(int y, int width) {
    if (y >= std::ssize(lines)) lines.resize(y + 1);
    lines[y].winner.resize(width, no_object);
    lines[y].backdrop.resize(width);
    return lines[y];
}

}  // namespace spritescope
