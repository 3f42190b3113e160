// Zip archives for tests, laid out as PKWARE's APPNOTE has it, so that their headers can also be made to lie.
#pragma once

#include <optional>
#include <string>

#include "core/base/bytes.hpp"

namespace spritescope::test {

struct ZipEntry {
    std::string path;
    Bytes bytes{};
    std::optional<u32> claimed_size{};
    bool encrypted = false;
};

Bytes build_zip(const std::vector<ZipEntry>& entries);

}  // namespace spritescope::test
