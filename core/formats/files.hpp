// The one place that reads and writes users' files. Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope {

inline constexpr std::size_t max_file_size = std::size_t{64} << 20;

/// Refuses folders, devices and pipes, and anything larger than `limit` without reading it.
Bytes read_file(const std::string& path, std::size_t limit = max_file_size);

/// At most the first `count` bytes of a file of any size; empty if it cannot be read.
Bytes read_file_start(const std::string& path, std::size_t count);

/// "64 MB", "4 KB" or "4098 bytes".
std::string describe_size(u64 bytes);
/// "too large: 65 MB, and the limit is 64 MB".
std::string too_large(u64 size, u64 limit);

/// Writes a file piece by piece. The old file stays whole until `commit`, and for good if that is never called.
/// A link's target is replaced, and keeps its permissions. A device or a pipe is written to directly.
class FileWriter {
public:
    explicit FileWriter(std::string path);
    FileWriter(const FileWriter&) = delete;
    FileWriter& operator=(const FileWriter&) = delete;
    ~FileWriter();

    void write(ByteView bytes);
    /// Overwrites earlier bytes, such as a header's lengths. Returns false for a device or a pipe, which cannot.
    bool rewrite(u64 offset, ByteView bytes);
    void commit();

private:
    void open_draft();
    void flush();
    void write_all(ByteView bytes);
    [[noreturn]] void fail() const;

    std::string path_;
    std::string target_;  ///< the file to replace; empty for a device or a pipe
    std::string draft_;   ///< the new file's name until then; empty while it has none
    int descriptor_ = -1;
    Bytes pending_;
};

/// Replaces the file atomically: after a failure the old one is whole.
void write_file(const std::string& path, ByteView bytes);
void write_file(const std::string& path, std::string_view text);

/// Whether two paths lead to one file, through links too. Neither needs to exist.
bool same_file(const std::string& a, const std::string& b);

/// Where a chain of links ends, whether or not a file is there. An open stream such as /dev/stdout gives "/dev/fd/N".
std::string follow_links(const std::string& path);

/// `path` as seen from the folder that holds `file`; an absolute path stays as it is.
std::string path_beside(const std::string& file, const std::string& path);

/// The names in a folder, sorted; empty if it cannot be read.
std::vector<std::string> list_folder(const std::string& folder);

}  // namespace spritescope
