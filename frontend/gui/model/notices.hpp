// What the window has to tell the user.
#pragma once

#include <string>

#include "core/base/error.hpp"

namespace spritescope::gui {

struct Notices {
    std::string status;  ///< the latest news, for the status bar
    std::string error;   ///< stays on show until it is dismissed or put right

    /// Runs `action`, and shows its InputError if it throws one.
    template <class Action>
    void attempt(Action&& action) {
        try {
            action();
        } catch (const InputError& failure) {
            error = failure.what();
        }
    }
};

}  // namespace spritescope::gui
