// Runs specs, and keeps what is needed to look into their failures.
#pragma once

#include "core/spec/spec.hpp"

namespace spritescope::spec {

struct Failure {
    int line = 0;
    FrameNumber frame = 0;
    std::string text;
    std::string recording;   ///< opens at the instant of the failure
    std::string difference;  ///< for a picture
};

struct Outcome {
    std::string path;
    std::string name;
    std::vector<Failure> failures;  ///< the first of each expectation
    std::string error;              ///< why the spec could not be run, or its results not be saved
    std::vector<std::string> warnings;
    std::vector<std::string> files;    ///< that it read
    std::vector<std::string> updated;  ///< pictures that it wrote
    double seconds = 0;

    bool passed() const { return failures.empty() && error.empty(); }
    /// The failures with their explanations and files, a line for each part.
    std::string details() const;
};

struct RunOptions {
    bool update = false;
    std::string failure_folder;  ///< made when needed
    int jobs = 0;                ///< 0: one for each processor
};

/// Runs the specs in parallel. `finished` is called for each, one call at a time. The outcomes keep the paths' order.
std::vector<Outcome> run_specs(const std::vector<std::string>& paths, const Opener& open, const RunOptions& options,
                               const std::function<void(const Outcome&)>& finished);

std::string junit_xml(const std::vector<Outcome>& outcomes);

}  // namespace spritescope::spec
