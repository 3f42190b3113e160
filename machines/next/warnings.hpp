// What a program has asked of us in vain. It is no part of the machine's state, so a rewind does not take it back.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace spritescope::next {

class Warnings {
public:
    const std::vector<std::string>& lines() const { return lines_; }

    void add(std::string_view line) {
        if (lines_.size() < most && std::ranges::find(lines_, line) == lines_.end()) lines_.emplace_back(line);
    }

private:
    static constexpr std::size_t most = 32;

    std::vector<std::string> lines_;
};

}  // namespace spritescope::next
