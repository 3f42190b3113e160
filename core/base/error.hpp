#pragma once

#include <stdexcept>
#include <string>

namespace spritescope {

/// A file or argument that cannot be used. The command line prints `what()` as one line and exits with status 2.
class InputError : public std::runtime_error {
public:
    InputError(const std::string& file, const std::string& cause) : std::runtime_error(file + ": " + cause) {}
    InputError(const std::string& file, int line, const std::string& cause)
        : InputError(file + ":" + std::to_string(line), cause) {}
};

}  // namespace spritescope
