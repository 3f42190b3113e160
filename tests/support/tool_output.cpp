#include "tests/support/tool_output.hpp"

#include <cstdlib>
#include <filesystem>
#include <stdexcept>

#include "core/formats/text.hpp"

namespace spritescope::test {

ToolOutput::ToolOutput(const std::string& sources, const std::string& commands) {
    std::filesystem::copy(source_path(sources), path());
    if (std::system(("cd '" + path() + "' && (" + commands + ") >log 2>&1").c_str()) != 0) {
        throw std::runtime_error(commands + " failed: " + read_text(*this / "log"));
    }
}

}  // namespace spritescope::test
