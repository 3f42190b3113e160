#include "machines/next/esxdos/folder.hpp"

#include <algorithm>
#include <filesystem>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope::next {
namespace {

constexpr std::size_t most_names = 16384;
constexpr std::size_t most_bytes = 4 * max_file_size;
constexpr std::string_view not_there = "is not in the program's folder";

/// Links are followed, but only as far as they stay inside `root`.
Folder::Lookup read_within(const std::filesystem::path& root, std::string_view path) {
    std::filesystem::path at = root;
    while (!path.empty()) {
        const std::string_view wanted = take_until(path, '/');
        const std::vector<std::string> names = list_folder(at.string());
        const auto name = std::ranges::find(names, wanted, [](const std::string& each) { return lower_case(each); });
        if (name == names.end()) return {nullptr, not_there};
        at = std::filesystem::canonical(at / *name);
        if (std::mismatch(root.begin(), root.end(), at.begin(), at.end()).first != root.end()) {
            return {nullptr, "is a link that leads out of the program's folder"};
        }
    }
    return {std::make_shared<const Bytes>(read_file(at.string()))};
}

}  // namespace

std::optional<std::string> confined_path(std::string_view path) {
    std::string plain = lower_case(path);
    std::ranges::replace(plain, '\\', '/');
    if (plain.starts_with('/') || plain.find(':') == 1) return std::nullopt;

    std::vector<std::string> parts;
    for (std::string_view rest = plain; !rest.empty();) {
        const std::string_view part = take_until(rest, '/');
        if (part == "..") {
            if (parts.empty()) return std::nullopt;
            parts.pop_back();
        } else if (!part.empty() && part != ".") {
            parts.emplace_back(part);
        }
    }
    return join(parts, "/");
}

Folder::Folder(const Program& program) : folder_(program.folder) {
    known_[lower_case(program.name)] = known_[std::string(own_file)] = {std::make_shared<const Bytes>(program.bytes)};
}

Folder::Lookup Folder::find(const std::string& path) {
    const std::scoped_lock lock(mutex_);
    if (const auto known = known_.find(path); known != known_.end()) return known->second;
    if (known_.size() >= most_names || bytes_held_ >= most_bytes) return {nullptr, "is one file too many"};
    const Lookup& found = known_[path] = read(path);
    if (found.file) bytes_held_ += found.file->size();
    return found;
}

Folder::Lookup Folder::read(const std::string& path) const {
    if (folder_.empty()) return {nullptr, "cannot be found, as the program has no folder of its own"};
    try {
        return read_within(std::filesystem::canonical(folder_), path);
    } catch (const std::filesystem::filesystem_error&) {
        return {nullptr, not_there};
    } catch (const InputError&) {
        return {nullptr, "is not a readable file of at most 64 MB"};
    }
}

}  // namespace spritescope::next
