#include "frontend/cli/outputs.hpp"

#include <filesystem>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"

namespace spritescope::cli {

void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs) {
    std::vector<std::string> earlier;
    for (const std::string& output : outputs) {
        std::error_code ignored;
        if (output.empty() || std::filesystem::is_other(output, ignored)) continue;
        const std::filesystem::path folder = std::filesystem::absolute(output).parent_path();
        if (!std::filesystem::is_directory(folder, ignored)) throw InputError(output, "its folder does not exist");
        if (std::filesystem::is_directory(output, ignored)) throw InputError(output, "is a folder");
        for (const std::string& input : inputs) {
            if (!input.empty() && same_file(output, input))
                throw InputError(output, "would overwrite the input " + input);
        }
        for (const std::string& other : earlier) {
            if (same_file(output, other)) throw InputError(output, "is named for two outputs");
        }
        earlier.push_back(output);
    }
}

}  // namespace spritescope::cli
