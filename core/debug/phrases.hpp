// The words that explanations share.
#pragma once

#include "core/video/video_chip.hpp"

namespace spritescope {

/// "a", "a and b", "a, b and c".
std::string join_and(const std::vector<std::string>& items);

/// "line 4", "lines 40-55 and 60"; `lines` ascend.
std::string lines_phrase(const std::vector<int>& lines);

/// "sprite 8", "P0", "layer2".
std::string object_phrase(const ChipInfo& chip, ObjectId object);

/// "sprites 0-7 and 9", "P0 and PF"; `objects` ascend.
std::string objects_phrase(const ChipInfo& chip, const std::vector<ObjectId>& objects);

/// "1 pixel", "64 pixels".
std::string count_phrase(i64 count, std::string_view noun);

/// Starts a sentence with `text`.
std::string capitalised(std::string text);

}  // namespace spritescope
