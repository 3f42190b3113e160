// Keeps the emulation at the machine's own frame rate, whatever the monitor's is.
#pragma once

#include <algorithm>
#include <optional>

namespace spritescope::gui {

/// Times are in seconds.
class Pacer {
public:
    /// The first frame after this is due at once.
    void stop() { next_.reset(); }

    double time_to_next(double now) const { return next_.value_or(now) - now; }

    /// Takes the frames that are due. A host that falls far behind loses the time rather than racing afterwards.
    int take_frames(double now, double frames_per_second) {
        constexpr double longest_catch_up = 0.25;
        const double due = std::max(next_.value_or(now), now - longest_catch_up);
        const int frames = now < due ? 0 : 1 + static_cast<int>((now - due) * frames_per_second);
        next_ = due + frames / frames_per_second;
        return frames;
    }

private:
    std::optional<double> next_;
};

}  // namespace spritescope::gui
