#include "machines/foreign_files.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/formats/symbols.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

constexpr std::string_view a_disk =
    "is a disk image, and disk drives are not emulated; build the program as a cartridge or a .nex file";
constexpr std::string_view a_tape =
    "is a tape image, and tapes are not emulated; build the program as a cartridge or a .nex file";
constexpr std::string_view a_picture =
    "is a picture, not a program; to see it as a sprite, name it in a scene for `spritescope compare`";
constexpr std::string_view an_archive = "is an archive that cannot be opened here; unpack it first";
constexpr std::string_view a_snapshot = "is a snapshot in a format that is not read; save it as .sna";
constexpr std::string_view for_other_machine = "is a program for a machine that is not emulated";
constexpr std::string_view for_system = "needs a disk operating system or BASIC, which are not emulated";

struct Signature {
    std::string_view bytes;
    std::string_view verdict;
    std::size_t offset = 0;
};

constexpr auto signatures = std::to_array<Signature>({
    {"\x1F\xA6\xDE\xBA\xCC\x13\x7D\x74", a_tape},  // MSX .cas
    {"ZXTape!\x1A", a_tape},                       // .tzx and .tsx
    {"PZXT", a_tape},
    {"Compressed Square Wave", a_tape},
    {"WAVEfmt ", "is a sound recording, and tapes are not emulated", 8},
    {"MV - CPC", a_disk},
    {"EXTENDED CPC DSK", a_disk},
    {"SINCLAIR", a_disk},  // .scl
    {"PCK\x08", a_disk},   // .xsa
    {"PLUS3DOS\x1A", for_system},
    {"ZXST", a_snapshot},
    {"\x89PNG", a_picture},
    {"GIF87a", a_picture},
    {"GIF89a", a_picture},
    {"\xFF\xD8\xFF\xE0", a_picture},  // JPEG
    {"\xFF\xD8\xFF\xE1", a_picture},
    {"PK\3\4", an_archive},        // a zip inside a zip
    {"\x1F\x8B\x08", an_archive},  // gzip
    {"7z\xBC\xAF", an_archive},
    {"\3757zXZ", an_archive},
    {"Rar!", an_archive},
    {"-lh5-", an_archive, 2},
    {"-lh1-", an_archive, 2},
    {"ustar", an_archive, 257},
    {"%PDF-", "is a PDF document, not a program"},
    {"Uzna", "is an object file of ca65; link it with ld65 first"},
    {"\177ELF", for_other_machine},
    {"NES\x1A", for_other_machine},
    {"ATARI7800", for_other_machine, 1},
});

struct Extensions {
    std::string_view list;
    std::string_view verdict;
};

constexpr auto extensions = std::to_array<Extensions>({
    {"dsk di1 di2 dmk trd mgt img hdf", a_disk},
    {"tap cas tzx tsx", a_tape},
    {"z80 szx", a_snapshot},
    {"com bas dot", for_system},
    {"bmp jpg jpeg", a_picture},
    {"spr nxp", "is sprite art, not a program; name it in a scene for `spritescope compare`"},
    {"exe sms gg gb gbc col a52 a78 prg", for_other_machine},
});

/// A boot sector: a jump, then the parameter block of a FAT volume.
bool is_fat_disk(ByteView bytes) {
    constexpr std::size_t sector_size = 512;
    constexpr std::size_t bytes_per_sector = 11;
    constexpr std::size_t media_descriptor = 21;
    return bytes.size() >= sector_size && (bytes[0] == 0xEB || bytes[0] == 0xE9) &&
           word_at(bytes, bytes_per_sector) == sector_size && bytes[media_descriptor] >= 0xF0;
}

/// A .tap file opens with a header block: its length, flag 0, 17 bytes, and a parity byte.
bool is_spectrum_tape(ByteView bytes) {
    constexpr std::size_t header_length = 19;
    if (bytes.size() < 2 + header_length || word_at(bytes, 0) != header_length || bytes[2] != 0) return false;
    const ByteView block = bytes.subspan(2, header_length);
    return std::accumulate(block.begin(), block.end(), 0, std::bit_xor()) == 0;
}

bool is_intel_hex(std::string_view text) {
    const std::string_view record = take_word(text);
    return record.size() >= 11 && record[0] == ':' &&
           record.find_first_not_of("0123456789abcdef", 1) == std::string_view::npos;
}

bool looks_like_source(std::string_view text) {
    constexpr auto keywords =
        std::to_array<std::string_view>({"org", ".org", "equ", "processor", "device", "include", ".include", "#include",
                                         ".segment", "ld", "lda", "db", ".byte", "void"});
    return std::ranges::find_first_of(keywords, split_words(text)) != keywords.end();
}

std::string verdict_on_text(ByteView start) {
    const std::string decoded = decode_text(start);
    const std::string text = lower_case(decoded);
    const auto has = [&](std::string_view part) { return text.find(part) != std::string::npos; };
    if (trim(text).empty()) return "is empty but for blanks";
    if (is_intel_hex(text))
        return "is Intel HEX; turn it into a binary image first, with makebin or `objcopy -I ihex -O binary`";
    if (text.starts_with("version https://git-lfs"))
        return "is a Git LFS pointer; fetch the file itself with `git lfs pull`";
    if (has("<html")) return "is a web page, not a program; perhaps a download failed";
    if (has("[[sprite]]")) return "is a scene; give it to `spritescope compare`";
    if (has("[[expect]]")) return "is a test spec; give it to `spritescope test`";
    if (is_symbol_text(decoded)) return "is a symbol file; open the program, and name this with --symbols";
    if (looks_like_source(text)) return "is source code; assemble or compile it, and open the result";
    return "is text, not a program; if it is source code, build it and open the result";
}

}  // namespace

std::optional<std::string> foreign_by_content(ByteView bytes) {
    constexpr std::size_t sample_size = 4096;
    if (bytes.empty()) return "is empty";
    for (const Signature& signature : signatures) {
        const std::string_view there = text_of(bytes).substr(std::min(signature.offset, bytes.size()));
        if (there.starts_with(signature.bytes)) return std::string(signature.verdict);
    }
    if (is_fat_disk(bytes)) return std::string(a_disk);
    if (is_spectrum_tape(bytes)) return std::string(a_tape);
    if (looks_like_text(bytes)) return verdict_on_text(bytes.first(std::min(bytes.size(), sample_size)));
    return std::nullopt;
}

std::optional<std::string> foreign_by_name(const std::string& name) {
    const std::size_t dot = name.rfind('.');
    if (dot == std::string::npos) return std::nullopt;
    const std::string extension = lower_case(name.substr(dot + 1));
    for (const Extensions& group : extensions) {
        if (std::ranges::count(split_words(group.list), extension) > 0) return std::string(group.verdict);
    }
    return std::nullopt;
}

}  // namespace spritescope
