// BSAVE files: $FE, the first, last and entry addresses, then the bytes. A program among them is started by a
// cartridge made for it, which does what BLOAD ",R" would.
#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "machines/msx2/loaders/loaders.hpp"

namespace spritescope::msx2 {
namespace {

constexpr u8 bsave_mark = 0xFE;
constexpr std::size_t bsave_header_size = 7;
constexpr u16 basic_ram = 0x8000;
constexpr u16 system_area = 0xF380;

namespace opcode {
enum : u8 {
    ld_bc = 0x01,
    ld_de = 0x11,
    jr = 0x18,
    ld_hl = 0x21,
    ld_sp = 0x31,
    store_a = 0x32,
    ld_a = 0x3E,
    halt = 0x76,
    ldir = 0xB0,
    call = 0xCD,
    extended = 0xED,
    di = 0xF3,
    ei = 0xFB
};
}

/// An ASCII8 image: the loader, then the program's bytes, then a bank in which any call halts the Z80.
Bytes make_loader(const BsaveFile& file, u16 entry) {
    constexpr u16 initxt = 0x006C;
    constexpr u16 second_window = 0x6000;
    constexpr u16 second_window_bank = 0x6800;
    Bytes code{'A', 'B', idle_loop % 256, idle_loop / 256};
    code.resize(idle_loop % page_size);
    const auto emit = [&](u8 opcode, std::size_t word) {
        code.insert(code.end(), {opcode, static_cast<u8>(word), static_cast<u8>(word >> 8)});
    };
    const auto select = [&](std::size_t bank) {
        code.insert(code.end(), {opcode::ld_a, static_cast<u8>(bank)});
        emit(opcode::store_a, second_window_bank);
    };

    emit(opcode::call, initxt);
    code.push_back(opcode::di);
    std::size_t bank = 1;
    for (std::size_t done = 0; done < file.bytes.size(); done += window_size) {
        select(bank++);
        emit(opcode::ld_hl, second_window);
        emit(opcode::ld_de, file.first + done);
        emit(opcode::ld_bc, std::min<std::size_t>(window_size, file.bytes.size() - done));
        code.insert(code.end(), {opcode::extended, opcode::ldir});
    }
    select(bank);
    // A program that leaves no room below the system area gets BASIC's idle line buffers as its stack.
    constexpr u16 stack_room = 0x100;
    constexpr u16 line_buffers_end = 0xF660;
    emit(opcode::ld_sp, file.end() > system_area - stack_room ? line_buffers_end : system_area);
    code.push_back(opcode::ei);
    emit(opcode::call, entry);
    code.insert(code.end(), {opcode::jr, 0xFE});

    Bytes rom((bank + 1) * window_size);
    for (std::size_t i = 0; i < rom.size(); ++i) rom[i] = i % 2 == 0 ? opcode::di : opcode::halt;
    std::ranges::copy(code, rom.begin());
    std::ranges::copy(file.bytes, rom.begin() + window_size);
    return rom;
}

}  // namespace

Match match_bsave(const Program& program) {
    const ByteView bytes = program.bytes;
    if (bytes.empty() || bytes[0] != bsave_mark) return named_screen(program) ? Match::plausible : Match::no;
    if (named_screen(program)) return Match::certain;
    if (bytes.size() < bsave_header_size) return Match::plausible;
    const u16 first = word_at(bytes, 1);
    const u16 last = word_at(bytes, 3);
    const u16 entry = word_at(bytes, 5);
    if (last < first) return Match::no;
    // Disk tools pad a file to a whole record.
    const std::size_t whole = bsave_header_size + last - first + 1;
    if (bytes.size() + 1 >= whole && bytes.size() < whole + 256) return Match::certain;
    return entry == 0 || (entry >= first && entry <= last) ? Match::plausible : Match::no;
}

BsaveFile parse_bsave(const Program& program) {
    const ByteView bytes = program.bytes;
    if (bytes.empty() || bytes[0] != bsave_mark)
        throw InputError(program.path, "not a BSAVE file: it does not start with $FE");
    if (bytes.size() <= bsave_header_size)
        throw InputError(program.path, "cut off: a BSAVE file has 7 bytes of header, and then data");
    const u16 first = word_at(bytes, 1);
    const u16 last = word_at(bytes, 3);
    if (last < first) {
        throw InputError(program.path,
                         fmt::format("its BSAVE header ends at ${:04X}, before it starts at ${:04X}", last, first));
    }
    const std::size_t length = last - first + 1;
    const ByteView data = bytes.subspan(bsave_header_size);
    // Many assembler sources give the address after the last byte.
    if (data.size() + 1 < length) {
        throw InputError(program.path, fmt::format("cut off: its BSAVE header promises {} bytes, and {} follow", length,
                                                   data.size()));
    }
    return {first, word_at(bytes, 5), data.first(std::min(length, data.size()))};
}

Loaded load_bload(const Program& program, const BsaveFile& file) {
    if (file.first < basic_ram || file.end() > 0xFFFF) {
        throw InputError(program.path,
                         fmt::format("a BLOAD program must lie within $8000-$FFFE, and this is at ${:04X}-${:04X}",
                                     file.first, file.end() - 1));
    }
    constexpr std::size_t bytes_a_frame = 2500;  // of LDIR
    constexpr std::size_t screen_set_up_frames = 8;
    return {Cartridge(make_loader(file, file.entry == 0 ? file.first : file.entry), Mapper::ascii8),
            fmt::format("BLOAD program at ${:04X}-${:04X}", file.first, file.end() - 1),
            {"a BLOAD program runs here with the BIOS alone: it cannot call MSX BASIC or the disk system"},
            0,
            static_cast<FrameNumber>(screen_set_up_frames + file.bytes.size() / bytes_a_frame)};
}

}  // namespace spritescope::msx2
