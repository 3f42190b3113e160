// What `run` and `explain` share: opening a program as the arguments say, and running it to where they ask.
#pragma once

#include <functional>

#include "core/debug/session.hpp"
#include "frontend/cli/commands.hpp"

namespace spritescope::cli {

class HeadlessRun {
public:
    /// Called after each finished frame; returns false to end the run there.
    using FrameHook = std::function<bool()>;

    explicit HeadlessRun(const ProgramArguments& arguments);

    Session& session() { return session_; }
    FrameNumber last_frame() const { return end_.frame; }
    std::vector<std::string> input_files() const;

    /// Runs to the end or to a breakpoint, and passes on the machine's warnings. Frames before `hooked_from` go at full
    /// speed, with no call of `hook`; those from `watched_from` on come with their analysis.
    std::optional<Stop> run(FrameNumber hooked_from, FrameNumber watched_from, const FrameHook& hook);
    std::optional<Stop> run() {
        return run(last_frame(), last_frame(), [] { return true; });
    }

private:
    const ProgramArguments& arguments_;
    Session session_;
    Moment end_;
};

}  // namespace spritescope::cli
