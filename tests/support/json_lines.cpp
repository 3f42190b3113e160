#include "tests/support/json_lines.hpp"

#include <zlib.h>

#include <array>
#include <memory>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace spritescope::test {

int for_each_json_line(const std::string& path, const std::function<void(const nlohmann::json&)>& visit) {
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path.c_str(), "rb"), gzclose);
    if (!file) throw std::runtime_error("cannot open " + path);

    int count = 0;
    std::string line;
    std::array<char, 4096> piece{};
    while (gzgets(file.get(), piece.data(), piece.size()) != nullptr) {
        line += piece.data();
        if (!line.ends_with('\n') && gzeof(file.get()) == 0) continue;
        visit(nlohmann::json::parse(line));
        line.clear();
        ++count;
    }
    int status = Z_OK;
    const char* cause = gzerror(file.get(), &status);
    if (status != Z_OK) throw std::runtime_error(cause);
    return count;
}

}  // namespace spritescope::test
