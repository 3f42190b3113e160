#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "core/formats/files.hpp"
#include "core/spec/runner.hpp"
#include "frontend/cli/commands.hpp"
#include "frontend/cli/console.hpp"
#include "frontend/cli/outputs.hpp"
#include "machines/open.hpp"

namespace spritescope::cli {
namespace {

/// A counter that rewrites itself; nothing where standard error is not a terminal.
void show_progress(std::size_t done, std::size_t count) {
    if (isatty(STDERR_FILENO) == 0) return;
    std::fputs("\r\033[K", stderr);
    if (done < count) std::fprintf(stderr, "%zu of %zu specs run", done, count);
}

void print_outcome(const spec::Outcome& outcome) {
    if (!outcome.error.empty()) {
        complain(outcome.error);
        return;
    }
    for (const std::string& warning : outcome.warnings) warn(outcome.path, warning);
    say(fmt::format("{} {}", outcome.passed() ? "pass" : "FAIL", outcome.name));
    for (const std::string& picture : outcome.updated) say("    wrote " + picture);
    print_verbatim(outcome.details());
}

}  // namespace

int test_command(const TestArguments& arguments) {
    check_outputs({arguments.junit}, arguments.specs);
    const auto open = [](const std::string& path, const LoadOptions& options, const std::vector<std::string>& symbols) {
        return open_session(path, options, symbols, Rewind::recent);
    };
    std::size_t done = 0;
    show_progress(done, arguments.specs.size());
    const std::vector<spec::Outcome> outcomes =
        spec::run_specs(arguments.specs, open, {arguments.update, arguments.failure_folder, arguments.jobs},
                        [&](const spec::Outcome&) { show_progress(++done, arguments.specs.size()); });

    for (const spec::Outcome& outcome : outcomes) print_outcome(outcome);
    const auto passed = std::ranges::count_if(outcomes, &spec::Outcome::passed);
    say(fmt::format("{} passed, {} failed", passed, std::ssize(outcomes) - passed));
    if (!arguments.junit.empty()) {
        for (const spec::Outcome& outcome : outcomes) check_outputs({arguments.junit}, outcome.files);
        write_file(arguments.junit, spec::junit_xml(outcomes));
    }
    if (std::ranges::any_of(outcomes, [](const spec::Outcome& each) { return !each.error.empty(); }))
        return exit_unusable;
    return passed == std::ssize(outcomes) ? exit_done : exit_check_failed;
}

}  // namespace spritescope::cli
