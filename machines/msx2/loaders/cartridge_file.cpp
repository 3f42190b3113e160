// Cartridge images: "AB", then the addresses INIT, STATEMENT, DEVICE and TEXT, and six reserved bytes.
#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "machines/msx2/loaders/loaders.hpp"
#include "machines/msx2/loaders/mapper_choice.hpp"

namespace spritescope::msx2 {
namespace {

constexpr std::size_t init_offset = 2;
constexpr std::size_t text_offset = 8;
constexpr std::size_t reserved_offset = 10;
constexpr std::size_t header_size = 16;

bool has_signature_at(ByteView rom, std::size_t offset) {
    return offset < rom.size() && text_of(rom.subspan(offset)).starts_with("AB");
}

/// An image that starts at address 0 has its header where the BIOS looks for it, in page 1.
std::optional<std::size_t> find_header(ByteView rom) {
    const bool in_page_1 = has_signature_at(rom, page_size);
    if (has_signature_at(rom, 0) &&
        !(in_page_1 && rom.size() > std::size_t{2} * page_size && rom.size() <= std::size_t{4} * page_size))
        return 0;
    return in_page_1 ? std::optional<std::size_t>(page_size) : std::nullopt;
}

u16 start_address(const Program& program, const LoadOptions& options, std::size_t header) {
    const ByteView rom = program.bytes;
    if (rom.size() < header + init_offset + 2) throw InputError(program.path, "cut off inside the cartridge's header");
    const u16 init = word_at(rom, header + init_offset);
    if (init != 0) return init;
    const u16 text = rom.size() >= header + reserved_offset ? word_at(rom, header + text_offset) : 0;
    if (text == 0) throw InputError(program.path, "the cartridge's header has no start address (INIT is 0)");
    if (options.bios.empty()) {
        throw InputError(program.path,
                         "the cartridge holds a BASIC program, and C-BIOS has no BASIC; give a BIOS with --bios");
    }
    return text;
}

u16 plain_origin(const Program& program, std::size_t header, u16 start) {
    const std::size_t size = program.bytes.size();
    const bool one_page = size <= page_size;
    const bool starts_in_ram = start >= 3 * page_size;
    u32 origin = page_size;
    if (header != 0) {
        origin = 0;
    } else if (one_page && !starts_in_ram) {
        origin = start / page_size * page_size;
    }
    if (start >= origin + size && !starts_in_ram) {
        throw InputError(program.path, fmt::format("cut off: it starts at ${:04X}, but its last byte is at ${:04X}",
                                                   start, origin + size - 1));
    }
    return static_cast<u16>(origin);
}

}  // namespace

std::string extension_of(const Program& program) {
    const std::size_t dot = program.name.rfind('.');
    return dot == std::string::npos ? "" : lower_case(program.name.substr(dot + 1));
}

Match match_cartridge(const Program& program) {
    const ByteView rom = program.bytes;
    const std::string extension = extension_of(program);
    const bool named_so = extension == "rom" || extension == "mx1" || extension == "mx2" || extension == "ri";
    const std::optional<std::size_t> header = find_header(rom);
    if (!header || (rom.size() > header_size && looks_like_text(rom))) return named_so ? Match::plausible : Match::no;
    if (has_signature_at(rom, 0)) return Match::certain;
    // Two letters in the middle of a file could be chance, but not with the zeros after them.
    const bool reserved_clear =
        rom.size() >= *header + header_size && std::ranges::count(rom.subspan(*header + reserved_offset, 6), 0) == 6;
    return reserved_clear || named_so ? Match::certain : Match::likely;
}

Loaded load_cartridge(const Program& program, const LoadOptions& options) {
    const std::optional<std::size_t> header = find_header(program.bytes);
    if (!header)
        throw InputError(program.path, "not an MSX cartridge: there is no \"AB\" at its start or at offset $4000");
    const u16 start = start_address(program, options, *header);

    std::vector<std::string> warnings;
    const MapperInfo& info = info_of(choose_mapper(program, options, *header, warnings));
    const std::size_t size = program.bytes.size();
    if (size > info.capacity()) {
        throw InputError(program.path,
                         fmt::format("it has {}, and a cartridge of type {} holds at most {}; --mapper chooses another",
                                     describe_size(size), info.option, describe_size(info.capacity())));
    }
    const bool plain = info.mapper == Mapper::plain;
    if (!plain && size % window_size != 0) {
        warnings.push_back(
            fmt::format("its last bank has only {} bytes: it is unpadded or cut off, and the rest reads as $FF",
                        size % info.bank_size));
    }
    return {Cartridge(program.bytes, info.mapper, plain ? plain_origin(program, *header, start) : 0),
            fmt::format("{} KB {} cartridge", (size + 1023) / 1024, info.title), std::move(warnings),
            plain ? 0 : info.bank_size};
}

Cartridge idle_cartridge() {
    Bytes rom{'A', 'B', idle_loop % 256, idle_loop / 256};
    rom.resize(header_size);
    rom.insert(rom.end(), {0x18, 0xFE});  // jr $
    return {std::move(rom), Mapper::plain};
}

}  // namespace spritescope::msx2
