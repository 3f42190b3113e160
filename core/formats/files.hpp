// The one place that reads and writes users' files. Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

inline constexpr std::size_t max_file_size = std::size_t{64} << 20;

/// Refuses folders, devices and pipes, and anything larger than `limit` without reading it.
Bytes read_file(const std::string& path, std::size_t limit = max_file_size);

/// Replaces the file atomically: after a failure the old one is whole.
void write_file(const std::string& path, ByteView bytes);
void write_file(const std::string& path, std::string_view text);

/// Whether two paths lead to one file, through links too. Neither needs to exist.
bool same_file(const std::string& a, const std::string& b);

/// `path` as seen from the folder that holds `file`; an absolute path stays as it is.
std::string path_beside(const std::string& file, const std::string& path);

}  // namespace spritescope
