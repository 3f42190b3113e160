#include "frontend/cli/console.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"

namespace spritescope::cli {

void say(std::string_view line) {
    print_verbatim(printable(line) + "\n");
}

void print_verbatim(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void say_table(const std::vector<std::vector<std::string>>& rows, std::string_view indent) {
    std::vector<std::size_t> widths;
    for (const std::vector<std::string>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const std::vector<std::string>& row : rows) {
        std::string line(indent);
        for (std::size_t i = 0; i < row.size(); ++i) line += row[i] + std::string(widths[i] - row[i].size() + 2, ' ');
        say(line.substr(0, line.find_last_not_of(' ') + 1));
    }
}

void flush_output() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw InputError("standard output", std::string("cannot be written: ") + std::strerror(errno));
    }
}

void complain(std::string_view line) {
    std::fprintf(stderr, "spritescope: %s\n", printable(line).c_str());
}

void warn(std::string_view file, std::string_view warning) {
    complain("warning: " + std::string(file) + ": " + std::string(warning));
}

}  // namespace spritescope::cli
