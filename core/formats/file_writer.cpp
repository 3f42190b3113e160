#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

constexpr std::size_t write_buffer_size = std::size_t{64} << 10;
constexpr mode_t new_file_mode = 0666;

/// Calls `create` with unused names beside `target` until one is free. Returns that name, or nothing on an error.
template <class Create>
std::string create_beside(const std::string& target, Create create) {
    static std::atomic<unsigned> serial = 0;
    for (;;) {
        std::string name =
            path_beside(target, ".spritescope-" + std::to_string(getpid()) + "-" + std::to_string(serial++));
        if (create(name.c_str())) return name;
        if (errno != EEXIST) return {};
    }
}

std::optional<i64> stream_number(std::string_view path) {
    constexpr std::string_view streams = "/dev/fd/";
    return path.starts_with(streams) ? parse_digits(path.substr(streams.size()), 10) : std::nullopt;
}

}  // namespace

FileWriter::FileWriter(std::string path) : path_(std::move(path)) {
    if (path_.empty()) throw InputError("\"\"", "an output file needs a name");
    const std::string target = follow_links(path_);
    struct stat old{};
    const bool exists = stat(target.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) fail();

    if (const auto stream = stream_number(target); stream && exists) {
        // Opening it anew would lose the place that `>>`, or our own earlier output, has reached.
        descriptor_ = fcntl(static_cast<int>(*stream), F_DUPFD_CLOEXEC, 0);
    } else if (exists && !S_ISREG(old.st_mode)) {
        descriptor_ = open(target.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
    } else if (!exists || access(target.c_str(), W_OK) == 0) {
        target_ = target;
        open_draft();
    }
    if (descriptor_ < 0) fail();
}

FileWriter::~FileWriter() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!draft_.empty()) unlink(draft_.c_str());
}

void FileWriter::open_draft() {
#ifdef O_TMPFILE
    // A file with no name leaves nothing behind if the process is killed. Naming it later needs /proc.
    if (access("/proc/self/fd", X_OK) == 0) {
        descriptor_ = open(path_beside(target_, ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode);
        if (descriptor_ >= 0) return;
    }
#endif
    draft_ = create_beside(target_, [&](const char* name) {
        descriptor_ = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, new_file_mode);
        return descriptor_ >= 0;
    });
}

void FileWriter::write(ByteView bytes) {
    if (pending_.size() + bytes.size() > write_buffer_size) flush();
    if (bytes.size() > write_buffer_size) {
        write_all(bytes);
    } else {
        pending_.insert(pending_.end(), bytes.begin(), bytes.end());
    }
}

bool FileWriter::rewrite(u64 offset, ByteView bytes) {
    if (target_.empty()) return false;
    flush();
    if (lseek(descriptor_, static_cast<off_t>(offset), SEEK_SET) < 0) fail();
    write_all(bytes);
    if (lseek(descriptor_, 0, SEEK_END) < 0) fail();
    return true;
}

void FileWriter::commit() {
    flush();
    if (target_.empty()) return;
    // Some file systems have no permissions to keep, which is no reason to fail.
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode & ACCESSPERMS);
    // A full disk may show only now.
    if (fsync(descriptor_) != 0 && errno != EINVAL) fail();
    if (draft_.empty()) {
        const std::string nameless = "/proc/self/fd/" + std::to_string(descriptor_);
        draft_ = create_beside(target_, [&](const char* name) {
            return linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
        });
    }
    if (draft_.empty() || std::rename(draft_.c_str(), target_.c_str()) != 0) fail();
    draft_.clear();
}

void FileWriter::flush() {
    write_all(pending_);
    pending_.clear();
}

void FileWriter::write_all(ByteView bytes) {
    if (target_.empty()) std::fflush(stdout);
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) fail();
        if (count > 0) bytes = bytes.subspan(count);
    }
}

void FileWriter::fail() const {
    const int error = errno;
    const std::string cause = error == ENOENT ? "its folder does not exist" : std::generic_category().message(error);
    throw InputError(path_, "cannot be written: " + cause);
}

void write_file(const std::string& path, ByteView bytes) {
    FileWriter writer(path);
    writer.write(bytes);
    writer.commit();
}

void write_file(const std::string& path, std::string_view text) {
    write_file(path, bytes_of(text));
}

}  // namespace spritescope
