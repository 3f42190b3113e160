#include "core/spec/runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cctype>
#include <chrono>
#include <filesystem>
#include <mutex>
#include <thread>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope::spec {
namespace {

/// Unique among the specs of a run, even where their paths flatten to the same word.
std::string failure_stem(const std::string& path, std::size_t index) {
    const std::filesystem::path file = std::filesystem::absolute(path).lexically_normal();
    std::string stem = fmt::format("{}-{}-{}", index + 1, file.parent_path().filename().string(), file.stem().string());
    std::ranges::replace_if(stem, [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; }, '-');
    constexpr std::size_t longest = 100;
    return stem.substr(0, longest);
}

Failure save_failure(const Spec& spec, const Expectation& expectation, const Miss& miss, const std::string& stem) {
    Failure failure{expectation.line, spec.session.position().frame, miss.text};
    const std::string base = fmt::format("{}-line{}", stem, expectation.line);
    std::error_code reported_by_the_write;
    std::filesystem::create_directories(std::filesystem::path(base).parent_path(), reported_by_the_write);
    Recording recording = spec.session.recording();
    recording.position.clock = std::max(miss.clock, 0);
    failure.recording = base + std::string(recording_extension);
    write_recording(failure.recording, recording);
    if (miss.difference) {
        failure.difference = base + "-difference.png";
        write_file(failure.difference, encode_png(*miss.difference));
    }
    return failure;
}

void run_expectations(Spec& spec, const std::string& stem, Outcome& outcome) {
    std::vector<Expectation>& open = spec.expectations;
    while (!open.empty()) {
        const FrameNumber frame =
            std::max(spec.session.position().frame + 1, std::ranges::min_element(open, {}, &Expectation::first)->first);
        if (frame > spec.session.position().frame + 1) spec.session.seek({frame - 1, end_of_frame});
        const auto is_due = [&](const Expectation& each) { return each.first <= frame; };
        spec.session.run_frame(
            std::ranges::any_of(open, [&](const auto& each) { return is_due(each) && each.needs_analysis; }));
        for (Expectation& expectation : open) {
            const std::optional<Miss> miss = is_due(expectation) ? expectation.check(spec.session) : std::nullopt;
            if (!miss) continue;
            outcome.failures.push_back(save_failure(spec, expectation, *miss, stem));
            expectation.last = frame;
        }
        std::erase_if(open, [&](const Expectation& each) { return each.last <= frame; });
    }
}

Outcome run_spec(const std::string& path, std::size_t index, const Opener& open, const RunOptions& options) {
    const auto start = std::chrono::steady_clock::now();
    Outcome outcome{.path = path, .name = path, .files = {path}};
    try {
        Spec spec = parse_spec(read_text(path), path, open, options.update);
        outcome.name = spec.name;
        outcome.files = spec.files;
        for (const Expectation& expectation : spec.expectations) {
            if (!expectation.picture.empty())
                (options.update ? outcome.updated : outcome.files).push_back(expectation.picture);
        }
        run_expectations(spec, options.failure_folder + "/" + failure_stem(path, index), outcome);
        outcome.warnings = spec.session.machine().warnings();
    } catch (const std::exception& error) {
        outcome.error = error.what();
        if (!outcome.error.starts_with(path)) outcome.error = path + ": " + outcome.error;
    }
    outcome.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return outcome;
}

}  // namespace

std::string Outcome::details() const {
    std::string text;
    for (const Failure& failure : failures) {
        std::string lead = fmt::format("{}:{}: frame {}: ", printable(path), failure.line, failure.frame);
        for (const std::string_view line : split_lines(failure.text)) {
            text += lead + printable(trim(line)) + "\n";
            lead = "    ";
        }
        if (!failure.difference.empty()) text += fmt::format("    difference: {}\n", printable(failure.difference));
        text += fmt::format("    look at it: spritescope {}\n", printable(failure.recording));
    }
    return text;
}

std::vector<Outcome> run_specs(const std::vector<std::string>& paths, const Opener& open, const RunOptions& options,
                               const std::function<void(const Outcome&)>& finished) {
    std::vector<Outcome> outcomes(paths.size());
    std::atomic<std::size_t> next = 0;
    std::mutex reporting;
    const auto work = [&] {
        for (std::size_t index = next++; index < paths.size(); index = next++) {
            outcomes[index] = run_spec(paths[index], index, open, options);
            const std::scoped_lock lock(reporting);
            finished(outcomes[index]);
        }
    };
    const std::size_t jobs = options.jobs > 0 ? options.jobs : std::thread::hardware_concurrency();
    {
        std::vector<std::jthread> helpers;
        for (std::size_t i = 1; i < std::min(jobs, paths.size()); ++i) helpers.emplace_back(work);
        work();
    }
    return outcomes;
}

}  // namespace spritescope::spec
