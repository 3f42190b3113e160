// The text of source lines, read on demand from the files that a symbol file names.
#pragma once

#include <map>
#include <mutex>

#include "core/formats/symbols.hpp"

namespace spritescope::symbols {

/// Several threads may ask at once.
class SourceFiles {
public:
    /// Empty if `file`, as `symbol_file` spells it, cannot be found or has no such line.
    std::string line(const std::string& symbol_file, std::string_view file, int number) const;

private:
    struct Source {
        std::string text;
        std::vector<u32> line_starts;
    };

    mutable std::mutex mutex_;
    mutable std::map<std::pair<std::string, std::string>, Source> sources_;
};

}  // namespace spritescope::symbols
