// Zip archives, read from memory. Failures throw InputError.
#pragma once

#include <memory>
#include <string>

#include "core/base/bytes.hpp"

struct zip;

namespace spritescope {

bool is_zip(ByteView bytes);
bool is_zip_file(const std::string& path);

/// `read_file`, but a zip archive counts as a folder too: "release.zip/pal/game.sym".
Bytes read_file_or_member(const std::string& path);

class ZipArchive {
public:
    struct Member {
        std::string path;  ///< UTF-8, with "/" between folders
        u64 size = 0;      ///< unpacked, as the archive claims
        u64 index = 0;

        std::string name() const { return path.substr(path.rfind('/') + 1); }
        std::string folder() const { return path.substr(0, path.rfind('/') + 1); }
    };

    /// `bytes` must outlive the archive. `name` places errors.
    ZipArchive(ByteView bytes, std::string name);

    /// Files alone, without the shadow copies that macOS adds.
    const std::vector<Member>& members() const { return members_; }

    /// Refuses a member over `max_file_size` unread, and stops at once if it is larger than it claims.
    Bytes unpack(const Member& member) const;

private:
    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::vector<Member> members_;
};

}  // namespace spritescope
