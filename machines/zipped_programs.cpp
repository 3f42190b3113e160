#include "machines/zipped_programs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "machines/recognition.hpp"

namespace spritescope {
namespace {

/// Programs are known by their content, so a search unpacks every member. These bound its time.
constexpr u64 most_bytes_searched = 2 * max_file_size;
constexpr std::size_t most_members_searched = 10'000;

std::string list_paths(const std::vector<const ZipArchive::Member*>& members) {
    constexpr std::size_t most_shown = 20;
    std::vector<std::string> paths;
    for (const auto* member : std::span(members).first(std::min(members.size(), most_shown))) {
        paths.push_back('"' + printable(member->path) + '"');
    }
    if (members.size() > most_shown) paths.push_back(fmt::format("and {} more", members.size() - most_shown));
    return join(paths);
}

}  // namespace

ZippedPrograms::ZippedPrograms(const Program& archive, std::span<const MachineType* const> types)
    : archive_(archive), types_(types), zip_(archive.bytes, archive.path) {}

std::vector<std::string> ZippedPrograms::list() const {
    std::vector<std::string> paths;
    for (const Member* member : survey().programs) paths.push_back(member->path);
    return paths;
}

Program ZippedPrograms::take(const std::string& wanted) const {
    return unpack(wanted.empty() ? only_program() : find(wanted));
}

ZippedPrograms::Survey ZippedPrograms::survey() const {
    u64 total = 0;
    for (const Member& member : zip_.members()) total += member.size > max_file_size ? 0 : member.size;
    if (total > most_bytes_searched || zip_.members().size() > most_members_searched) {
        throw InputError(
            archive_.path,
            fmt::format("too much to search: the limit is {} files and {} unpacked; name the program with --member",
                        most_members_searched, describe_size(most_bytes_searched)));
    }
    Survey survey;
    std::vector<const Member*> plausible;
    u64 largest_miss = 0;
    for (const Member& member : zip_.members()) {
        const Recognition seen = member.size > max_file_size
                                     ? Recognition{.foreign = "is " + too_large(member.size, max_file_size)}
                                     : recognise_program(unpack(member), types_);
        if (seen.match != Match::no) (seen.match == Match::plausible ? plausible : survey.programs).push_back(&member);
        if (seen.foreign && member.size >= largest_miss) {
            largest_miss = member.size;
            survey.nearest_miss = quote(member.path) + " " + *seen.foreign;
        }
    }
    // Beside a real program, a file that merely has a cartridge's size is one of its assets.
    if (survey.programs.empty()) survey.programs = std::move(plausible);
    return survey;
}

const ZipArchive::Member& ZippedPrograms::only_program() const {
    const auto [programs, nearest_miss] = survey();
    if (programs.empty())
        throw InputError(archive_.path, "holds no program" + (nearest_miss.empty() ? "" : ": " + nearest_miss));
    if (programs.size() > 1) {
        throw InputError(archive_.path, fmt::format("holds {} programs; choose one with --member: {}", programs.size(),
                                                    list_paths(programs)));
    }
    return *programs.front();
}

const ZipArchive::Member& ZippedPrograms::find(const std::string& wanted) const {
    const std::string lower = lower_case(wanted);
    std::vector<const Member*> found;
    for (const Member& member : zip_.members()) {
        if (member.path == wanted) return member;
        const std::string path = lower_case(member.path);
        if (path == lower || path.ends_with('/' + lower)) found.push_back(&member);
    }
    if (found.size() == 1) return *found.front();
    if (!found.empty()) {
        throw InputError(archive_.path,
                         fmt::format("{} could be any of {}; give its folder too", quote(wanted), list_paths(found)));
    }
    const std::string programs = list_paths(survey().programs);
    throw InputError(archive_.path,
                     "holds no " + quote(wanted) + (programs.empty() ? "" : "; its programs are " + programs));
}

Program ZippedPrograms::unpack(const Member& member) const {
    return {archive_.path, member.name(), archive_.folder, zip_.unpack(member)};
}

}  // namespace spritescope
