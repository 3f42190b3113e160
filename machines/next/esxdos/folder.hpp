// The files that a program may read: those in its own folder and below, in any letter case.
//
// Each is read from the disk once, and so is the answer that there is none. A replay therefore sees what the first run
// saw, whatever has happened to the folder since. Copies of a machine share one Folder, from any thread.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "core/machine/program.hpp"

namespace spritescope::next {

class Folder {
public:
    using File = std::shared_ptr<const Bytes>;

    struct Lookup {
        File file;
        std::string_view refusal{};  ///< if there is no file: why, after "which"
    };

    /// The path of the program itself, which no other file can have.
    static constexpr std::string_view own_file = "/";

    explicit Folder(const Program& program);

    Lookup find(const std::string& path);

private:
    Lookup read(const std::string& path) const;

    std::string folder_;
    std::mutex mutex_;
    std::map<std::string, Lookup> known_;
    std::size_t bytes_held_ = 0;
};

/// `path` in lower case, with forward slashes and without "." or "..", or nothing if it is absolute or leads outside.
std::optional<std::string> confined_path(std::string_view path);

}  // namespace spritescope::next
