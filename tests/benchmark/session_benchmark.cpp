// Measures what the debugger adds to running a program, and prints it as JSON for scripts/benchmark.
#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <random>

#include "core/base/error.hpp"
#include "core/debug/explain.hpp"
#include "machines/open.hpp"

namespace spritescope {
namespace {

template <class Work>
double cpu_seconds(Work work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// Runs five minutes with the history and without it, a second at a time in turn, and returns the extra cost.
double fill_history(Session& session, int frames_per_second) {
    constexpr int five_minutes = 300;
    const std::unique_ptr<Machine> bare = session.machine().clone();
    double with_history = 0;
    double without = 0;
    for (int second = 0; second < five_minutes; ++second) {
        with_history += cpu_seconds([&] {
            for (int i = 0; i < frames_per_second; ++i) session.run_frame();
        });
        without += cpu_seconds([&] {
            for (int i = 0; i < frames_per_second; ++i) bare->run(end_of_frame, nullptr);
        });
    }
    return with_history / without - 1;
}

/// The slowest of many tries, each at a frame that was not visited before, with the analysis that a window needs.
template <class Action>
double slowest(Session& session, std::mt19937& random, Action action) {
    constexpr int tries = 40;
    const auto frames = static_cast<FrameNumber>(session.marks().size());
    double worst = 0;
    for (int i = 0; i < tries; ++i) {
        session.seek({frames / 10 + static_cast<FrameNumber>(random() % (frames * 9 / 10)), end_of_frame});
        worst = std::max(worst, cpu_seconds(action));
    }
    return worst;
}

void measure(const std::string& path) {
    Session session = open_session(path);
    session.seek({session.machine().info().boot_frames + 200, end_of_frame});
    const double rate = session.frame().raster.frames_per_second();
    const double history_cost = fill_history(session, static_cast<int>(rate) + 1);
    std::mt19937 random(1);
    const double pixel = slowest(session, random, [&] { explain_pixel(session, {80, 100}); });
    const double back = slowest(session, random, [&] {
        session.step(StepUnit::frame, Direction::backwards);
        session.step(StepUnit::instruction, Direction::backwards);
        session.analysis();
    });
    fmt::print(R"({{"rate": {}, "history_cost": {}, "history_bytes": {}, "pixel": {}, "back": {}}})", rate,
               history_cost, session.history_bytes(), pixel, back);
}

}  // namespace
}  // namespace spritescope

int main(int count, char** words) {
    try {
        if (count != 2) throw spritescope::InputError("usage", "session_benchmark PROGRAM");
        spritescope::measure(words[1]);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
