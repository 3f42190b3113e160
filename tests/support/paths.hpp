#pragma once

#include <optional>
#include <string>

namespace spritescope::test {

std::string source_path(const std::string& relative);
std::string build_path(const std::string& relative);

/// A file of ../shared. Where that folder is absent, says that the check is skipped and returns nothing.
std::optional<std::string> shared_path(const std::string& relative);

/// A new, empty folder that goes away with this object.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    const std::string& path() const { return path_; }
    std::string operator/(const std::string& name) const { return path_ + "/" + name; }

private:
    std::string path_;
};

}  // namespace spritescope::test
