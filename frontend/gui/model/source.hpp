// Where a workbench's program comes from, so that it can be read again.
#pragma once

#include "core/debug/session.hpp"

namespace spritescope::gui {

struct Source {
    std::string path;  ///< empty for a program that exists only in memory
    LoadOptions options{};
    std::vector<std::string> symbol_files{};  ///< none: those beside the program
    std::string input_file{};

    /// Throws InputError.
    Session open() const;
    /// The program as it is now, to take the place of `old`. Throws InputError, also for one that looks unfinished.
    Session reopen(const Session& old, bool rebuilt) const;
    /// All that `session` was read from.
    std::vector<std::string> files(const Session& session) const;
};

}  // namespace spritescope::gui
