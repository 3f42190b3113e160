#include "core/formats/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>

#include "core/base/error.hpp"

namespace spritescope {
namespace {

class InputFile {
public:
    explicit InputFile(const std::string& path) : path_(path) {
        // Before opening: a pipe would wait for its writer, and a device may act on being opened.
        struct stat status{};
        if (stat(path.c_str(), &status) != 0) fail();
        if (S_ISDIR(status.st_mode)) throw InputError(path, "is a folder, not a file");
        if (!S_ISREG(status.st_mode)) throw InputError(path, "is a device or a pipe, not a file");
        size_ = status.st_size;
        descriptor_ = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
        if (descriptor_ < 0) fail();
    }
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile() { close(descriptor_); }

    u64 size() const { return size_; }

    Bytes read_up_to(std::size_t most) const {
        Bytes bytes(std::min<u64>(size_, most));
        std::size_t filled = 0;
        while (filled < bytes.size()) {
            const ssize_t count = read(descriptor_, bytes.data() + filled, bytes.size() - filled);
            if (count == 0) break;
            if (count < 0 && errno != EINTR) fail();
            if (count > 0) filled += count;
        }
        bytes.resize(filled);
        return bytes;
    }

private:
    [[noreturn]] void fail() const {
        const int error = errno;
        if (error == ENOENT) throw InputError(path_, "no such file");
        throw InputError(path_, "cannot be read: " + std::generic_category().message(error));
    }

    std::string path_;
    u64 size_ = 0;
    int descriptor_ = -1;
};

}  // namespace

Bytes read_file(const std::string& path, std::size_t limit) {
    const InputFile file(path);
    if (file.size() > limit) throw InputError(path, too_large(file.size(), limit));
    return file.read_up_to(limit);
}

Bytes read_file_start(const std::string& path, std::size_t count) {
    try {
        return InputFile(path).read_up_to(count);
    } catch (const InputError&) {
        return {};
    }
}

std::string describe_size(u64 bytes) {
    constexpr u64 kilobyte = 1024;
    constexpr u64 megabyte = kilobyte * kilobyte;
    if (bytes > 0 && bytes % megabyte == 0) return std::to_string(bytes / megabyte) + " MB";
    if (bytes > 0 && bytes % kilobyte == 0) return std::to_string(bytes / kilobyte) + " KB";
    return std::to_string(bytes) + (bytes == 1 ? " byte" : " bytes");
}

std::string too_large(u64 size, u64 limit) {
    return "too large: " + describe_size(size) + ", and the limit is " + describe_size(limit);
}

bool same_file(const std::string& a, const std::string& b) {
    std::error_code error;
    if (std::filesystem::equivalent(a, b, error)) return true;
    const auto resolve = [&](const std::string& path) {
        const auto resolved =
            std::filesystem::weakly_canonical(std::filesystem::absolute(follow_links(path), error), error);
        return error ? path : resolved.string();
    };
    return resolve(a) == resolve(b);
}

std::string follow_links(const std::string& path) {
    constexpr int most_links = 40;
    std::filesystem::path place = path;
    std::error_code error;
    for (int count = 0; count < most_links; ++count) {
        if (std::filesystem::equivalent(place.parent_path(), "/dev/fd", error)) return "/dev/fd" / place.filename();
        const auto target = std::filesystem::read_symlink(place, error);
        if (error) break;
        place = place.parent_path() / target;
    }
    return place;
}

std::string path_beside(const std::string& file, const std::string& path) {
    return std::filesystem::path(file).parent_path() / path;
}

std::vector<std::string> list_folder(const std::string& folder) {
    std::vector<std::string> names;
    std::error_code error;
    std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error);
    for (; entry != std::filesystem::directory_iterator(); entry.increment(error)) {
        names.push_back(entry->path().filename());
    }
    std::ranges::sort(names);
    return names;
}

}  // namespace spritescope
