#include "frontend/gui/model/file_watch.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <utility>

namespace spritescope::gui {
namespace {

/// Linux refuses a read lease on a file that is open for writing. Elsewhere, keeping still has to do.
bool is_being_written([[maybe_unused]] const std::string& path) {
#ifdef F_SETLEASE
    const int file = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0) return false;
    fcntl(file, F_SETSIG, SIGURG);  // should a writer come just now, the usual signal would end this process
    const bool refused = fcntl(file, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    close(file);
    return refused;
#else
    return false;
#endif
}

}  // namespace

FileWatch::FileWatch(std::vector<std::string> paths)
    : paths_(std::move(paths)), reported_(stamps()), seen_(reported_) {}

std::vector<FileWatch::Stamp> FileWatch::stamps() const {
    std::vector<Stamp> result;
    for (const std::string& path : paths_) {
        struct stat status{};
        if (stat(path.c_str(), &status) != 0) status = {};
        result.push_back({status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec});
    }
    return result;
}

bool FileWatch::poll() {
    const std::vector<Stamp> before = std::exchange(seen_, stamps());
    if (seen_ != before || seen_ == reported_ || std::ranges::any_of(paths_, is_being_written)) return false;
    reported_ = seen_;
    return true;
}

}  // namespace spritescope::gui
