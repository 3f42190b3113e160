#include "core/formats/zip.hpp"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <climits>
#include <filesystem>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

zip* open_archive(ByteView bytes, const std::string& name) {
    zip_error_t error;
    zip_error_init(&error);
    const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> cleanup(&error, zip_error_fini);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    if (zip* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error)) return archive;
    zip_source_free(source);
    // The directory comes last, so a file that starts as a zip and has none has lost its end.
    if (zip_error_code_zip(&error) == ZIP_ER_NOZIP) throw InputError(name, "the zip archive is cut off");
    throw InputError(name, fmt::format("damaged zip archive: {}", zip_error_strerror(&error)));
}

std::string unpacking_fault(zip_error_t* error) {
    const int code = zip_error_code_zip(error);
    return code == ZIP_ER_NOPASSWD ? "it needs a password" : zip_error_strerror(error);
}

}  // namespace

bool is_zip(ByteView bytes) {
    const std::string_view start = text_of(bytes);
    return start.starts_with("PK\3\4") || start.starts_with("PK\5\6");
}

bool is_zip_file(const std::string& path) {
    constexpr std::size_t signature_size = 4;
    return is_zip(read_file_start(path, signature_size));
}

Bytes read_file_or_member(const std::string& path) {
    for (std::size_t slash = path.find('/'); slash < PATH_MAX; slash = path.find('/', slash + 1)) {
        const std::string archive = path.substr(0, slash);
        if (!is_zip_file(archive)) continue;
        const Bytes bytes = read_file(archive);
        const ZipArchive zip(bytes, archive);
        const std::string wanted = std::filesystem::path(path.substr(slash + 1)).lexically_normal();
        const auto member = std::ranges::find(zip.members(), wanted, &ZipArchive::Member::path);
        if (member == zip.members().end()) throw InputError(archive, "holds no " + quote(wanted));
        return zip.unpack(*member);
    }
    return read_file(path);
}

ZipArchive::ZipArchive(ByteView bytes, std::string name)
    : name_(std::move(name)), archive_(open_archive(bytes, name_), zip_discard) {
    const i64 count = zip_get_num_entries(archive_.get(), 0);
    for (i64 index = 0; index < count; ++index) {
        zip_stat_t status;
        if (zip_stat_index(archive_.get(), index, 0, &status) != 0 || status.name == nullptr) continue;
        Member member{status.name, status.size, static_cast<u64>(index)};
        std::ranges::replace(member.path, '\\', '/');
        const bool shadow = member.path.starts_with("__MACOSX/") || member.name().starts_with("._");
        if (!member.name().empty() && !shadow) members_.push_back(std::move(member));
    }
}

Bytes ZipArchive::unpack(const Member& member) const {
    const auto refusal = [&](const std::string& cause) {
        return InputError(name_, fmt::format("cannot unpack {}: {}", quote(member.path), cause));
    };
    if (member.size > max_file_size) throw refusal(too_large(member.size, max_file_size));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), member.index, 0),
                                                                 zip_fclose);
    if (!file) throw refusal(unpacking_fault(zip_get_error(archive_.get())));

    // Reading on to the end has the checksum verified; the spare byte shows a size that was understated.
    Bytes bytes(member.size + 1);
    std::size_t filled = 0;
    for (i64 count = 1; count > 0 && filled < bytes.size(); filled += count) {
        count = zip_fread(file.get(), bytes.data() + filled, bytes.size() - filled);
        if (count < 0) throw refusal(unpacking_fault(zip_file_get_error(file.get())));
    }
    if (filled != member.size) throw refusal("its size is not the one that the archive states");
    bytes.pop_back();
    return bytes;
}

}  // namespace spritescope
