#include "tests/support/paths.hpp"

#include <cstdio>
#include <cstdlib>
#include <filesystem>

namespace spritescope::test {

std::string source_path(const std::string& relative) {
    return SOURCE_DIR "/" + relative;
}

std::string build_path(const std::string& relative) {
    return BINARY_DIR "/" + relative;
}

std::optional<std::string> shared_path(const std::string& relative) {
    std::string path = source_path("../shared/" + relative);
    if (std::filesystem::exists(path)) return path;
    std::printf("skipped: ../shared/%s is not here\n", relative.c_str());
    return std::nullopt;
}

ScratchFolder::ScratchFolder() : path_(std::filesystem::temp_directory_path() / "spritescope-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot make " + path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

}  // namespace spritescope::test
