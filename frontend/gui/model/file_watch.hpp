// Notices when files have been rebuilt.
#pragma once

#include <string>
#include <vector>

#include "core/base/bytes.hpp"

namespace spritescope::gui {

class FileWatch {
public:
    FileWatch() = default;
    explicit FileWatch(std::vector<std::string> paths);

    /// True once for each rebuild: when the files differ, have kept still since the last call, and no one is writing.
    bool poll();

private:
    struct Stamp {
        u64 inode = 0;
        i64 size = 0;
        i64 seconds = 0;
        i64 nanoseconds = 0;
        friend bool operator==(const Stamp&, const Stamp&) = default;
    };

    std::vector<Stamp> stamps() const;

    std::vector<std::string> paths_;
    std::vector<Stamp> reported_;
    std::vector<Stamp> seen_;
};

}  // namespace spritescope::gui
