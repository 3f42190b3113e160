#include "tests/support/zip_builder.hpp"

#include <zlib.h>

namespace spritescope::test {
namespace {

void put_zip_fields(Bytes& out, int width, std::initializer_list<std::size_t> values) {
    for (const std::size_t value : values) {
        for (int i = 0; i < width; ++i) out.push_back(static_cast<u8>(value >> 8 * i));
    }
}

/// A zlib stream without its two-byte header and four-byte checksum.
Bytes raw_deflate(const Bytes& bytes) {
    uLongf size = compressBound(bytes.size());
    Bytes packed(size);
    compress(packed.data(), &size, bytes.data(), bytes.size());
    return {&packed[2], &packed[size - 4]};
}

}  // namespace

Bytes build_zip(const std::vector<ZipEntry>& entries) {
    constexpr std::size_t version = 20;
    Bytes zip;
    Bytes directory;
    for (const ZipEntry& entry : entries) {
        const Bytes packed = raw_deflate(entry.bytes);
        const auto put_shared_fields = [&](Bytes& out) {
            put_zip_fields(out, 2, {version, entry.encrypted, Z_DEFLATED, 0, 0});
            put_zip_fields(out, 4,
                           {crc32(0, entry.bytes.data(), entry.bytes.size()), packed.size(),
                            entry.claimed_size.value_or(entry.bytes.size())});
            put_zip_fields(out, 2, {entry.path.size(), 0});
        };
        put_zip_fields(directory, 1, {'P', 'K', 1, 2, version, 0});
        put_shared_fields(directory);
        put_zip_fields(directory, 2, {0, 0, 0});
        put_zip_fields(directory, 4, {0, zip.size()});
        directory.insert(directory.end(), entry.path.begin(), entry.path.end());

        put_zip_fields(zip, 1, {'P', 'K', 3, 4});
        put_shared_fields(zip);
        zip.insert(zip.end(), entry.path.begin(), entry.path.end());
        zip.insert(zip.end(), packed.begin(), packed.end());
    }
    const std::size_t directory_offset = zip.size();
    zip.insert(zip.end(), directory.begin(), directory.end());
    put_zip_fields(zip, 1, {'P', 'K', 5, 6});
    put_zip_fields(zip, 2, {0, 0, entries.size(), entries.size()});
    put_zip_fields(zip, 4, {directory.size(), directory_offset});
    put_zip_fields(zip, 2, {0});
    return zip;
}

}  // namespace spritescope::test
